import type { Model, TableModel, TranslatedColumn } from '../../config/model.js';
import { tableLiteral, tableName } from '../../text/names.js';
import { commentText, ident, literal, qualified } from '../../text/quote.js';
import { readersOf, type Reader } from './readers.js';
import { assert, title, type Step } from './script.js';

const FORGET = 'call pg_temp.forget_translations();';
const OTHER_ROLE = literal('pg_database_owner');

const translate = (lang: string, ...options: string[]): string =>
  `call pg_temp.translate(${[literal(lang), ...options].join(', ')});`;

/** `text` is the language of the translation that is to show, or null for the source. */
const reads = (setting: string, text: string | null, about: string, ...options: string[]): Step =>
  assert('pg_temp.reads', literal(setting), literal(text), title(about), ...options);

function pickText(table: TableModel, { column, as, context, perRow }: TranslatedColumn): Step[] {
  const asText = (name: string): string => `${ident(name)}::text collate "C"`;
  const source = (table.columns ?? [column]).includes(column)
    ? asText(column)
    : 'null::text collate "C"';
  const names = [table.schema, table.table, column].map(literal).join(', ');
  const findRows = `update pg_temp.probe set row_refs = array(
  select row_ref from i18n.v_row_texts
  where (table_schema, table_name, column_name, orig) = (${names}, probe.orig)) where true;`;
  return [
    `-- The column ${commentText(as)}`,
    `create or replace temporary view sources as select ${asText(column)} as orig from ${tableName(table)};`,
    `create or replace temporary view shown as
  select ${source} as orig, ${asText(as)} as trans from ${qualified(table.schema, table.view)};`,
    `call pg_temp.pick_text(${literal(context)});`,
    ...(perRow ? [findRows] : []),
  ];
}

/** From the source text up the chain: each better translation takes over. */
function fallback(name: string, { tag, chain }: Reader): Step[] {
  const reader = `${name}: a reader of ${tag || 'no language'}`;
  return [
    FORGET,
    reads(tag, null, `${reader} gets the source where nothing is translated`),
    ...chain
      .toReversed()
      .flatMap((lang) => [
        translate(lang),
        reads(tag, lang, `${reader} gets ${lang} where nothing better is there`),
      ]),
  ];
}

function missing(table: TableModel, { as, perRow }: TranslatedColumn, lang: string): Step[] {
  const reported = (state: string | null, about: string): Step =>
    assert('pg_temp.reported', literal(lang), literal(state), title(`${as}: ${about}`));
  // The report knows the values of a table that collect() leaves out only once they are keys.
  const isCollected = table.collect ?? `i18n.collects_by_default(${tableLiteral(table)})`;
  const register = `insert into i18n.i18n_keys (context, orig)
select context, orig from pg_temp.probe where not ${isCollected} on conflict do nothing;`;
  return [
    FORGET,
    `insert into i18n.i18n_languages values (${literal(lang)}) on conflict do nothing;`,
    ...(perRow || isCollected === true ? [] : [register]),
    reported('missing', `an untranslated text is reported for ${lang}`),
    translate(lang, 'as_draft => true'),
    reads(lang, null, `${as}: a draft is not shown`),
    translate(lang),
    reported(null, 'a translated text is not reported'),
  ];
}

/** It starts with a translation into `lang`, and into no other language. */
function choice(name: string, lang: string, { sourceLanguage }: Model): Step[] {
  const store = (tag: string, ...role: string[]): string =>
    `do $$ begin perform i18n.force_curr_lang(${[literal(tag), ...role].join(', ')}); end $$;`;
  return [
    store(lang),
    reads('', lang, `${name}: a role reads its stored language`),
    reads(sourceLanguage, null, `${name}: the setting i18n.lang beats the stored language`),
    store(sourceLanguage),
    store(lang, OTHER_ROLE),
    reads('', lang, `${name}: another role reads its own language`, `as_role => ${OTHER_ROLE}`),
    reads('', null, `${name}: which leaves that of the first alone`),
  ];
}

function ownText(name: string, lang: string): Step[] {
  return [
    `do $$ begin perform i18n.upd_row_tx(row_refs[1], ${literal(lang)}, pg_temp.test_text('own')) from pg_temp.probe; end $$;`,
    reads(lang, lang, `${name}: a row's own text comes first, for that row alone`, `own => 'own'`),
  ];
}

export function columnTests(table: TableModel, column: TranslatedColumn, model: Model): Step[][] {
  const readers = readersOf(table, model);
  const lang = readers.find(({ tag, chain }) => chain[0] === tag)?.tag;
  const fallbacks = [
    pickText(table, column),
    ['do $$ begin perform i18n.unset_curr_lang(); end $$;'],
    ...readers.map((reader) => fallback(column.as, reader)),
  ];
  if (lang === undefined) {
    const reason = `${column.as}: an indexed view translates only into "languages" of the config`;
    return [...fallbacks, [assert('skip', title(reason), '1')]];
  }
  return [
    ...fallbacks,
    missing(table, column, lang),
    [...choice(column.as, lang, model), ...(column.perRow ? ownText(column.as, lang) : [])],
  ];
}
