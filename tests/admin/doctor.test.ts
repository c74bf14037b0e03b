import { beforeAll, describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import {
  applyConfig,
  CONFIG,
  EVERY_MODE,
  EVERY_MODE_SCHEMA,
  examine,
  followFixes,
  problems,
  SCHEMA,
} from './clinic.js';

async function installed(config = CONFIG) {
  const db = await createDatabase();
  await db.owner.run(SCHEMA);
  await db.install(config);
  await db.owner.run(
    `select i18n.upd_tx('de', 'sister', 'Schwester'), i18n.set_curr_lang('de_AT')`,
  );
  return db;
}

describe('each drift is named, and its fix cures it', () => {
  let db, config, translator, stranger;
  beforeAll(async () => {
    db = await installed();
    [translator, stranger] = [await db.login('translator'), await db.login('Stranger')];
    config = { ...CONFIG, roles: { translator: translator.role } };
    await db.install(config);
  });

  // prettier-ignore
  test.each([
    ['drop view v_relationship', /^view public.v_relationship is missing/],
    ['alter view v_relationship reset (security_invoker)', /v_relationship has changed: it is no longer security_invoker/],
    [`create or replace view v_relationship with (security_invoker = true) as
      select *, description::text as l10n_description, mood::text as l10n_mood from relationship`, /v_relationship has changed: its definition differs/],
    ['alter view v_relationship rename l10n_mood to temper', /v_relationship lacks the column l10n_mood/],
    [`comment on view v_relationship is 'Mine.'`, /v_relationship lacks the comment/],
    ['comment on function public._(text) is null', /public._\(text\) lacks the comment/],
    ['comment on table i18n.i18n_keys is null', /i18n_keys lacks the comment/],
    ['alter table relationship add "Rank" int', /v_relationship lacks the column "Rank"/],
    ['alter table relationship rename "Rank" to place', /v_relationship lacks the column place/],
    ['drop function public._(text, text)', /^function public._\(text,text\) is missing/],
    ['drop function i18n.install_record()', /install_record\(\).* is missing/],
    [`create or replace function public._(orig text) returns text language sql stable parallel safe return orig`, /public._\(text\) has changed: its body differs/],
    [`create or replace function i18n_lib.store_own_language(tag text) returns void language plpgsql
      security definer set search_path = pg_catalog, pg_temp as 'begin end'`, /store_own_language\(text\) has changed: its body differs$/],
    ['alter function i18n.collect() security invoker', /collect\(\) has changed: it is no longer security definer/],
    ['alter function i18n.negotiate(text) security definer', /negotiate\(text\) has changed: it is now security definer/],
    ['alter function i18n.collect() reset search_path', /no longer search_path=pg_catalog, pg_temp/],
    ['alter function i18n._(text) volatile', /it is now volatile; it is no longer stable/],
    ['alter function i18n.entry_key(text, text) cost 1', /entry_key\(text,text\) has changed: its body differs/],
    [`create or replace function i18n.lookup_key(content text) returns text language sql immutable parallel safe
      return lower(content); call i18n.rebuild()`, /lookup_key\(text\) has changed: its body differs/],
    ['alter function i18n.collect() owner to :stranger', /collect\(\) belongs to "Stranger/],
    ['drop trigger resolve_updated on i18n.i18n_translations', /^trigger resolve_updated on i18n.i18n_translations is missing/],
    ['alter table i18n.i18n_translations disable trigger resolve_inserted', /resolve_inserted .* it is now disabled/],
    ['alter table i18n.i18n_translations enable trigger resolve_truncated', /trigger resolve_truncated .* no longer enable always/],
    ['drop index i18n.i18n_translations_orig', /^index i18n.i18n_translations_orig .* is missing/],
    ['drop index i18n.i18n_keys_entry; create index i18n_keys_entry on i18n.i18n_keys (id)', /i18n_keys_entry .* its definition differs/],
    ['alter table i18n.i18n_languages drop constraint i18n_languages_pkey', /^constraint i18n_languages_pkey .* is missing/],
    ['alter table i18n.i18n_keys enable row level security', /i18n_keys has changed: it is now row level security/],
    ['revoke select on v_relationship from public', /^public lacks the grant of select on public.v_relationship/],
    ['revoke usage on schema i18n from public', /lacks the grant of usage on schema i18n/],
    ['revoke execute on function i18n._(text) from public', /lacks the grant of execute on i18n._\(text\)/],
    ['revoke delete on i18n.i18n_translations from :translator', /^translator_\w+ lacks the grant of delete/],
    ['grant insert, truncate on i18n.i18n_translations to public', /^public has a grant of insert, truncate on i18n.i18n_translations/],
    ['grant update (trans) on i18n.i18n_translations to :stranger', /^"Stranger_\w+" has a grant of update/],
    ['grant update on i18n.i18n_curr_lang to :translator', /^translator_\w+ has a grant of update on i18n.i18n_curr_lang/],
    ['grant usage on schema i18n_internal to :stranger', /has a grant of usage on schema i18n_internal/],
    ['grant create on schema i18n to public', /^public has a grant of create on schema i18n,/],
    ['grant execute on function i18n.collect() to public', /^public has a grant of execute on i18n.collect\(\)/],
    [`insert into i18n.i18n_curr_lang values ('O''Gone', 'de')`, /stored for role "O'Gone", which is gone/],
    [`update i18n.resolved_texts set trans = 'Bruder'`, /out of step.*resolved_texts/],
    [`delete from i18n.language_routes where lang = 'gsw'`, /out of step.*language_routes/],
  ])('%s', async (damage, named) => {
    const sql = damage.replace(':stranger', `"${stranger.role}"`).replace(':translator', translator.role);
    await (sql.includes('owner to') ? db.admin : db.owner).run(sql);
    const { drifts } = await examine(db.owner, config);
    await followFixes(db, config, drifts);

    expect(drifts.map(({ problem }) => problem)).toContainEqual(expect.stringMatching(named));
    expect(await examine(db.owner, config)).toEqual({ drifts: [], notes: [] });
    expect(await db.owner.value('select l10n_description from v_relationship where id = 1')).toBe('Schwester');
  });

  test('an install does not bless what it cannot repair, nor adopt an index of yours', async () => {
    await db.owner.run(`drop index i18n.i18n_translations_orig;
      alter function i18n.entry_key(text, text) cost 1;
      alter table i18n.i18n_keys alter orig drop not null;
      create index mine on i18n.i18n_keys (comment)`);
    await db.install({ ...config, languages: ['fr'] });
    await db.install(config);
    await db.owner.run('drop index i18n.mine');
    const { drifts } = await examine(db.owner, config);
    expect(drifts.map(({ problem }) => problem.split(' ', 2).join(' '))).toEqual([
      'column orig',
      'function i18n.entry_key(text,text)',
      'index i18n.i18n_translations_orig',
    ]);
    expect(drifts[0].fix.advice).toContain('"text not null"');
    await db.owner.run('alter table i18n.i18n_keys alter orig set not null');
    await followFixes(db, config, drifts);
    expect(await problems(db.owner, config)).toEqual([]);
  });

  test('a changed config is drift, but another lockTimeout is not', async () => {
    expect(await problems(db.owner, { ...config, lockTimeout: '1s' })).toEqual([]);
    const tables = [
      ...config.tables,
      { table: 'relationship', view: 'v_new', translate: ['mood'] },
    ];
    expect(await problems(db.owner, { ...config, tables })).toEqual([
      'the config has changed since the install',
      'view public.v_new is missing',
    ]);
    const wrong = [
      { table: 'nothing', translate: ['a'] },
      { table: 'relationship', translate: ['B'] },
    ];
    expect(await problems(db.owner, { tables: wrong, roles: { translator: 'no one' } })).toEqual(
      expect.arrayContaining([
        'table public.nothing of the config does not exist',
        'column "B" of the config does not exist in table public.relationship',
        'role "no one" of the config does not exist',
      ]),
    );
  });

  test('the settings of the session raise no alarm', async () => {
    const session = await db.connect();
    await session.run(`set search_path = i18n, public; set quote_all_identifiers = on;
      set default_transaction_read_only = on; set bytea_output = escape; set i18n.lang = 'fr'`);
    expect(await problems(session, config)).toEqual([]);
    await applyConfig(session, config);
    expect(await problems(db.owner, config)).toEqual([]);
    expect(await problems(db.admin, config)).toEqual([]);
  });

  test('it waits for no writer', async () => {
    const writer = await db.connect();
    await writer.run(`begin; select i18n.upd_tx('de', 'brother', 'Bruder');
      lock relationship, i18n.i18n_translations, i18n.i18n_keys, i18n.resolved_texts in exclusive mode`);
    expect(await problems(db.owner, { ...config, lockTimeout: '100ms' })).toEqual([]);
    await writer.run('rollback');
  });

  test('a table that is being altered is named, by doctor and by the install', async () => {
    const other = await db.connect();
    const impatient = { ...config, lockTimeout: '50ms' };
    await other.run('begin; alter table relationship add note text');
    const named = 'waiting for a lock on table public.relationship';
    await expect(examine(db.owner, impatient)).rejects.toThrow(named);
    await expect(db.install(impatient)).rejects.toThrow(named);
    await other.run('rollback');
  });

  test('another role is told whom to connect as', async () => {
    await expect(examine(stranger, config)).rejects.toThrow(`Run doctor as ${db.owner.role}`);
  });
});

test('a database without the install, or with another version', async () => {
  const db = await createDatabase();
  const config = { tables: [] };
  const { drifts } = await examine(db.owner, config);
  expect(drifts[0].problem).toBe('pg-gettext is not installed in this database');
  await followFixes(db, config, drifts);
  expect(await problems(db.owner, config)).toEqual([]);

  const stamp = 'create or replace function i18n.schema_version() returns integer return';
  await db.owner.run(`${stamp} 0`);
  expect(await problems(db.owner, config)).toEqual([expect.stringMatching(/version 0.* older/)]);
  await db.owner.run(`${stamp} 99`);
  expect(await problems(db.owner, config)).toEqual([expect.stringMatching(/version 99.* newer/)]);
});

test('row-level security that came after the strings were collected', async () => {
  const tables = [...CONFIG.tables, { table: 'other', translate: ['name'] }];
  const config = { tables };
  const db = await installed();
  await db.owner.run(`create table other as select 'sister' as name;
    alter table relationship enable row level security`);
  await db.install(config);

  const { drifts } = await examine(db.owner, config);
  expect(drifts).toHaveLength(1);
  expect(drifts[0].problem).toMatch(/relationship has got row-level security .* sees 3 of them/);
  await followFixes(db, config, drifts);
  await db.install(config);
  expect(await problems(db.owner, config)).toEqual([]);
  expect(await db.owner.column('select orig from i18n.i18n_keys')).toEqual(['sister']);
});

test('the grants that a takeover of GNUmed keeps are no drift', async () => {
  const config = { ...CONFIG, compat: 'gnumed' };
  const db = await installed(config);
  const { role } = await db.login('doctors');
  await db.owner.run(`grant execute on function i18n.upd_tx(text, text) to ${role};
    grant update on i18n.curr_lang, i18n.i18n_curr_lang to ${role}`);
  expect(await problems(db.owner, config)).toEqual([expect.stringContaining('i18n_curr_lang')]);
});

test('stored texts of an indexed view that a write went past', async () => {
  const config = { languages: ['de'], tables: EVERY_MODE };
  const db = await createDatabase();
  await db.owner.run(EVERY_MODE_SCHEMA);
  await db.install(config);
  await db.admin.run(`begin; alter table product disable trigger user;
    update product set name = 'blue'; commit`);
  const stale = (await examine(db.owner, config)).drifts.filter(({ fix }) => !fix.apply);
  expect(stale).toMatchObject([{ problem: expect.stringMatching(/out of step: .*v_product$/) }]);
  await followFixes(db, config, stale);
  expect((await problems(db.owner, config)).join()).not.toContain('out of step');
});

test('a table that always had row-level security raises no alarm', async () => {
  const db = await createDatabase();
  await db.owner.run(`${SCHEMA}; alter table relationship enable row level security`);
  await db.install(CONFIG);
  await db.owner.run(`select i18n.upd_tx('de', 'sister', 'Schwester')`);
  expect(await problems(db.owner, CONFIG)).toEqual([]);
});
