import { psqlScript, commentText, literal, textArray } from '../../../generator/index.js';
import type { Entry } from '../entry.js';
import { readFiles, type CatalogFile, type ReadOptions } from './read-files.js';
import { batches, KEY, planWork, ROW_TEXT, TRANSLATION, type Shape, type Value } from './rows.js';
import * as sql from './statements.js';

export interface ScriptOptions extends ReadOptions {
  sourceLanguage: string;
  keepExisting?: boolean;
}

const BATCH_ROWS = 5000;

function constant(value: Value): string {
  if (typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? textArray(value) : literal(value);
}

function valuesQuery(shape: Shape, entries: readonly Entry[]): string {
  const columns = Object.entries(shape);
  const rows = entries.map((entry) =>
    columns.map(([, { value }]) => constant(value(entry))).join(', '),
  );
  return `  select ${columns.map(([name, { type }]) => `${name}::${type}`).join(', ')}
  from (values
    (${rows.join('),\n    (')})
  ) as listed (${Object.keys(shape).join(', ')})`;
}

/** What an import would run, as a script for `psql -f`. Needs no database. */
export async function importScript(
  files: readonly CatalogFile[],
  options: ScriptOptions,
): Promise<{ script: string; warnings: string[] }> {
  const { sourceLanguage, keepExisting = false } = options;
  const incoming = await readFiles(files, sourceLanguage, options);
  const { keys, translations, rowTexts } = planWork(incoming);
  const write = (
    title: string,
    statement: sql.Statement,
    shape: Shape,
    entries: Entry[],
  ): string[] =>
    [...batches(entries, BATCH_ROWS)].map(
      (batch) => `-- ${title}\n${statement(valuesQuery(shape, batch), keepExisting)}`,
    );
  const statements = [
    `-- Waits for other imports.\n${sql.AWAIT_OTHER_IMPORTS}`,
    ...write('Source strings', sql.writeKeys, KEY, keys),
    `-- Deletes nothing: its trigger waits for other writers of translations.\n${sql.AWAIT_OTHER_WRITERS}`,
    ...[...incoming.rules.byLanguage].map(([lang, rule]) =>
      sql.writeRule(lang, rule, keepExisting),
    ),
    ...write('Translations', sql.writeTranslations, TRANSLATION, translations),
    ...write('Translations of single rows', sql.writeRowTexts, ROW_TEXT, rowTexts),
  ];
  const header = [
    'Loads translations in one transaction. Run it with psql -f, as a translator or the owner.',
    keepExisting
      ? 'It replaces no stored text.'
      : 'It replaces stored texts, but not by blank or fuzzy ones.',
    ...files.map((file) => `From ${typeof file === 'string' ? file : file.name}`),
  ].map((line) => `-- ${commentText(line)}\n`);
  const script = `${header.join('')}\n${psqlScript(`${statements.join(';\n\n')};`)}`;
  return { script, warnings: incoming.warnings };
}
