import { psqlScript, commentText, literal, textArray } from '../../../generator/index.js';
import { requireFeatureSql } from '../../database/installed.js';
import type { Entry } from '../entry.js';
import { readFiles, type CatalogFile, type ReadOptions } from './read-files.js';
import {
  batches,
  KEY,
  languagesOf,
  planWork,
  ROW_TEXT,
  STRING,
  TRANSLATION,
  type Shape,
  type Value,
} from './rows.js';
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
  const strings = [...keys, ...rowTexts];
  const hasRowTexts = rowTexts.length > 0;
  const lock = sql.lockStrings(
    valuesQuery(STRING, strings),
    languagesOf(translations),
    hasRowTexts,
  );
  const statements = [
    ...(hasRowTexts ? [requireFeatureSql('rows', sql.ROW_TEXTS_NEED)] : []),
    ...(strings.length > 0 ? [`-- Waits for other writers of these strings.\n${lock}`] : []),
    sql.DEFER_UNIQUE,
    ...write('Source strings', sql.writeKeys, KEY, keys),
    ...[...incoming.rules.byLanguage]
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .map(([lang, rule]) => sql.writeRule(lang, rule, keepExisting)),
    ...write('Translations', sql.writeTranslations, TRANSLATION, translations),
    ...write('Translations of single rows', sql.writeRowTexts, ROW_TEXT, rowTexts),
    sql.CHECK_UNIQUE,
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
