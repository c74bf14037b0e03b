// What a DBA has to read for one plain table.
import { generate } from 'pg-gettext';
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

const plain = { languages: ['de'], tables: [{ table: 'item', translate: ['name'] }] };
const lean = { ...plain, features: [] };
const linesOf = (text) => text.trimEnd().split('\n').length;

test('project.sql has at most 150 lines', () => {
  expect(linesOf(generate(plain)['parts/project.sql'])).toBeLessThanOrEqual(150);
});

test('the lean install has at most 2,000 lines', () => {
  expect(linesOf(generate(lean)['install.sql'])).toBeLessThanOrEqual(2000);
});

test('the lean install leaves at most 60 routines', async () => {
  const db = await createDatabase();
  await db.owner.run('create table item (name text)');
  await db.install(lean);
  const routines = await db.owner.value(
    `select count(*)::int from pg_proc where pronamespace::regnamespace::text ~ '^(i18n|public)'`,
  );
  expect(routines).toBeLessThanOrEqual(60);
});
