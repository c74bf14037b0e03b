// An import that tells what it changed, text by text. It compares the database before and after,
// so it cannot disagree with the import's own rules.
import type pg from 'pg';
import { pluralFormsOf } from '../../database/installed.js';
import { isRowText, type Entry } from '../entry.js';
import { importCatalogs, type ImportOptions, type ImportReport } from './import-catalogs.js';
import { sameRule } from './plural-rules.js';
import type { CatalogFile } from './read-files.js';
import { batches } from './rows.js';

export interface StoredText {
  forms: string[];
  /** Fuzzy, or stale. */
  fuzzy: boolean;
}

export interface TextChange extends Pick<Entry, 'context' | 'orig'> {
  lang: string;
  before: StoredText | null;
  after: StoredText | null;
}

export interface ImportChanges extends ImportReport {
  texts: TextChange[];
  rules: { lang: string; before: string; after: string }[];
}

interface Snapshot {
  texts: Map<Entry, StoredText>;
  rules: Map<string, string>;
}

const BATCH_ROWS = 20_000;

const SHARED = `
  select array_replace(array[trans] || plurals, null, '') as forms, fuzzy from i18n.i18n_translations
  where lang = wanted.lang and i18n.entry_key(context, orig) = i18n.entry_key(wanted.context, wanted.orig)`;
const OF_ROW = `
  select array[trans] as forms, fuzzy or stale as fuzzy from i18n.v_row_translations
  where row_ref = wanted.context and lang = wanted.lang`;

async function readTexts(
  client: pg.ClientBase,
  lookUp: string,
  entries: Entry[],
  into: Snapshot['texts'],
): Promise<void> {
  for (const batch of batches(entries, BATCH_ROWS)) {
    const { rows } = await client.query<StoredText & { place: number }>(
      `select place::integer, own.*
      from unnest($1::text[], $2::text[], $3::text[]) with ordinality as wanted (lang, context, orig, place),
        lateral (${lookUp} limit 1) as own`,
      (['lang', 'context', 'orig'] as const).map((name) => batch.map((entry) => entry[name])),
    );
    for (const { place, ...text } of rows)
      if (text.forms.some(Boolean)) into.set(batch[place - 1] as Entry, text);
  }
}

async function readRules(client: pg.ClientBase, languages: string[]): Promise<Snapshot['rules']> {
  const rules: Snapshot['rules'] = new Map();
  for (const lang of languages) rules.set(lang, await pluralFormsOf(client, lang));
  return rules;
}

async function snapshot(
  client: pg.ClientBase,
  entries: Entry[],
  languages: string[],
): Promise<Snapshot> {
  const texts: Snapshot['texts'] = new Map();
  await readTexts(
    client,
    SHARED,
    entries.filter((entry) => !isRowText(entry)),
    texts,
  );
  await readTexts(client, OF_ROW, entries.filter(isRowText), texts);
  return { texts, rules: await readRules(client, languages) };
}

/** Call it in a transaction, and roll that back for a preview. */
export async function importWithChanges(
  client: pg.ClientBase,
  files: readonly CatalogFile[],
  options: Omit<ImportOptions, 'dryRun' | 'beforeWriting'>,
): Promise<ImportChanges> {
  let written: Entry[] = [];
  let old: Snapshot | undefined;
  const report = await importCatalogs(client, files, {
    ...options,
    async beforeWriting(entries, languages) {
      written = entries;
      old = await snapshot(client, entries, languages);
    },
  });
  const now = await snapshot(client, written, report.languages);
  const texts = written.flatMap((entry) => {
    const [before = null, after = null] = [old?.texts.get(entry), now.texts.get(entry)];
    const { lang = '', context, orig } = entry;
    return JSON.stringify(before) === JSON.stringify(after)
      ? []
      : { lang, context, orig, before, after };
  });
  const rules = [...now.rules].flatMap(([lang, after]) => {
    const before = old?.rules.get(lang) ?? after;
    return sameRule(before, after) ? [] : { lang, before, after };
  });
  return { ...report, texts, rules };
}
