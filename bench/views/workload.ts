// What both workloads share: the table `item`, and the designs that need no data of their own.
import { TestDatabase } from '../../tests/harness/database.js';
import { Wire } from '../wire.js';

/** One way to store and read translated texts. */
export interface Design {
  name: string;
  from: string;
  /** The reader's text, as SQL. */
  text: string;
  /** False leaves it out of searches and sorts, which would be one more scan. */
  searches?: false;
  /** A statement for the first 80 rows in alphabetical order, if not a plain `order by`. */
  sorted?: string;
}

export interface Workload {
  title: string;
  rows: number;
  database: TestDatabase;
  wire: Wire;
  /** The design under test, and the one that it is held against. Both are among `designs`. */
  ours: Design;
  jsonb: Design;
  designs: Design[];
}

export const UNTRANSLATED: Design = {
  name: 'no translation',
  from: 'item',
  text: 'name',
  searches: false,
};
export const VIEW: Design = { name: 'plain view', from: 'v_item', text: 'l10n_name' };
export const VIEW_UNTRANSLATED: Design = {
  name: 'plain view, source column',
  from: 'v_item',
  text: 'name',
};
export const GETTEXT: Design = { name: '`_()`', from: 'item', text: '_(name)', searches: false };
export const VOLATILE: Design = {
  name: 'volatile function',
  from: 'item',
  text: 'lookup(name)',
  searches: false,
};
export const SIDE_TABLE: Design = {
  name: 'side table',
  from: `item left join item_text on item_id = id and lang = 'de'`,
  text: 'coalesce(trans, name)',
};

export async function createWorkloadDatabase(serverUrl: string): Promise<TestDatabase> {
  const database = await TestDatabase.create(serverUrl);
  await database.owner.run(`
    alter database ${database.name} set jit = off;
    alter database ${database.name} set max_parallel_workers_per_gather = 0;
    set jit = off;
    set maintenance_work_mem = '512MB';
    create table item (id integer primary key, name text not null, price integer not null);
    create table texts (lang text, orig text, trans text)`);
  return database;
}

/** Builds the side table and the volatile function from `texts`, which holds the translations. */
export async function addRivals({ owner }: TestDatabase): Promise<void> {
  await owner.run(`
    create table item_text as
      select id as item_id, lang, trans from item join texts on orig = name
      where lang in ('de', 'fr', 'sv') order by id, lang;
    alter table item_text add primary key (item_id, lang);

    create unique index on texts (lang, orig);
    create table role_language (role_name name primary key, lang text);
    insert into role_language values (current_user, 'de_AT');
    create function lookup(source text, wanted text) returns text language plpgsql security definer as $$
    declare
      answer text;
    begin
      select trans into answer from texts where lang = wanted and orig = source;
      if not found then
        select trans into answer from texts where lang = split_part(wanted, '_', 1) and orig = source;
      end if;
      return coalesce(answer, source);
    end $$;
    create function lookup(source text) returns text language plpgsql as $$
    declare
      wanted text;
    begin
      select lang into wanted from role_language where role_name = current_user;
      return case when found then lookup(source, wanted) else source end;
    end $$`);
}

/** Brings the database to rest, and opens the reader's connection. */
export async function settle(database: TestDatabase): Promise<Wire> {
  await database.owner.run(`select i18n.force_curr_lang('de_AT')`);
  await database.admin.run('vacuum analyze');
  await database.admin.run('checkpoint');
  return Wire.open(database.url);
}

/** Throws unless every translating design gives each row the same text. */
export async function checkSameText({ database, designs, title }: Workload): Promise<void> {
  const sums = new Map<string, unknown>();
  for (const { name, from, text } of designs) {
    sums.set(
      name,
      await database.owner.value(`select sum(hashtextextended(${text}, id)) from ${from}`),
    );
  }
  const untranslated = [UNTRANSLATED.name, VIEW_UNTRANSLATED.name];
  const translated = new Set(
    [...sums].filter(([name]) => !untranslated.includes(name)).map(([, sum]) => sum),
  );
  if (translated.size !== 1 || translated.has(sums.get(UNTRANSLATED.name))) {
    throw new Error(
      `${title}: the designs' texts differ, or are not translated: ${JSON.stringify([...sums])}`,
    );
  }
}
