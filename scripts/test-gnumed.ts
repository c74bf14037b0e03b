// Takes over a real GNUmed database in a throwaway cluster, and compares it with a copy.
// Usage: test-gnumed.ts FOLDER (with roles.sql and gnumed_v22.sql)
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../generator/config/schema.js';
import { generate } from '../generator/generate.js';
import { Session } from '../tests/harness/database.js';
import type { Outcome } from '../tests/harness/programs.js';
import { psql, startDebian } from '../tests/production/debian-server.js';

const DUMP_FILES = ['roles.sql', 'gnumed_v22.sql'];
const WRITABLE = { env: { PGOPTIONS: '-c default_transaction_read_only=off' } };

const TRANSLATED_VIEWS = `
  select distinct ev_class::regclass::text from pg_depend join pg_rewrite on pg_rewrite.oid = objid
  where refobjid = 'public._(text)'::regprocedure order by 1`;

/** Each must give the same rows as in a copy of the original. */
const UNCHANGED = {
  keys: 'select * from i18n.keys order by pk',
  translations: 'select * from i18n.translations order by pk',
  'stored languages': 'select * from i18n.curr_lang order by pk',
  'views outside i18n': `select oid from pg_class where relkind = 'v'
    and relnamespace::regnamespace::text !~ '^i18n' order by oid`,
  'schema hash, which the client checks at login': 'select md5(gm.concat_table_structure(22))',
};

/** The views show only some of the strings, so every string is also asked for directly. */
const ALL_TEXTS = `
  select lang, orig, _(orig, lang)
  from (select orig from i18n.keys union select orig from i18n.translations) as strings,
    (select lang from i18n.translations union select 'de_AT') as languages
  order by lang, orig`;

type Rows = Record<string, unknown>[];

function dumpFiles(folder: string | undefined): string[] {
  if (!folder) throw new Error('Set GNUMED_DUMP to a folder, as docs/gnumed.md describes.');
  const files = DUMP_FILES.map((name) => join(folder, name));
  const missing = files.find((file) => !existsSync(file));
  if (missing) {
    throw new Error(`${missing} is missing. docs/gnumed.md says how to make a GNUMED_DUMP folder.`);
  }
  return files;
}

async function readView(session: Session, view: string): Promise<Rows> {
  return session.column(`select to_jsonb(v) from ${view} as v`);
}

const sorted = (rows: Rows, without: string[] = []): string[] =>
  rows
    .map((row) => JSON.stringify(Object.entries(row).filter(([name]) => !without.includes(name))))
    .sort();

/** The columns that differ between two readings of one state, since they show the time. */
function clockColumns(first: Rows, second: Rows): string[] {
  const values = (rows: Rows, name: string): string[] =>
    sorted(rows.map((row) => ({ v: row[name] })));
  return Object.keys(first[0] ?? {}).filter(
    (name) => !isDeepStrictEqual(values(first, name), values(second, name)),
  );
}

function passed(what: string): void {
  console.log(`ok  ${what}`);
}

async function checkClient(doctor: Session, owner: Session): Promise<void> {
  await doctor.run('begin read write');
  assert.equal(await doctor.value(`select i18n.set_curr_lang('en_US:en')`), false);
  assert.equal(await doctor.value(`select i18n.upd_tx('no language', 'keine Sprache')`), false);
  assert.equal(await doctor.value(`select i18n.set_curr_lang('de_DE.UTF-8')`), true);
  await doctor.run(
    `insert into clin.encounter_type (description) values (i18n.i18n('test visit'))`,
  );
  assert.equal(await doctor.value(`select i18n.upd_tx('test visit', 'Testbesuch')`), true);
  await doctor.run('commit');
  const translated = `select _('test visit')`;
  assert.equal(await doctor.value(translated), 'Testbesuch');

  await owner.run(`begin read write;
    update i18n.translations set trans = 'Probebesuch' where orig = 'test visit'; commit`);
  assert.equal(await doctor.value(translated), 'Probebesuch');
  await owner.run(
    `begin read write; delete from i18n.translations where orig = 'test visit'; commit`,
  );
  assert.deepEqual(
    await doctor.column(`select english from i18n.v_missing_translations
      where lang = 'de_DE' and orig = 'test visit'`),
    ['test visit'],
  );
  passed("a doctor sets a language and translates, and gm-dbo edits under the old table's name");
}

/** Returns how many of the views show a text that a user without a language does not get. */
async function checkViews(owner: Session, original: Session, views: string[]): Promise<number> {
  let translated = 0;
  for (const view of views) {
    const before = await readView(original, view);
    const german = await readView(owner, view);
    await owner.run(`set i18n.lang = 'zxx'`);
    const source = await readView(owner, view);
    await owner.run('reset i18n.lang');
    const clocks = clockColumns(before, await readView(original, view));
    assert.deepEqual(sorted(german, clocks), sorted(before, clocks), `${view} differs.`);
    if (!isDeepStrictEqual(sorted(german, clocks), sorted(source, clocks))) translated++;
  }
  return translated;
}

async function compare(owner: Session, original: Session): Promise<void> {
  for (const [what, query] of Object.entries(UNCHANGED)) {
    const rows = await original.rows(query);
    assert.deepEqual(await owner.rows(query), rows, `Changed: ${what}.`);
    passed(`  unchanged: ${what} (${rows.length})`);
  }

  // An empty translation now counts as none, so the reference is GNUmed's own answer without it.
  const empty = await original.rows(`delete from i18n.translations where trans = '' returning *`);
  const views = await original.column<string>(TRANSLATED_VIEWS);
  const translated = await checkViews(owner, original, views);
  assert.notEqual(translated, 0, 'No view shows German, so the comparison says nothing.');
  passed(`  ${views.length} views give a German user the same rows; ${translated} show German`);
  const texts = await original.rows(ALL_TEXTS);
  assert.deepEqual(await owner.rows(ALL_TEXTS), texts, 'Some string has another text.');
  passed(
    `  ${texts.length} pairs of string and language agree; empty, so left out: ${empty.length}`,
  );
}

async function checkTakeover(owner: Session, original: Session, folder: string): Promise<void> {
  const install = (config: Config): Promise<Outcome> => {
    writeFileSync(join(folder, 'install.sql'), generate(config)['install.sql']);
    return psql(owner.url, ['-f', join(folder, 'install.sql')]);
  };
  assert.match((await install({ tables: [] })).stderr, /this is a GNUmed database/);
  passed('without compat, the install refuses');
  for (const run of ['first', 'second']) {
    const { status, stderr } = await install({ tables: [], compat: 'gnumed' });
    assert.equal(status, 0, stderr);
    passed(`${run} install with psql -f, as gm-dbo`);
  }
  await compare(owner, original);
}

async function main(given: string | undefined): Promise<void> {
  const files = dumpFiles(given);
  const server = await startDebian();
  const folder = mkdtempSync(join(tmpdir(), 'pg-gettext-gnumed-'));
  try {
    const password = randomUUID();
    const preparation = [
      `alter role "gm-dbo" password '${password}'`,
      `create role test_doctor login password '${password}' in role "gm-doctors", "gm-logins"`,
      `select i18n.force_curr_lang('de_DE', 'gm-dbo')`,
      'create database original template gnumed_v22',
    ];
    const load = [
      ...files.flatMap((file) => ['-f', file]),
      ...preparation.flatMap((sql) => ['-c', sql]),
    ];
    const { status, stderr } = await psql(server.url, ['-v', 'ON_ERROR_STOP=1', ...load], WRITABLE);
    assert.equal(status, 0, stderr);

    const logIn = (username: string, pathname = '/gnumed_v22'): Promise<Session> =>
      Session.open(Object.assign(new URL(server.url), { username, password, pathname }).href);
    const owner = await logIn('gm-dbo');
    assert.equal(await owner.value('show is_superuser'), 'off');
    assert.equal(await owner.value('show default_transaction_read_only'), 'on');
    await checkTakeover(owner, await logIn('gm-dbo', '/original'), folder);
    await checkClient(await logIn('test_doctor'), owner);
  } finally {
    rmSync(folder, { recursive: true });
    await server.stop();
  }
}

await main(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
