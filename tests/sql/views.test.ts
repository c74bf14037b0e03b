import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

const declare = (options = {}) => ({ tables: [{ table: 't', translate: ['a'], ...options }] });

test('translates every kind of text column, and only by its exact text', async () => {
  const db = await createDatabase();
  await db.owner.run(`
    create extension citext;
    create domain short as varchar(4) not null;
    create type mood as enum ('open', 'Open');
    create collation blind (provider = icu, locale = 'und@colStrength=primary', deterministic = false);
    create table t (id int, a varchar(4), b citext, c short, d mood, e text collate "C",
      f text collate "sv-x-icu", g text collate blind) partition by list (id);
    create table t_all partition of t default;
    insert into t values (1, 'open', 'open', 'open', 'open', 'open', 'open', 'open'),
      (2, 'Open', 'Open', 'Open', 'Open', 'Open', 'Open', 'Open')`);
  const columns = [...'abcdefg'];
  await db.install(declare({ translate: columns }));
  await db.owner.run(
    `select i18n.upd_tx('de', 'open', 'geöffnet'); select i18n.set_curr_lang('de')`,
  );

  expect(
    await db.owner.column('select orig from i18n.i18n_keys order by orig collate "C"'),
  ).toEqual(['Open', 'open']);
  for (const column of columns) {
    const texts = `select array[l10n_${column}, _(${column}::text) collate "default"] from v_t order by id`;
    expect(await db.owner.column(texts), column).toEqual([
      ['geöffnet', 'geöffnet'],
      ['Open', 'Open'],
    ]);
    expect(
      await db.owner.column(`select id from v_t where l10n_${column} ilike 'GEÖ%'`),
      column,
    ).toEqual([1]);
  }
  expect(
    await db.owner.column(
      `select tgname from pg_trigger where tgrelid in ('t'::regclass, 't_all'::regclass)`,
    ),
  ).toEqual([]);
});

test('long texts work, and none is mistaken for another', async () => {
  const db = await createDatabase();
  const long = randomBytes(50_000).toString('hex');
  await db.owner.run('create table t (id serial, a text)');
  await db.install(declare());
  const digest = await db.owner.value('select i18n.lookup_key($1)', [long]);
  const sources = [
    long,
    `${long}!`,
    digest,
    `\\x41${long}`,
    ...[63, 65, 800, 801].map((size) => long.slice(0, size)),
  ];
  for (const [index, source] of sources.entries()) {
    await db.owner.run('insert into t (a) values (i18n.i18n($1))', [source]);
    await db.owner.run(`select i18n.upd_tx('de', $1, $2)`, [source, long + index]);
  }
  await db.owner.run(`insert into t (a) values (null), (''); select i18n.set_curr_lang('de')`);
  await db.owner.run(`select i18n.upd_tx('de', $1, 'in context', $1)`, [long]);

  const expected = [...sources.map((_, index) => long + index), null, ''];
  expect(await db.owner.column('select l10n_a from v_t order by id')).toEqual(expected);
  expect(await db.owner.column('select _(a) from t order by id')).toEqual(expected);
  expect(await db.owner.value('select i18n.pgettext($1, $1)', [long])).toBe('in context');
  expect(await db.owner.value(`select i18n.untranslate($1, 'de')`, [long + 0])).toBe(long);
});

test('a prepared statement follows the language and the role', async () => {
  const db = await createDatabase();
  const reader = await db.login('reader');
  await db.owner.run(`create table t as select 'one' as a`);
  await db.install(declare());
  await db.owner.run(`grant select on t to ${reader.role};
    select i18n.upd_tx('de', 'one', 'eins'), i18n.upd_tx('fr', 'one', 'un');
    select i18n.set_curr_lang('fr', '${reader.role}')`);
  await db.admin.run(
    'set plan_cache_mode = force_generic_plan; prepare read as select l10n_a || _(a) from v_t',
  );

  expect(await db.admin.value('execute read')).toBe('oneone');
  expect(await db.admin.value(`set local i18n.lang = 'de'; execute read`)).toBe('einseins');
  expect(await db.admin.value(`set role ${reader.role}; execute read`)).toBe('unun');
});

test('collect() leaves out a table with row-level security unless asked', async () => {
  const db = await createDatabase();
  const keys = () => db.owner.column('select orig from i18n.i18n_keys order by orig');
  await db.owner.run(
    `create table t as select 'secret' as a; alter table t enable row level security`,
  );
  await db.install(declare());
  expect(await keys()).toEqual([]);
  await db.install(declare({ collect: true }));
  expect(await keys()).toEqual(['secret']);
  await db.owner.run(`insert into t values ('private'); alter table t disable row level security`);
  await db.install(declare({ collect: false }));
  expect(await keys()).toEqual(['secret']);
});

test('collect() does not get around row-level security through a partition or a view', async () => {
  const db = await createDatabase();
  await db.owner
    .run(`create table t (a text) partition by list (a); create table part partition of t default;
    insert into t values ('secret'); alter table t enable row level security;
    create view seen with (security_invoker) as table t`);
  await db.install({ tables: ['part', 'seen'].map((table) => ({ table, translate: ['a'] })) });
  expect(await db.owner.column('select orig from i18n.i18n_keys')).toEqual([]);
});

test('plans stay sound right after a bulk load', async () => {
  const db = await createDatabase();
  await db.owner
    .run(`create table t as select id, 'name ' || id % 5000 as a from generate_series(1, 50000) as id;
    alter table t add primary key (id); analyze t`);
  await db.install(declare());
  await db.owner.run(`insert into i18n.i18n_translations
    select lang, 'name ' || id, lang || id from generate_series(0, 4999) as id, unnest('{de,fr,it}'::text[]) as lang;
    select i18n.upd_tx('de_AT', 'name 1', 'eins'); select i18n.set_curr_lang('de_AT');
    set plan_cache_mode = force_generic_plan;
    prepare page as select l10n_a from v_t where id >= $1 order by id limit 50`);
  const plan = async (sql) => (await db.owner.column(`explain (costs off) ${sql}`)).join('\n');

  expect(await plan('select count(l10n_a) from v_t')).toMatch(/Hash (Left|Right) Join/);
  expect(await plan('execute page(1000)')).toMatch(
    /Nested Loop Left Join[^]*Index Cond: .*orig_key/,
  );
  expect(await plan('select id, a from v_t')).not.toMatch(/Join|resolved_texts/);
});

test('the derived tables can be rebuilt after writes that skipped the triggers', async () => {
  const db = await createDatabase();
  await db.install();
  await db.owner.run(`select i18n.upd_tx('de', 'one', 'eins'), i18n.force_curr_lang('it')`);
  await db.admin.run(`set session_replication_role = replica;
    update i18n.i18n_translations set trans = 'EINS';
    insert into i18n.i18n_translations values ('fr', 'one', 'un');
    update i18n.i18n_curr_lang set lang = 'de'`);
  await db.owner.run('call i18n.rebuild()');
  expect(await db.owner.value(`select _('one') || _('one', 'fr')`)).toBe('EINSun');
});
