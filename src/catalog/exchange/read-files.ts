// From files to each language's entries, checked and with no key twice. Needs no database.
import { readFile, stat } from 'node:fs/promises';
import { checkTranslation, failureLine } from '../checks/index.js';
import { isRowText, type Entry } from '../entry.js';
import { differsInOwnCodePage } from '../formats/code-pages.js';
import { NAME_THE_ENCODING } from '../formats/decode.js';
import { describeEntry, EntrySet, isTranslated } from '../formats/entry-set.js';
import { FileError, place } from '../formats/file-error.js';
import { MAX_BYTES, tooLarge } from '../formats/limits.js';
import { MemoryBudget, VALUE_BYTES } from '../formats/memory-budget.js';
import { joinPluralKeys } from '../formats/plural-keys.js';
import { readParts, type FileOptions } from '../formats/read-parts.js';
import type { Part, Spelling } from '../formats/reading.js';
import { assignLanguages, checkSourceLanguage } from './assign-languages.js';
import { DeclaredRules } from './plural-rules.js';
import { requireTag } from './require-tag.js';

/** A path, or a file's content with the name that messages give it. */
export type CatalogFile = string | { name: string; bytes: Uint8Array };

export interface ReadOptions extends FileOptions {
  /** Overrules the language of a file that has one, and picks from a file that has several. */
  lang?: string;
}

export interface Incoming {
  /** The strings of a template have no language. */
  byLanguage: Map<string | undefined, EntrySet>;
  rules: DeclaredRules;
  /** The entries of sheets whose source has line breaks, all of them LF. */
  multilineCells: Entry[];
  /** The exact texts of the entries whose indentation was taken out. */
  indented: [Entry, Spelling][];
  obsolete: number;
  repeated: number;
  warnings: string[];
}

const ROW_REF = /^row:\[ *("([^"\\]|\\.)*" *, *){3,}"([^"\\]|\\.)*" *\]$/;
const READ_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder. Name the files in it.',
  EACCES: 'you may not read this file.',
};

async function readPath(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw tooLarge(path);
    return await readFile(path);
  } catch (error) {
    const cause = READ_ERRORS[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new FileError(path, undefined, cause) : error;
  }
}

const isUnstorable = (text = ''): boolean => text.includes('\0') || !text.isWellFormed();

/** Escapes let JSON and XLSX spell what a text file cannot hold. */
function checkTexts(entry: Entry, fileName: string, guessed: boolean | undefined): void {
  const { context, orig, plural, comment, sourceComment, forms, locations, flags, lang } = entry;
  const refuse = (cause: string): never => {
    throw new FileError(fileName, entry.line, `${describeEntry(entry)} ${cause}`);
  };
  const lists = [[context, orig, plural, comment, sourceComment], forms, locations, flags];
  if (lists.some((texts) => texts?.some(isUnstorable))) {
    refuse('holds a NUL character or half a surrogate pair, which is no text.');
  }
  if (orig === '' && isTranslated(entry))
    refuse('is an empty source string, and cannot be translated.');
  if (isRowText(entry) && !ROW_REF.test(context)) {
    refuse('does not name a row. Restore its context from the exported file.');
  }
  if (guessed && lang && forms.some((form) => differsInOwnCodePage(form, lang))) {
    refuse(`is translated into ${lang}, in an encoding that cannot be told. ${NAME_THE_ENCODING}`);
  }
}

function addPart(incoming: Incoming, part: Part, guessed: boolean | undefined): void {
  for (const entry of part.entries) {
    if (entry.obsolete) {
      incoming.obsolete++;
      continue;
    }
    checkTexts(entry, part.name, guessed);
    if (entry.orig === '') continue;
    let entries = incoming.byLanguage.get(entry.lang);
    if (!entries) incoming.byLanguage.set(entry.lang, (entries = new EntrySet()));
    if (!entries.add(entry, part.name)) incoming.repeated++;
    const exact = part.indented?.get(entry);
    if (exact) incoming.indented.push([entry, exact]);
    if (part.isSheet && entry.orig.includes('\n') && !entry.orig.includes('\r')) {
      incoming.multilineCells.push(entry);
    }
    for (const failure of checkTranslation(entry, { pluralForms: part.pluralForms })) {
      // The forms are counted later, by the rule that the database then has.
      if (failure.check === 'plural-forms') continue;
      incoming.warnings.push(`${place(part.name, entry.line)}: ${failureLine(entry, failure)}`);
    }
  }
  incoming.rules.add(part);
}

export async function readFiles(
  files: readonly CatalogFile[],
  sourceLanguage: string,
  options: ReadOptions,
  onFile?: (done: number) => void,
): Promise<Incoming> {
  const lang = options.lang === undefined ? undefined : requireTag(options.lang);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const rules = new DeclaredRules(warn);
  const incoming: Incoming = {
    byLanguage: new Map(),
    rules,
    multilineCells: [],
    indented: [],
    obsolete: 0,
    repeated: 0,
    warnings,
  };
  const budget = new MemoryBudget();
  for (const [done, file] of files.entries()) {
    onFile?.(done);
    const fileName = typeof file === 'string' ? file : file.name;
    const bytes = typeof file === 'string' ? await readPath(file) : file.bytes;
    const spend = budget.forFile(fileName, bytes.length);
    const keepWarning = (message: string): void => {
      spend(4 * VALUE_BYTES + message.length);
      warn(message);
    };
    const reading = { fileName, sourceLanguage, lang, warn: keepWarning, spend };
    const { parts, guessed } = await readParts(bytes, reading, options);
    if (guessed) warn(`${fileName}: the file is not UTF-8, and is read as Windows-1252.`);
    checkSourceLanguage(parts, reading);
    for (const part of assignLanguages(parts, reading)) {
      addPart(incoming, part.hasPluralKeys ? joinPluralKeys(part, reading) : part, guessed);
    }
  }
  return incoming;
}
