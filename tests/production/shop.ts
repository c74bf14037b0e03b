// One database that uses every feature, and what its readers must get wherever a copy of it runs.
import { checkConfig } from '../../generator/config/check-config.js';
import type { Config } from '../../generator/config/schema.js';
import { doctor } from '../../src/admin/doctor/doctor.js';
import type { Session, TestDatabase } from '../harness/database.js';

export const SHOP_CONFIG: Config = {
  languages: ['de', 'fr', 'pl'],
  fallbacks: { gsw: ['de'] },
  tables: [
    { table: 'colour', translate: ['name'] },
    { table: 'state', translate: [{ column: 'label', context: 'order state' }] },
    {
      table: 'product',
      key: 'id',
      translate: ['name'],
      indexed: true,
      perRow: true,
      writable: true,
    },
    { table: 'article', key: 'slug', translate: ['title'], perRow: true },
  ],
};

/** Installing this rewrites functions and derived rows, and replaces v_state near its end. */
export const CHANGED_CONFIG: Config = {
  ...SHOP_CONFIG,
  defaultLanguage: 'fr',
  tables: SHOP_CONFIG.tables.map((table) =>
    table.table === 'state' ? { ...table, translate: ['label'] } : table,
  ),
};

export const SHOP_TABLES = `
  create table colour (id integer primary key, name text not null);
  create table state (id integer primary key, label varchar(10) not null);
  create table product (id integer primary key, name text not null);
  create table article (slug text primary key, title text not null);
  grant select on colour, state, product, article to public;`;

export const SHOP_ROWS = `
  insert into colour values (1, 'red'), (2, 'purple'), (3, 'teal');
  insert into state values (1, 'open');
  insert into product values (1, 'chair'), (2, 'chair'), (3, 'apple');
  insert into article values ('news', 'News'), ('old', 'Sale');`;

export const SHOP_TRANSLATIONS = `
  insert into i18n.i18n_translations (lang, context, orig, trans, fuzzy) values
    ('de', '', 'red', 'rot', false),
    ('de', '', 'purple', 'lila', false),
    ('de', '', 'teal', 'blaugrün', true),
    ('de', 'order state', 'open', 'offen', false),
    ('de', '', repeat('long ', 20000), 'lang', false),
    ('de', '', 'chair', 'Stuhl', false),
    ('de', '', 'apple', 'Äpfelchen', false),
    ('de_AT', '', 'purple', 'violett', false),
    ('fr', '', 'red', 'rouge', false);
  insert into i18n.i18n_plural_rules (lang, plural_forms) values ('de', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;');
  insert into i18n.i18n_translations (lang, context, orig, trans, plurals) values
    ('de', '', 'shoe', 'ein Schuh', '{ein Paar, Schuhe}'),
    ('de', 'chess', 'move', 'ein Zug', '{zwei Züge, Züge}');
  select
    i18n.upd_row_tx(i18n.row_ref('public', 'product', 'name', '2'), 'de', 'Sessel'),
    i18n.upd_row_tx(i18n.row_ref('public', 'article', 'title', 'news'), 'de', 'Neues'),
    i18n.upd_row_tx(i18n.row_ref('public', 'article', 'title', 'old'), 'de', 'Alles neu', 'All new');
  insert into i18n.i18n_languages values ('it');
  select i18n.force_curr_lang('de_AT');`;

const READS = `
  select
    array(select l10n_name from v_colour order by id) as colours,
    array(select l10n_label from v_state order by id) as states,
    array(select l10n_name from i18n.alphabetical(null::v_product, 80)) as products,
    array(select id from v_product where l10n_name ilike '%stuhl%') as found,
    array(select l10n_title from v_article order by slug) as articles,
    array(select trans from i18n.v_row_translations where stale) as stale,
    array[_('red'), _('red', 'fr'), _('purple', 'gsw'), _(repeat('long ', 20000))] as gettext,
    array[i18n.tx_or_null('purple'), i18n.tx_or_null('teal')] as tx_or_null,
    i18n.pgettext('order state', 'open') as pgettext,
    array[i18n.ngettext('shoe', 'shoes', 2), i18n.npgettext('chess', 'move', 'moves', 5)] as plurals,
    i18n.untranslate('rouge', 'fr') as untranslate,
    i18n.get_curr_lang() as language,
    i18n.negotiate('ja, fr-CH;q=0.8, de;q=0.5') as negotiated,
    array(
      select orig || ' ' || state from i18n.v_missing_translations
      where lang = 'de' and state <> 'missing' order by 1) as missing,
    array(select * from i18n.reported_languages() order by 1) as reported`;

/** What `readShop` gives the role that ran SHOP_TRANSLATIONS. */
export const AUSTRIAN_READING = {
  colours: ['rot', 'violett', 'teal'],
  states: ['offen'],
  products: ['Äpfelchen', 'Sessel', 'Stuhl'],
  found: [1],
  articles: ['Neues', 'Sale'],
  stale: ['Alles neu'],
  gettext: ['rot', 'rouge', 'lila', 'lang'],
  tx_or_null: ['violett', null],
  pgettext: 'offen',
  plurals: ['ein Paar', 'Züge'],
  untranslate: 'red',
  language: 'de_AT',
  negotiated: 'fr',
  missing: ['Sale stale', 'teal fuzzy'],
  reported: ['de', 'de_AT', 'fr', 'it', 'pl'],
};

type Reader = Pick<Session, 'rows'>;

export async function readShop(reader: Reader): Promise<unknown> {
  return (await reader.rows(READS))[0];
}

export async function openShop(database: TestDatabase): Promise<void> {
  await database.owner.run(SHOP_TABLES + SHOP_ROWS);
  await database.install(SHOP_CONFIG);
  await database.owner.run(SHOP_TRANSLATIONS);
}

export async function driftOf({ client }: Session): Promise<unknown[]> {
  return (await doctor(client, checkConfig(SHOP_CONFIG))).drifts;
}

/** Every row of every table, but for those that only say who wrote last. */
export async function allRows(session: Session): Promise<Record<string, string[]>> {
  const tables = await session.column<string>(`
    select format('%I.%I', schemaname, tablename) from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema') 
      and tablename not in ('claims', 'string_locks')`);
  const rows: Record<string, string[]> = {};
  for (const table of tables) {
    rows[table] = await session.column(`select stored::text from ${table} as stored order by 1`);
  }
  return rows;
}

const DEFINITIONS = `
  select concat_ws(' ', oid::regclass, relacl, pg_get_viewdef(oid)) from pg_class
  where relnamespace::regnamespace::text !~ '^(pg_|information_schema)'
  union all
  select concat_ws(' ', pg_get_functiondef(oid), proacl) from pg_proc
  where pronamespace::regnamespace::text !~ '^(pg_|information_schema)'
  union all
  select pg_get_triggerdef(oid) from pg_trigger
  union all
  select nspname from pg_namespace where nspname !~ '^pg_'
  order by 1`;

/** Stands in for pg_dump, which the embedded servers lack. */
export async function wholeState(session: Session): Promise<object> {
  return { definitions: await session.column(DEFINITIONS), rows: await allRows(session) };
}
