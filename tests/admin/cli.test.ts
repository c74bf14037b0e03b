import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDatabase, createFolder, runCli } from '../harness/fixtures.js';
import { SCHEMA } from './clinic.js';

test('init, apply and doctor, without a terminal', async () => {
  const db = await createDatabase();
  await db.owner.run(SCHEMA);
  const cwd = createFolder();
  const run = (...args) => runCli(args, { cwd, env: { DATABASE_URL: db.url } });
  const printed = (status, text) => ({ status, stdout: expect.stringContaining(text) });

  expect(await run('init')).toMatchObject(printed(0, 'declared public.relationship (description)'));
  expect(existsSync(join(cwd, 'pg-gettext.config.ts'))).toBe(true);
  expect(await run('apply', '--dry-run')).toMatchObject(printed(0, 'would set up schema i18n\n'));
  expect(await run('apply')).toMatchObject({
    ...printed(0, 'created view public.v_relationship'),
    stderr: '',
  });
  expect(await run('doctor')).toMatchObject(printed(0, 'The database matches'));

  await db.owner.run('drop view v_relationship');
  expect(await run('doctor')).toEqual({
    status: 1,
    stdout: 'view public.v_relationship is missing\n  fix: pg-gettext apply\n',
    stderr: 'pg-gettext: The database has drifted from pg-gettext.config.ts in 1 place.\n',
  });
});

test('apply --catalogs loads the translations with the install', async () => {
  const db = await createDatabase();
  await db.owner.run(readFileSync('examples/clinic/schema.sql', 'utf8'));
  const config = ['--config', 'examples/clinic/pg-gettext.config.ts'];
  expect((await runCli(['apply', '--catalogs', ...config, '--database', db.url])).status).toBe(0);
  expect(await db.owner.value(`select _('sister', 'de')`)).toBe('Schwester');
});

test('a URL in the wrong place is printed without its password', async () => {
  const { status, stderr } = await runCli(['doctor', 'postgres://me:s3#cr/et@127.0.0.1/db']);
  expect(status).toBe(1);
  expect(stderr).toContain('postgres://me:***@127.0.0.1/db');
});
