import { checkCatalogs, checkDatabase } from 'pg-gettext';
import { beforeAll, expect, test } from 'vitest';
import { lengthWarnings } from '../../src/catalog/checks/length-warnings.js';
import { readFiles } from '../../src/catalog/exchange/read-files.js';
import { createDatabase } from '../harness/fixtures.js';
import { createProject, po } from '../workflow/project.js';

let db;
const tables = [
  { table: 'item', key: 'id', perRow: true, translate: [{ column: 'name', maxLength: 6 }, 'note'] },
  { table: 'tag', translate: [{ column: 'name', maxLength: 4 }] },
];
const tooLong = ({ failures }) => failures.map(({ message }) => message.replace(/^.*? of /, ''));

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`create table item (id int primary key, name text, note text);
    insert into item values (1, 'sofa', 'soft'), (2, 'red', null);
    create table tag (name text); insert into tag values ('red'), ('new')`);
  await db.install({ tables });
  await db.owner.run(`
    select i18n.upd_tx('de', 'sofa', 'Couch'), i18n.upd_tx('de', 'red', 'rötlich'),
      i18n.upd_tx('de', 'soft', 'kuschelweich'), i18n.upd_tx('de', 'new', 'nagelneu', 'other'),
      i18n.upd_row_tx(i18n.row_ref('public', 'item', name, '1'), 'de', 'Polstermöbel')
    from unnest('{name,note}'::text[]) as name`);
});

test('a limit binds its column’s values in its context, and its rows; the lowest counts', async () => {
  expect(tooLong(await checkDatabase(db.owner.client))).toEqual([
    '"red" has 7 characters, and may have 4.',
    expect.stringMatching(/^"sofa" in context "row:.*name.* has 12 characters, and may have 6.$/),
  ]);
});

test('a role that cannot read the column is told that its limit goes unchecked', async () => {
  const { failures, warnings } = await checkDatabase((await db.login('reader')).client);
  expect(failures).toEqual([]);
  expect(warnings).toContain(
    'this role cannot read public.tag.name, so its maxLength is not checked.',
  );
});

test('a file’s texts are measured against the database’s columns', async () => {
  const bytes = Buffer.from(po({ new: 'nouveau', soft: 'tout moelleux' }));
  const { byLanguage } = await readFiles([{ name: 'fr.po', bytes }], 'en', {});
  expect(await lengthWarnings(db.owner.client, byLanguage.values())).toEqual([
    'fr.po:4: too long: the translation of "new" has 7 characters, and may have 4.',
  ]);
});

test('the files know the columns by their references', async () => {
  const project = createProject({ tables });
  await project.update({ client: db.owner.client });
  project.translate({ red: 'rötlich', sofa: 'Couch', soft: 'kuschelweich' });
  expect(tooLong(await checkCatalogs(await project.load()))).toEqual([
    '"red" has 7 characters, and may have 4.',
  ]);
});
