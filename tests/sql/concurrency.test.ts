import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { generate } from 'pg-gettext';
import { createDatabase, untilBlocked } from '../harness/fixtures.js';

let db;
let first;
let second;

beforeEach(async () => {
  db = await createDatabase();
  [first, second] = [await db.connect(), await db.connect()];
});

/** Runs `later` while the transaction of `earlier` is open, and commits that once `later` waits. */
async function overlap(earlier, later) {
  await first.run(`begin; ${earlier}`);
  const waiting = second.run(later);
  await Promise.all([waiting, untilBlocked(db).then(() => first.run('commit'))]);
}

test('two installs take turns', async () => {
  const install = generate({ tables: [] })['migration.sql'];
  await overlap(install, install);
  expect(await second.value(`select _('one')`)).toBe('one');
});

test('two calls register one string', async () => {
  await db.install();
  await overlap(`select i18n.i18n('one')`, `select i18n.i18n('one')`);
  expect(await db.owner.column('select orig from i18n.i18n_keys')).toEqual(['one']);
});

test('two calls translate one string, and the later wins', async () => {
  await db.install();
  await overlap(
    `select i18n.upd_tx('de', 'one', 'ein')`,
    `select i18n.upd_tx('de', 'one', 'eins')`,
  );
  expect(await db.owner.value(`select _('one', 'de')`)).toBe('eins');
});

test('one who has registered a string can translate it while another waits to', async () => {
  await db.install();
  await first.run(`begin; select i18n.i18n('one')`);
  const waiting = second.run(`select i18n.upd_tx('fr', 'one', 'un')`);
  await untilBlocked(db);
  await Promise.all([waiting, first.run(`select i18n.upd_tx('de', 'one', 'eins'); commit`)]);
  expect(await db.owner.value(`select _('one', 'de') || _('one', 'fr')`)).toBe('einsun');
});

test('one who is translating can go on to a string that another waits to translate', async () => {
  await db.install();
  await first.run(`begin; select i18n.upd_tx('de', 'one', 'eins')`);
  const waiting = second.run(`select i18n.upd_tx('fr', 'two', 'deux')`);
  await untilBlocked(db);
  await Promise.all([waiting, first.run(`select i18n.upd_tx('de', 'two', 'zwei'); commit`)]);
  expect(await db.owner.value(`select _('two', 'de') || _('two', 'fr')`)).toBe('zweideux');
});

test('a key is registered although the one who began to register it rolls back', async () => {
  await db.install();
  await first.run(`begin; select i18n.i18n('one')`);
  const waiting = second.run(`select i18n.upd_tx('fr', 'one', 'un')`);
  await untilBlocked(db);
  await Promise.all([waiting, first.run('select pg_sleep(0.3); rollback')]);
  expect(await db.owner.column('select orig from i18n.i18n_keys')).toEqual(['one']);
});

test('a new language does not wait for one who is picking another', async () => {
  await db.install();
  await first.run(`select i18n.upd_tx('de', 'one', 'eins')`);
  await first.run(`begin; select i18n.set_curr_lang('de')`);
  expect(await second.value(`set lock_timeout = '5s'; select i18n.upd_tx('fr', 'one', 'un')`)).toBe(
    true,
  );
});

test('a new language sees what its parent got at the same time', async () => {
  await db.install();
  await overlap(
    `select i18n.upd_tx('de', 'one', 'eins')`,
    `select i18n.upd_tx('de_AT', 'two', 'zwoa')`,
  );
  expect(await db.owner.value(`select _('one', 'de_AT')`)).toBe('eins');
});

test('a writer with an outdated snapshot is told to retry', async () => {
  await db.install();
  await first.run('begin isolation level repeatable read; select 1');
  await second.run(`select i18n.upd_tx('de', 'one', 'eins')`);
  await expect(first.run(`select i18n.upd_tx('de_AT', 'two', 'zwoa')`)).rejects.toMatchObject({
    code: '40001',
  });
});

test('a role that picks a language while it gets its first translation reads it', async () => {
  await db.install();
  await db.owner.run(`select i18n.upd_tx('de', 'one', 'eins')`);
  await first.run(`begin; select i18n.upd_tx('de_AT', 'one', 'oans')`);
  await second.run(`select i18n.set_curr_lang('de_AT')`);
  await first.run('commit');
  expect(await second.value(`select _('one')`)).toBe('oans');

  await first.run(`begin; select i18n.set_curr_lang('de_CH')`);
  await second.run(`select i18n.upd_tx('de_CH', 'one', 'eis')`);
  await first.run('commit');
  expect(await first.value(`select _('one')`)).toBe('eis');
});

test('after many writers at once, what is derived equals a fresh computation', async () => {
  await db.install({ defaultLanguage: 'fr', tables: [] });
  const lang = fc.constantFrom('de', 'de_AT', 'fr', 'fr_CA');
  const statement = fc
    .tuple(lang, fc.nat(2), fc.nat(3))
    .map(([tag, key, action]) =>
      [
        `select i18n.upd_tx('${tag}', 'key ${key}', random()::text)`,
        `select i18n.upd_tx('${tag}', 'key ${key}', '${tag}')`,
        `delete from i18n.i18n_translations where lang = '${tag}'`,
        `select i18n.force_curr_lang('${tag}')`,
      ].at(action),
    );
  await Promise.all(
    [1, 2, 3, 4].map(async (seed) => {
      const session = await db.connect();
      for (const sql of fc.sample(statement, { seed, numRuns: 60 })) await session.run(sql);
    }),
  );
  const derived = `select array(select _('key ' || key, lang) from generate_series(0, 2) as key,
    unnest('{de,de_AT,fr,fr_CA,it}'::text[]) as lang)`;
  const before = await db.owner.rows(derived);
  await db.owner.run('truncate i18n.resolved_texts, i18n.language_routes; call i18n.rebuild()');
  expect(before[0].array.some((text) => !text.startsWith('key'))).toBe(true);
  expect(await db.owner.rows(derived)).toEqual(before);
});
