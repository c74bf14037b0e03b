// A small database with the names, types, rights and habits of GNUmed's. None of it is GNUmed's code.
import { ident, literal } from '../../generator/text/quote.js';
import { createDatabase, type Session, type TestDatabase } from '../harness/fixtures.js';

export const COMPAT = { tables: [], compat: 'gnumed' as const };

/** In the format that GNUmed's client hashes. */
export const TABLE_LIST = `
  create or replace function gm.concat_table_structure_v19_and_up() returns text
  language sql security definer as $$
    select string_agg(format(E'TABLE:%1$s.%2$s\\nPK:%1$s.%2$s.pk::integer\\n', table_schema, table_name) || (
        select string_agg(format(E'COL:%s.%s.%s::%s\\n', table_schema, table_name, column_name, udt_name), ''
          order by decode(md5(column_name || data_type), 'hex'))
        from information_schema.columns as c where (c.table_schema, c.table_name) = (t.table_schema, t.table_name)
      ), '' order by decode(md5(table_schema || table_name), 'hex'))
    from information_schema.tables as t where table_schema in ('clin', 'i18n') and table_type = 'BASE TABLE'
  $$`;

const schema = (doctor: string) => `
  create schema i18n; create schema gm; create schema clin;
  create table i18n.keys (pk serial primary key, orig text not null unique);
  create table i18n.translations (
    pk serial primary key, lang text not null, orig text not null, trans text not null, unique (lang, orig));
  create table i18n.curr_lang (pk serial primary key, db_user name not null unique default current_user, lang text not null);

  create function i18n.get_curr_lang() returns text language sql
    as 'select max(lang) from i18n.curr_lang where db_user = current_user';
  create function i18n._(text, text) returns text language sql as $$
    select coalesce((select trans from i18n.translations
      where orig = $1 and lang in ($2, split_part($2, '_', 1)) order by length(lang) desc limit 1), $1) $$;
  create function i18n._(text) returns text language sql as 'select i18n._($1, i18n.get_curr_lang())';
  create function public._(text) returns text language sql as 'select i18n._($1, i18n.get_curr_lang())';
  create function public._(text, text) returns text language plpgsql as 'begin return i18n._($1, $2); end';
  create function i18n.upd_tx(text, text, text) returns boolean language sql security definer
    as 'insert into i18n.translations values (default, $1, $2, $3) returning true';
  create function i18n.upd_tx(text, text) returns boolean language sql
    as 'select i18n.upd_tx(i18n.get_curr_lang(), lower($1), $2)';
  create view i18n.v_missing_translations as
    select lang, orig, public._(orig, 'en') as english
    from (select lang, orig from i18n.curr_lang, i18n.keys except select lang, orig from i18n.translations) as gap;
  ${TABLE_LIST};

  create table clin.visit_type (pk serial primary key, label text);
  create table clin.ward (pk serial primary key);
  create view clin.v_visit_types as select pk, label, public._(label) as l10n_label from clin.visit_type;
  create view clin.v_german with (security_barrier) as
    select t.pk, k.pk as key_pk, trans from i18n.translations as t join i18n.keys as k using (orig) where lang = 'de';
  create view clin.v_to_do as select * from i18n.v_missing_translations;

  grant usage on schema i18n, clin, gm to ${ident(doctor)};
  grant select on all tables in schema i18n, clin to ${ident(doctor)};

  insert into clin.visit_type (label) values ('check-up'), ('phone call'), ('house call'), ('surgery');
  insert into i18n.keys values (3, 'check-up'), (7, 'phone call'), (8, 'house call'), (20, 'surgery');
  insert into i18n.translations values (2, 'de', 'check-up', 'Vorsorge'), (5, 'de_DE', 'phone call', 'Anruf'),
    (6, 'de_DE', 'house call', ''), (9, 'en', 'surgery', 'practice'), (11, 'fr', 'no key', 'sans clé');
  insert into i18n.curr_lang values (4, ${literal(doctor)}, 'de_DE');
  select setval('i18n.translations_pk_seq', 50)`;

export async function createLookAlike(): Promise<{ db: TestDatabase; doctor: Session }> {
  const db = await createDatabase();
  const doctor = await db.login('doctor');
  await db.owner.run(schema(doctor.role));
  return { db, doctor };
}

/** The rows under the three old names. */
export async function oldRows({ owner }: TestDatabase) {
  return {
    keys: await owner.rows('select * from i18n.keys order by pk'),
    translations: await owner.rows('select * from i18n.translations order by pk'),
    currLang: await owner.rows('select * from i18n.curr_lang order by pk'),
  };
}
