import { beforeAll, beforeEach, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { createProject, marks, po } from './project.js';

const tables = [
  { table: 'kin folk', translate: [{ column: 'Name', context: 'kin' }] },
  { table: 'secret', translate: ['note'] },
];
const NAMES = ['kin folk', 'Name', 'secret', 'note'];

let db, client;
beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run(`
    create table "kin folk" ("Name" text);
    create table secret (note text);
    alter table secret enable row level security;
    insert into secret values ('hidden');
    grant select on "kin folk" to public`);
  await db.install({ tables });
  // update needs no more than a reader's rights, and writes nothing.
  const reader = await db.login('reader');
  await reader.run('set default_transaction_read_only = on');
  client = reader.client;
});
beforeEach(() =>
  db.owner.run(`
    truncate "kin folk", i18n.i18n_keys, i18n.i18n_shipped_keys, i18n.i18n_languages;
    insert into "kin folk" values ('sister'), ('aunt'), ('aunt'), (''), (null)`),
);

const ship = async (project) =>
  db.owner.run((await project.compile())['translations-migration.sql']);

test('takes keys and present values, but none that a policy hides', async () => {
  await db.owner
    .run(`insert into i18n.i18n_keys (orig, plural, comment) values ('day', 'days', 'Of stay.');
    insert into i18n.i18n_languages values ('pl')`);
  const project = createProject({ tables });
  await project.update({ client });
  expect(project.catalog('locale/pl.po').entries.slice(NAMES.length)).toMatchObject([
    { orig: 'day', plural: 'days', sourceComment: 'Of stay.', locations: ['database:i18n_keys'] },
    { orig: 'aunt', context: 'kin', locations: ['database:kin%20folk.Name'] },
    { orig: 'sister', context: 'kin' },
  ]);
});

test('no byte changes after collect(), after shipping, or with no database', async () => {
  await db.owner.run(`select i18n.i18n('Both'), i18n.register_key('day', '', 'days')`);
  const code = `// TRANSLATORS: Note.\n${marks('Both', 'Code')} pgettext('kin', 'aunt')`;
  const project = createProject({ tables }, { 'app.ts': code });
  await project.update({ client });
  const before = project.snapshot();
  for (const step of [() => ship(project), () => db.owner.run('select i18n.collect()')]) {
    await step();
    for (const options of [{ client }, {}]) {
      await project.update(options);
      expect(project.snapshot()).toEqual(before);
    }
  }
});

test('with no database, what came from one outlives its mark', async () => {
  await db.owner.run(`select i18n.i18n('Both')`);
  const project = createProject({ tables }, { 'app.ts': marks('Both', 'Code') });
  await project.update({ client });
  project.write('app.ts', '');
  await project.update();
  expect(project.strings()).toEqual([...NAMES, 'Both', 'aunt', 'sister']);
});

test('a key that compile registered does not keep its string alive', async () => {
  const project = createProject({ tables }, { 'app.ts': marks('Code') });
  await project.update({ client });
  project.translate({ Code: 'Kode' });
  await ship(project);
  project.write('app.ts', '');
  await project.update({ client });
  expect(project.entry('Code').obsolete).toBe(true);
});

test('a renamed row gets its old text as fuzzy, though the old key is still there', async () => {
  await db.owner.run('select i18n.collect()');
  const project = createProject({ tables });
  await project.update({ client });
  project.translate({ sister: 'Schwester' });
  await db.owner.run(`update "kin folk" set "Name" = 'my sister' where "Name" = 'sister'`);
  await project.update({ client });
  expect(project.entry('my sister')).toMatchObject({ forms: ['Schwester'], fuzzy: true });
});

test("a component's registered key stays in the component's catalog", async () => {
  await db.owner.run(`select i18n.i18n('Cart'), i18n.i18n('Shop')`);
  const catalogs = [{ name: 'cart', folder: 'cart' }, { name: 'messages' }];
  const project = createProject({ catalogs }, { 'cart/de.po': po({ Cart: 'Korb' }) });
  await project.update({ client });
  expect(project.strings()).toEqual(['Shop']);
});

test('a database that cannot be read is never taken for an empty one', async () => {
  const project = createProject({ tables: [{ table: 'gone', translate: ['name'] }] });
  await expect(project.update({ client })).rejects.toThrow('declared table public.gone');
  const { owner } = await createDatabase();
  await expect(project.update({ client: owner.client })).rejects.toThrow('is not installed');
});

test('reads the same tables as collect()', async () => {
  const other = await createDatabase();
  await other.owner.run(`
    create table open as select 'open' as name;
    create table asked as select 'asked' as name;
    create table declined as select 'declined' as name;
    create table whole (name text) partition by list (name);
    create table part partition of whole default;
    insert into whole values ('part');
    create view shown as select name || ' in a view' as name from whole;
    alter table asked enable row level security;
    alter table whole enable row level security`);
  const collect = { asked: true, declined: false };
  const project = createProject({
    tables: ['open', 'asked', 'declined', 'part', 'shown'].map((table) => ({
      table,
      translate: [{ column: 'name', context: 'value' }],
      collect: collect[table],
    })),
  });
  await other.install(project.config);
  const collected = await other.owner.column('delete from i18n.i18n_keys returning orig');
  await project.update({ client: other.owner.client });
  const values = project.catalog().entries.flatMap(({ context, orig }) => (context ? orig : []));
  expect(values).toEqual(['asked', 'open']);
  expect(collected.sort()).toEqual(values);
});

test('offers every column name and enum label of a declared table, and keeps them', async () => {
  const other = await createDatabase();
  await other.owner.run(`
    create type mood as enum ('glad', 'sad');
    create domain feeling as mood;
    create type size as enum ('small', 'large');
    create table pet (id int, gone int, name text, mood feeling, size size);
    alter table pet drop gone`);
  const translate = ['name', { column: 'size', context: 'pet' }];
  const project = createProject({ tables: [{ table: 'pet', translate }] });
  await other.install(project.config);
  const options = { client: other.owner.client };
  await project.update(options);
  expect(project.catalog().entries.map(({ context, orig }) => `${context}/${orig}`)).toEqual(
    '/pet /name /size /id /mood /glad /sad pet/small pet/large'.split(' '),
  );

  project.translate({ mood: 'Laune', sad: 'traurig' });
  await other.owner.run((await project.compile())['translations-migration.sql']);
  expect(await other.owner.column(`select i18n.tx_or_null('sad', 'de')`)).toEqual(['traurig']);
  const before = project.snapshot();
  for (const mode of [options, {}]) {
    await project.update(mode);
    expect(project.snapshot()).toEqual(before);
  }

  await other.owner.run('alter table pet drop mood cascade');
  await project.update(options);
  expect(project.entry('mood').obsolete).toBe(true);
});
