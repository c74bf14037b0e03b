import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { findSuites } from './suites.js';

test('each function and view of schema i18n is named in a pgTAP file', async () => {
  const db = await createDatabase();
  await db.owner.run('create table item (id int primary key, name text)');
  const name = { column: 'name', search: true, unique: true };
  await db.install({
    languages: ['de'],
    roles: { byLanguage: { de: (await db.login('german')).role } },
    tables: [
      { table: 'item', key: 'id', translate: [name], perRow: true, indexed: true, writable: true },
    ],
  });
  const installed = await db.owner.column(`
    select proname from pg_proc where pronamespace = 'i18n'::regnamespace
    union select relname from pg_class where relnamespace = 'i18n'::regnamespace and relkind = 'v' order by 1`);

  const code = findSuites()
    .flatMap(({ files }) => files.map((file) => readFileSync(file, 'utf8')))
    .join('\n')
    .replace(/^ *--.*/gm, '');
  const named = new Set(code.match(/(?<=\bi18n\.)\w+/g));
  expect(installed).toContain('upd_row_tx');
  expect(installed.filter((name) => !named.has(name))).toEqual([]);
});
