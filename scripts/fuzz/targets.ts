import { deepStrictEqual, ok } from 'node:assert';
import { createHash } from 'node:crypto';
import { parsePluralForms } from '../../generator/language/plurals/index.js';
import type { Catalog } from '../../src/catalog/entry.js';
import { readFiles } from '../../src/catalog/exchange/read-files.js';
import { extractFile } from '../../src/catalog/extract/extract-file.js';
import { FileError } from '../../src/catalog/formats/file-error.js';
import type { ExportFormat } from '../../src/catalog/formats/format-names.js';
import { readPo, writePo } from '../../src/catalog/formats/po.js';
import { writeCatalog } from '../../src/catalog/formats/write-catalog.js';
import { mutate, mutateArchive, pick, type Random } from './mutate.js';
import * as samples from './samples.js';

export interface Target {
  valid: (string | Uint8Array)[];
  run(input: Buffer): unknown;
  /** Whether an error is one that we mean users to see. */
  isOurs(error: unknown): boolean;
}

const catalog = { ...readPo(Buffer.from(samples.PO), 'pl.po'), lang: 'pl', layout: undefined };
const written = (format: ExportFormat) => writeCatalog(catalog, { format, sourceLanguage: 'en' });
const isFileError = (error: unknown): boolean => error instanceof FileError;

const imported = (name: string, ...valid: Target['valid']): Target => ({
  valid,
  run: (bytes) => readFiles([{ name, bytes }], 'en', { lang: 'pl' }),
  isOurs: isFileError,
});

const extracted = (name: string, valid: string): Target => ({
  valid: [valid],
  run: (bytes) => extractFile(bytes, name),
  isOurs: isFileError,
});

/** What `update` does to a file must lose no text. */
function rewritePo(bytes: Buffer): void {
  const texts = ({ entries }: Catalog) =>
    entries.map(({ context, orig, forms, fuzzy }) => [context, orig, forms.filter(Boolean), fuzzy]);
  const first = readPo(bytes, 'pl.po');
  try {
    deepStrictEqual(texts(readPo(Buffer.from(writePo(first)), 'pl.po')), texts(first));
  } catch (cause) {
    throw new Error('The file that was written does not read as the one that was read.', { cause });
  }
}

function selectForms(bytes: Buffer): void {
  const { count, select } = parsePluralForms(bytes.toString());
  for (const n of [0, 1, 22, 2 ** 53, 2n ** 64n]) ok(select(n) >= 0 && select(n) < count);
}

export const TARGETS: Record<string, Target> = {
  po: imported('pl.po', samples.PO),
  'po-rewrite': { valid: [samples.PO], run: rewritePo, isOurs: isFileError },
  mo: imported('pl.mo', await written('mo')),
  xlsx: imported('pl.xlsx', await written('xlsx')),
  csv: imported('pl.csv', await written('csv'), 'Title\nen; German (de); pl\nyes; ja; tak\n'),
  xliff: imported('pl.xlf', await written('xliff'), samples.XLIFF),
  json: imported('pl.json', await written('json'), ...samples.JSON_FILES),
  sql: extracted('a.sql', samples.SQL),
  html: extracted('a.html', samples.COMPONENT),
  vue: extracted('a.vue', samples.COMPONENT),
  svelte: extracted('a.svelte', samples.COMPONENT),
  plural: {
    valid: samples.PLURAL_FORMS,
    run: selectForms,
    // It wraps whatever was thrown, a RangeError too.
    isOurs: (error) =>
      error instanceof Error && (error.cause as Error | undefined)?.name === 'Error',
  },
};

/** The same seed, target and index always give the same input. */
export function inputOf(seed: string, name: string, index: number): Buffer {
  let draws = 0;
  const random: Random = (bound) =>
    createHash('sha256').update(`${seed} ${name} ${index} ${draws++}`).digest().readUInt32LE() %
    bound;
  const valid = Buffer.from(pick(random, TARGETS[name]?.valid ?? []));
  return (name === 'xlsx' ? mutateArchive : mutate)(random, valid);
}
