// Workload W: the same table in each mode, each in a database of its own.
import type { Config } from '../../generator/config/schema.js';
import { copyRows } from '../../tests/harness/copy-rows.js';
import { TestDatabase } from '../../tests/harness/database.js';
import { madeUpName, madeUpTexts } from '../words.js';

/** A statement, and which of a new row's values it takes. */
export type Step = [sql: string, ...values: Value[]];
export type Value = 'id' | 'name' | 'german';

export interface Mode {
  name: string;
  /** Unset for the jsonb table. */
  options?: Partial<Config['tables'][number]>;
  insert: Step;
  translate: Step;
  /** Where the application reads and updates. */
  relation: string;
  /** Whether a row has a German text, as SQL. */
  isTranslated: string;
}

export const JSONB: Mode = {
  name: 'jsonb',
  insert: [`insert into item values ($1, jsonb_build_object('en', $2::text), 0)`, 'id', 'name'],
  translate: [
    `update item set name = name || jsonb_build_object('de', $2::text) where id = $1`,
    'id',
    'german',
  ],
  relation: 'item',
  isTranslated: `name ? 'de'`,
};

const plain: Mode = {
  name: 'plain',
  options: {},
  insert: ['insert into item values ($1, $2, 0)', 'id', 'name'],
  translate: [`select i18n.upd_tx('de', $1, $2)`, 'name', 'german'],
  relation: 'v_item',
  isTranslated: 'l10n_name <> name',
};
const throughView: Mode = {
  ...plain,
  insert: ['insert into v_item (id, name, price) values ($1, $2, 0)', 'id', 'name'],
  translate: ['update v_item set l10n_name = $2 where id = $1', 'id', 'german'],
};

export const MODES: Mode[] = [
  plain,
  { ...plain, name: 'indexed', options: { indexed: true } },
  {
    ...plain,
    name: 'perRow',
    options: { perRow: true },
    translate: [
      `select i18n.upd_row_tx(i18n.row_ref('public', 'item', 'name', $1::text), 'de', $2)`,
      'id',
      'german',
    ],
  },
  { ...throughView, name: 'writable', options: { writable: true } },
  { ...throughView, name: 'all three', options: { indexed: true, perRow: true, writable: true } },
];

/** What `indexed` has for each language: equality, substrings and alphabetical order. */
export const jsonbIndexes = (table: string, text: string, lang: string): string => `
  create index on ${table} (${text});
  create index on ${table} using gin (${text} gin_trgm_ops);
  create index on ${table} (${text} collate "${lang}-x-icu", id)`;

export const configOf = ({ options }: Mode): Config => ({
  languages: ['de'],
  tables: [{ table: 'item', key: 'id', translate: ['name'], ...options }],
});

export async function buildMode(
  serverUrl: string,
  mode: Mode,
  rows: number,
): Promise<TestDatabase> {
  const database = await TestDatabase.create(serverUrl);
  const { owner } = database;
  await owner.run(`
    create table item (id integer primary key, name text not null, price integer not null);
    create table texts (lang text, orig text, trans text)`);
  await copyRows(owner.client, 'texts', madeUpTexts(rows, ['de']));
  await copyRows(
    owner.client,
    'item',
    Array.from({ length: rows }, (_, index) => [index + 1, madeUpName('en', index + 1), 0]),
  );
  if (mode.options) {
    await database.install();
    await owner.run('insert into i18n.i18n_translations (lang, orig, trans) table texts');
    await database.install(configOf(mode));
    await owner.run(`select i18n.force_curr_lang('de')`);
  } else {
    await owner.run(`
      create extension pg_trgm;
      alter table item alter name type jsonb using jsonb_build_object('en', name);
      update item set name = name || jsonb_build_object('de', trans) from texts where orig = name ->> 'en';
      ${jsonbIndexes('item', `(name ->> 'en')`, 'en')};
      ${jsonbIndexes('item', `coalesce(name ->> 'de', name ->> 'en')`, 'de')}`);
  }
  await database.admin.run('vacuum analyze');
  return database;
}
