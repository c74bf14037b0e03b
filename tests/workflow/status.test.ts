import { catalogFileStatus, catalogStatus } from 'pg-gettext';
import { expect, test } from 'vitest';
import { formatStatus } from '../../src/catalog/workflow/status-bars.js';
import { createDatabase } from '../harness/fixtures.js';
import { createProject, marks } from './project.js';

const none = { translated: 0, fuzzy: 0, stale: 0, missing: 0, inherited: 0 };

test('the files and a database that got them count alike', async () => {
  const project = createProject(
    { languages: ['de', 'de-AT', 'en_GB', 'fr'] },
    { 'app.ts': marks(...'abcdef') },
  );
  await project.update();
  project.translate({
    a: 'A',
    b: 'B',
    c: 'C',
    d: { forms: ['D'], fuzzy: true },
    e: { fuzzy: true },
  });
  project.translate({ a: 'AT', f: 'AT' }, 'locale/de_AT.po');
  const expected = [
    { ...none, lang: 'de', total: 6, translated: 3, fuzzy: 1, missing: 2, percent: 50 },
    { ...none, lang: 'de_AT', total: 6, translated: 2, missing: 4, inherited: 2, percent: 66.6 },
    { ...none, lang: 'en_GB', total: 6, missing: 6, inherited: 6, percent: 100 },
    { ...none, lang: 'fr', total: 6, missing: 6, percent: 0 },
  ];
  expect(await catalogFileStatus(await project.load())).toEqual(expected);

  const db = await createDatabase();
  await db.install(project.config);
  await db.owner.run((await project.compile())['translations-migration.sql']);
  expect(await catalogStatus((await db.login('reader')).client)).toEqual(expected);
  expect(formatStatus(expected).split('\n')).toEqual([
    '                                        translated   fuzzy   missing   inherited',
    'de     ████████████▒▒▒▒░░░░░░░░   50%            3       1         2           0',
    'de_AT  ████████▓▓▓▓▓▓▓▓░░░░░░░░   66%            2       0         4           2',
    'en_GB  ▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓  100%            0       0         6           6',
    'fr     ░░░░░░░░░░░░░░░░░░░░░░░░    0%            0       0         6           0',
  ]);
});

test('per-row texts count', async () => {
  const db = await createDatabase();
  await db.owner.run('create table product (id integer primary key, name text)');
  const tables = [{ table: 'product', key: 'id', perRow: true, translate: ['name'] }];
  await db.install({ languages: ['de', 'de_AT'], tables });
  await db.owner.run(`
    insert into product values (1, 'done'), (2, 'draft'), (3, 'old'), (4, 'open');
    select i18n.upd_row_tx(row_ref, 'de', 'x', fuzzy => orig = 'draft') from i18n.v_row_texts where orig <> 'open';
    update product set name = 'new' where id = 3`);
  expect(await catalogStatus(db.owner.client)).toEqual([
    { ...none, lang: 'de', total: 4, translated: 1, fuzzy: 1, stale: 1, missing: 1, percent: 25 },
    { ...none, lang: 'de_AT', total: 4, missing: 4, inherited: 1, percent: 25 },
  ]);
});

test('no catalog at all is an error, not 100%', async () => {
  await expect(catalogFileStatus(await createProject().load())).rejects.toThrow('no catalog in');
});
