import { pullCatalogs } from 'pg-gettext';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { createDatabase, runCli } from '../harness/fixtures.js';
import { createProject, marks, po } from '../workflow/project.js';

let db, translator, project;
const CODE = `${marks(...'abcd')}\nngettext('day', 'days', n); pgettext('x', 'a')`;

beforeAll(async () => {
  db = await createDatabase();
  translator = await db.login('translator');
  await db.install({ tables: [], roles: { translator: translator.role } });
});

async function start(settings = {}, files = {}) {
  await db.owner.run(`truncate i18n.i18n_keys, i18n.i18n_translations, i18n.i18n_plural_rules,
    i18n.i18n_shipped_keys, i18n.i18n_shipped_translations, i18n.i18n_shipped_plural_rules`);
  project = createProject(settings, { 'app.ts': CODE, ...files });
  await project.update();
}

beforeEach(async () => {
  await start();
  project.translate({ b: { forms: ['B'], comment: 'Ask Sales.' }, c: 'C', day: ['Tag', 'Tage'] });
  await ship();
});

const ship = async () => db.owner.run((await project.compile())['translations-migration.sql']);
const pull = async (options?) => pullCatalogs(await project.load(), translator.client, options);
const edit = (orig, trans, lang = 'de', context = '') =>
  db.owner.run('select i18n.upd_tx($3, $1, $2, $4)', [orig, trans, lang, context]);
const remove = (orig) => db.owner.run('delete from i18n.i18n_translations where orig = $1', [orig]);
const NOTHING = { files: [], conflicts: [] };

test('changes the lines of the edits, and neither a comment nor an undeployed text', async () => {
  project.translate({ c: 'C, not deployed' });
  const before = project.read('locale/de.po');
  await edit('b', 'B "2"');
  await edit('a', 'A in x', 'de', 'x');
  expect(await pull()).toEqual({
    files: [{ path: project.path('locale/de.po'), pulled: 2 }],
    conflicts: [],
  });
  expect(project.read('locale/de.po')).toBe(
    before
      .replace('msgstr "B"', 'msgstr "B \\"2\\""')
      .replace('msgctxt "x"\nmsgid "a"\nmsgstr ""', 'msgctxt "x"\nmsgid "a"\nmsgstr "A in x"'),
  );
  expect(await pull()).toEqual(NOTHING);
  expect((await project.update({ check: true })).files.filter((f) => f.changed)).toEqual([]);
});

test('once it is deployed, a pulled text follows the files again', async () => {
  await edit('b', 'B2');
  await pull();
  await ship();
  project.translate({ b: 'B3' });
  expect(await pull()).toEqual(NOTHING);
  await ship();
  expect(await db.owner.value(`select i18n._('b', 'de')`)).toBe('B3');
});

test('a text changed on both sides is reported and stays, unless the database is to win', async () => {
  project.translate({ b: 'file', d: 'new in the file' });
  await edit('b', 'database');
  await edit('d', 'new in the database');
  await edit('c', 'C2');
  const text = (form) => ({ forms: [form], fuzzy: false });
  expect((await pull()).conflicts).toMatchObject([
    { orig: 'b', shipped: text('B'), inFile: text('file'), inDatabase: text('database') },
    { orig: 'd', shipped: undefined, cause: 'both' },
  ]);
  expect(['b', 'c'].map((orig) => project.entry(orig).forms)).toEqual([['file'], ['C2']]);
  expect((await pull({ overwrite: true })).conflicts).toEqual([]);
  expect(project.entry('b').forms).toEqual(['database']);
});

test('a text that is edited again after a pull is pulled again, with no deploy between', async () => {
  for (const round of ['1', '2', '3']) {
    await edit('b', `B${round}`);
    await edit('d', `D${round}`);
    expect((await pull()).conflicts).toEqual([]);
  }
  expect(['b', 'd'].map((orig) => project.entry(orig).forms)).toEqual([['B3'], ['D3']]);
  // Going back to a text from before the last deploy is an edit of the file.
  await ship();
  project.translate({ b: 'B1' });
  await edit('b', 'B4');
  expect((await pull()).conflicts).toMatchObject([{ orig: 'b' }]);
});

test('a deploy does not hide a conflict', async () => {
  project.translate({ b: 'file', d: 'file' });
  await edit('b', 'database');
  await edit('d', 'database');
  await ship();
  expect(await pull()).toMatchObject({ files: [], conflicts: [{ orig: 'b' }, { orig: 'd' }] });
});

test('a deletion blanks the entry, and conflicts with an edit on the other side', async () => {
  await remove('b');
  await remove('c');
  await db.owner.run(`update i18n.i18n_translations set trans = 'Tag!' where orig = 'day'`);
  project.translate({ c: 'C2', day: ['', ''] });
  expect((await pull()).conflicts.map(({ orig }) => orig)).toEqual(['c', 'day']);
  expect(project.entry('b')).toMatchObject({ forms: [''], comment: 'Ask Sales.' });
});

test('plural forms, drafts and approvals come along', async () => {
  project.translate({ d: { forms: ['D'], fuzzy: true } });
  await ship();
  await db.owner.run(`update i18n.i18n_translations set plurals = '{Tagen}' where orig = 'day';
    update i18n.i18n_translations set fuzzy = not fuzzy where orig in ('c', 'd')`);
  await pull();
  expect(project.entry('day').forms).toEqual(['Tag', 'Tagen']);
  expect(['c', 'd'].map((orig) => project.entry(orig).fuzzy === true)).toEqual([true, false]);
  expect(await pull()).toEqual(NOTHING);
});

test('an edit replaces a draft that update guessed, but not one that a person has changed', async () => {
  project.write('app.ts', marks('red apple'));
  await project.update();
  project.translate({ 'red apple': 'roter Apfel' });
  project.write('app.ts', marks('red apples', 'red apple!'));
  await project.update();
  project.translate({ 'red apple!': { forms: ['mein Entwurf'] } });
  await edit('red apples', 'rote Äpfel');
  await edit('red apple!', 'roter Apfel!');
  expect((await pull()).conflicts).toMatchObject([{ orig: 'red apple!' }]);
  expect(project.entry('red apples').forms).toEqual(['rote Äpfel']);
  expect(project.read('locale/de.po').match(/#\| msgid/g)).toHaveLength(1);
});

test('a new key gets an entry and a new language a file; a retired string does not', async () => {
  await edit('fresh', 'frisch');
  await edit('retired', 'im Ruhestand');
  await db.owner.run(`delete from i18n.i18n_keys where orig = 'retired'`);
  await edit('b', 'Bé', 'fr');
  await pull({ languages: ['DE'] });
  expect(project.entry('fresh').forms).toEqual(['frisch']);
  expect(project.entry('retired')).toBeUndefined();
  expect((await pull()).files).toEqual([{ path: project.path('locale/fr.po'), pulled: 1 }]);
  expect(project.entry('b', 'locale/fr.po').forms).toEqual(['Bé']);
});

test('a plural rule that was edited comes along, and forms never land under another', async () => {
  const rule = 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;';
  await db.owner.run('update i18n.i18n_plural_rules set plural_forms = $1', [rule]);
  await db.owner.run(`update i18n.i18n_translations set plurals = '{2,3}' where orig = 'day'`);
  const before = project.read('locale/de.po');
  project.write('locale/de.po', before.replace('n != 1', 'n > 1'));
  expect(await pull()).toMatchObject({ files: [], conflicts: [{ orig: 'day', cause: 'rule' }] });
  project.write('locale/de.po', before);
  await pull();
  expect(project.catalog().pluralForms).toBe(rule);
  expect(project.entry('day').forms).toEqual(['Tag', '2', '3']);
});

test('each text goes to its layer, and a package’s is overridden', async () => {
  const catalogs = [
    { name: 'billing', folder: 'vendor' },
    { name: 'cart', folder: 'cart', sources: ['cart'] },
    { name: 'shop', sources: ['app.ts'] },
  ];
  const vendor = po({ invoice: 'Rechnung', tax: 'Steuer' });
  await start({ catalogs }, { 'vendor/de.po': vendor, 'cart/cart.ts': marks('basket') });
  await ship();
  await edit('invoice', 'Faktura');
  await edit('basket', 'Korb');
  await remove('tax');
  expect((await pull()).conflicts).toMatchObject([{ orig: 'tax', cause: 'layer' }]);
  await project.update();
  expect(project.read('vendor/de.po')).toBe(vendor);
  expect(project.entry('invoice').forms).toEqual(['Faktura']);
  expect(project.entry('basket', 'cart/de.po').forms).toEqual(['Korb']);
  expect(project.entry('basket')).toBeUndefined();
});

test('--check writes nothing, and fails until the files have the edits', async () => {
  const run = (...args) => runCli(['pull', '--database', db.url, ...args], { cwd: project.folder });
  await edit('b', 'B2');
  const before = project.snapshot();
  expect(await run('--check')).toMatchObject({
    status: 1,
    stdout: 'outdated locale/de.po (1 text)\n',
  });
  expect(project.snapshot()).toEqual(before);
  await pull();
  expect(await pull({ check: true })).toEqual(NOTHING);
  project.translate({ c: 'mine' });
  await edit('c', 'theirs');
  expect(await run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /de\.po:\d+: "c" has changed on both[^]*"C"[^]*"mine"[^]*"theirs"/,
    ),
  });
});
