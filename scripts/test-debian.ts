// Runs stock pg_prove and plpgsql_check on Debian's server, against what psql installed.
import { OWN_OBJECTS } from '../tests/harness/own-objects.js';
import { TestDatabase } from '../tests/harness/database.js';
import { runProgram, type Outcome } from '../tests/harness/programs.js';
import { createFixture, findSuites } from '../tests/pgtap/suites.js';
import { startDebian } from '../tests/production/debian-server.js';

const FINDINGS = `
  select distinct routine.oid::regprocedure::text as routine, lineno as line, level, message
  from pg_proc as routine
  join pg_language as language on language.oid = prolang and lanname = 'plpgsql'
  left join lateral (
    select min(tgrelid) as relation, max(tgoldtable::text) as old_rows, max(tgnewtable::text) as new_rows
    from pg_trigger where tgfoid = routine.oid
  ) as fired on true
  left join plpgsql_check_function_tb(routine.oid, coalesce(relation, 0),
    fatal_errors => false, oldtable => old_rows, newtable => new_rows) on true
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

async function checkRoutines(serverUrl: string): Promise<void> {
  const db = await TestDatabase.create(serverUrl);
  await db.owner.run('create table item (id integer primary key, name text, note text)');
  const options = { table: 'item', key: 'id', translate: ['name', 'note'], writable: true };
  await db.install({
    languages: ['de'],
    compat: 'gnumed',
    tables: [
      { ...options, view: 'plain' },
      { ...options, view: 'large', perRow: true, indexed: true },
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
await checkRoutines(server.url);
await server.stop();
