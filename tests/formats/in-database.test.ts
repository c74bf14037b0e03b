import { importCatalogs } from 'pg-gettext';
import { beforeAll, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { file } from './helpers.js';

let owner;
beforeAll(async () => {
  const db = await createDatabase();
  await db.install({ tables: [] });
  ({ owner } = db);
});

test('an indented XLIFF source keeps its white space only where that is a known key', async () => {
  await owner.run(
    `select i18n.register_key(E'Usage:\\n  run'), i18n.register_key(E'Two\\n  ways')`,
  );
  const units = [
    ['Usage:\n  run', 'Aufruf:\n  run'],
    ['\n  Save\n', '\n  Sichern\n'],
    ['Two ways', 'Zwei'],
    ['Two\n  ways', 'Zwei'],
  ].map(
    ([orig, trans]) => `<trans-unit><source>${orig}</source><target>${trans}</target></trans-unit>`,
  );
  const content = `<xliff><file target-language="de">${units.join('')}</file></xliff>`;
  const report = await importCatalogs(owner.client, [file('a.xlf', content)]);
  expect(report).toMatchObject({ added: 4, skipped: 0 });
  expect(
    await owner.column(
      `select array[orig, trans] from i18n.i18n_translations order by orig collate "C"`,
    ),
  ).toEqual([
    ['Save', 'Sichern'],
    ['Two\n  ways', 'Zwei'],
    ['Two ways', 'Zwei'],
    ['Usage:\n  run', 'Aufruf:\n  run'],
  ]);
});

test("ngettext picks from i18next's keys", async () => {
  const content = '{ "file_many": "plików", "file_one": "plik", "file_few": "pliki" }';
  await importCatalogs(owner.client, [file('pl.json', content)]);
  await owner.run(`set i18n.lang = 'pl'`);
  expect(
    await owner.column(
      `select i18n.ngettext('file', 'files', n) from unnest(array[1, 22, 5]) as n`,
    ),
  ).toEqual(['plik', 'pliki', 'plików']);
});
