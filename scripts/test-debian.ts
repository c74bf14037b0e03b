// Runs stock pg_prove and plpgsql_check on Debian's server, against what psql installed.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate } from '../generator/index.js';
import { writeFiles } from '../src/files/write-files.js';
import { TestDatabase } from '../tests/harness/database.js';
import { OWN_OBJECTS } from '../tests/harness/own-objects.js';
import { runCli, runProgram, type Outcome } from '../tests/harness/programs.js';
import { ROW_TEXTS, SCHEMA, TABLES, TRANSLATIONS } from '../tests/pgtap/shop.js';
import { createFixture, findSuites } from '../tests/pgtap/suites.js';
import { psql, startDebian } from '../tests/production/debian-server.js';

const FINDINGS = `
  select distinct routine.oid::regprocedure::text as routine, lineno as line, level, message
  from pg_proc as routine
  join pg_language as language on language.oid = prolang and lanname = 'plpgsql'
  left join lateral (
    select min(tgrelid) as relation, max(tgoldtable::text) as old_rows, max(tgnewtable::text) as new_rows
    from pg_trigger where tgfoid = routine.oid
  ) as fired on true
  left join plpgsql_check_function_tb(routine.oid, coalesce(relation, 0),
    fatal_errors => false, oldtable => old_rows, newtable => new_rows)
    -- It cannot see what a dynamic query returns.
    on not (message like 'OUT variable % is maybe unmodified' and prosrc like '%return query execute%')
  where routine.oid in (select id from ${OWN_OBJECTS} as own)
    and (relation is not null or prorettype <> 'trigger'::regtype)`;

function show({ status, stdout, stderr }: Outcome): void {
  process.stdout.write(stdout + stderr);
  if (status !== 0) process.exit(1);
}

async function prove(serverUrl: string): Promise<void> {
  for (const suite of findSuites().filter(({ files }) => files.length > 0)) {
    console.log(`-- ${suite.name}`);
    const db = await createFixture(serverUrl, suite);
    show(await runProgram('pg_prove', ['--dbname', db.admin.url, ...suite.files]));
    await db.drop();
  }
}

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'pg-gettext-out-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

async function proveAsOwner(db: TestDatabase, out: string): Promise<void> {
  const tests = readdirSync(`${out}/tests`);
  show(await runProgram('pg_prove', ['--dbname', db.url, ...tests], { cwd: `${out}/tests` }));
  await db.drop();
}

/** As a user would: psql installs from the parts, and the owner runs the generated tests. */
async function proveGenerated(serverUrl: string): Promise<void> {
  console.log("-- the example's generated tests");
  const out = temporaryFolder();
  const config = 'examples/clinic/pg-gettext.config.ts';
  const generated = await runCli(['generate', '--tests', '--config', config, '--out', out]);
  show({ ...generated, stdout: '' });

  const db = await TestDatabase.create(serverUrl);
  const files = [
    'examples/clinic/schema.sql',
    `${out}/parts/project.sql`,
    'sql-out/translations.sql',
  ];
  show(await psql(db.url, ['--quiet', ...files.flatMap((file) => ['--file', file])]));
  await proveAsOwner(db, out);
}

/** psql reads the awkward names too. pgTAP stands outside the search path, as on some hosts. */
async function proveEveryMode(serverUrl: string): Promise<void> {
  console.log('-- the generated tests of every mode');
  const config = { languages: ['de_AT', 'fr'], tables: TABLES };
  const out = temporaryFolder();
  await writeFiles(out, generate(config, { tests: true }));
  const db = await TestDatabase.create(serverUrl);
  await db.owner.run(
    `${SCHEMA}; create schema extensions; create extension pgtap schema extensions`,
  );
  await db.install(config);
  await db.owner.run(`${TRANSLATIONS}; ${ROW_TEXTS}`);
  await proveAsOwner(db, out);
}

async function checkRoutines(serverUrl: string): Promise<void> {
  const db = await TestDatabase.create(serverUrl);
  await db.owner.run('create table item (id integer primary key, name text, note text)');
  const options = { table: 'item', key: 'id', translate: ['name', 'note'], writable: true };
  const translator = await db.login('translator');
  const name = { column: 'name', search: true, unique: true, langAs: 'lang', allAs: 'texts' };
  await db.install({
    languages: ['de'],
    compat: 'gnumed',
    roles: { byLanguage: { de: translator.role } },
    tables: [
      { ...options, view: 'plain' },
      { ...options, view: 'large', perRow: true, indexed: true, translate: [name, 'note'] },
    ],
  });
  await db.admin.run('create extension plpgsql_check');
  const rows = await db.admin.rows<{ routine: string; message: string | null }>(FINDINGS);
  await db.drop();

  const findings = rows.filter(({ message }) => message !== null);
  const checked = new Set(rows.map(({ routine }) => routine)).size;
  console.log(`plpgsql_check: ${findings.length} findings in ${checked} routines`);
  if (findings.length > 0) console.table(findings);
  if (findings.length > 0 || checked === 0) process.exitCode = 1;
}

const server = await startDebian();
await prove(server.url);
await proveGenerated(server.url);
await proveEveryMode(server.url);
await checkRoutines(server.url);
await server.stop();
