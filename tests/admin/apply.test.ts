import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { runScript } from '../../src/admin/apply/run-script.js';
import { splitStatements } from '../../src/admin/apply/split-statements.js';
import { createDatabase } from '../harness/fixtures.js';
import { applyConfig, CONFIG, problems, SCHEMA } from './clinic.js';

const failure = (promise) => promise.then(expect.unreachable, ({ message }) => message);

function lineOfInstall(config, message) {
  const line = /^install.sql, line (\d+):/.exec(message)[1];
  return generate(config)['install.sql'].split('\n')[line - 1];
}

test('installs on a database that is read-only by default, and tells what changed', async () => {
  const db = await createDatabase();
  await db.owner.run(`${SCHEMA}; set default_transaction_read_only = on`);
  expect((await applyConfig(db.owner, CONFIG)).created).toContain('view public.v_relationship');
  expect(await applyConfig(db.owner, CONFIG)).toEqual({ created: [], changed: [], dropped: [] });
  expect(await problems(db.admin, CONFIG)).toEqual([]);

  expect(await applyConfig(db.owner, { ...CONFIG, tables: [] })).toMatchObject({
    changed: expect.arrayContaining(['view i18n.v_declared_columns']),
    dropped: ['view public.v_relationship'],
  });
});

test('a dry run changes nothing, not even a sequence', async () => {
  const db = await createDatabase();
  await db.owner.run(SCHEMA);
  await applyConfig(db.owner, CONFIG, { dryRun: true });
  expect(await db.owner.value(`select to_regnamespace('i18n')`)).toBeNull();

  await db.install(CONFIG);
  await db.owner.run(
    `alter table relationship add rank int; insert into relationship values (3, 'aunt')`,
  );
  const state = `select (select count(*) from i18n.i18n_keys), last_value, pg_get_viewdef('v_relationship')
    from i18n.i18n_keys_id_seq`;
  const before = await db.owner.rows(state);
  const { changed } = await applyConfig(db.owner, CONFIG, { dryRun: true });
  expect(changed).toEqual(['view public.v_relationship']);
  expect(await db.owner.rows(state)).toEqual(before);
});

describe('a failed statement', () => {
  let db;
  beforeAll(async () => {
    db = await createDatabase();
    await db.owner.run(SCHEMA);
  });
  const run = (sql) => failure(runScript(db.owner.client, { file: 'x.sql', sql }));

  test('in a procedure is shown with the line of its call, and leaves nothing', async () => {
    const config = { tables: [...CONFIG.tables, { table: '😀; $$', translate: ['name'] }] };
    const message = await failure(applyConfig(db.owner, config));
    expect(message).toContain('does not exist (SQLSTATE 42P01)');
    expect(message).toContain('Hint: Create it first');
    expect(lineOfInstall(config, message)).toMatch(
      /^call i18n_install.check_table\('public', E'😀;/,
    );
    expect(await db.owner.value(`select to_regnamespace('i18n')`)).toBeNull();
  });

  test('in a do block is shown with the line that raised it', async () => {
    await db.owner.run('create function _(text) returns text return $1');
    const message = await failure(applyConfig(db.owner, CONFIG));
    await db.owner.run('drop function _');
    expect(message).toContain('(SQLSTATE 42710)');
    expect(lineOfInstall(CONFIG, message)).toContain(
      `raise exception 'pg-gettext did not create %`,
    );
  });

  test('in the script that follows takes the install back', async () => {
    const afterwards = [{ file: 'more.sql', sql: 'select 1;\nselect 1 / 0;' }];
    const message = await failure(applyConfig(db.owner, CONFIG, { afterwards }));
    expect(message).toMatch(/^more.sql, line 2: division by zero \(SQLSTATE 22012\)/);
    expect(await db.owner.value(`select to_regnamespace('i18n')`)).toBeNull();
  });

  test('has a caret where PostgreSQL gives a position', async () => {
    expect(await run(`select '😀😀';\nselect '😀', oops;`)).toBe(
      [
        'x.sql, line 2: column "oops" does not exist (SQLSTATE 42703)',
        `     1 | select '😀😀';`,
        `     2 | select '😀', oops;`,
        '       |             ^',
      ].join('\n'),
    );
  });

  test('has a caret in a query that a block runs', async () => {
    const sql = `select 1;\ndo $$ begin\n  perform 1;\n  execute 'create view v as ' || $v$\n  select oops$v$;\nend $$;`;
    expect(await run(sql)).toMatch(/^x.sql, line 5: .*\| {3}select oops\$v\$;\n +\| {10}\^$/s);
    expect(await run(`do $$ begin execute 'select o' || 'ops'; end $$`)).toMatch(
      /that it ran:\n +1 \| select oops\n +\| {8}\^$/,
    );
  });

  test('is counted as the server counts, through the whole install', async () => {
    const sql = generate(CONFIG)['migration.sql'];
    const results = await db.owner.client.query(`begin; ${sql}; rollback`);
    expect([...splitStatements(sql)]).toHaveLength(results.length - 2);
  });
});

test('a semicolon ends no statement in a quote, a comment or a body', () => {
  const statements = [
    String.raw`select ';', E'\';', "a;", $a$ $$; $a$, date'\' /* ; */;`,
    'create function f() returns int begin atomic select case when true then 1 end; end;',
    'create rule r as on insert to t do (notify a; notify b);',
  ];
  const script = statements.join(`\n-- it's; here\n;`);
  const found = [...splitStatements(script)].map(({ start, end }) => script.slice(start, end));
  expect(found).toEqual(statements);
});
