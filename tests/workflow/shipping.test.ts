import { beforeAll, beforeEach, expect, test } from 'vitest';
import { literal } from '../../generator/text/quote.js';
import { createDatabase, defer, untilBlocked } from '../harness/fixtures.js';
import { rowSnapshot } from '../harness/snapshot.js';
import { createProject, marks } from './project.js';

let db, deployer, project;

beforeAll(async () => {
  db = await createDatabase();
  deployer = await db.login('deployer');
  await db.owner.run(`create table word (name text); insert into word values ('d')`);
  const tables = [{ table: 'word', translate: ['name'] }];
  await db.install({ tables, roles: { translator: deployer.role } });
});

beforeEach(async () => {
  await db.owner.run(`truncate i18n.i18n_keys, i18n.i18n_translations, i18n.i18n_plural_rules,
    i18n.i18n_shipped_keys, i18n.i18n_shipped_translations, i18n.i18n_shipped_plural_rules`);
  project = createProject({}, { 'app.ts': marks(...'abcd') });
  await project.update();
  project.translate({ a: 'A', b: 'B', c: 'C' });
});

async function ship(session = deployer) {
  session.notices.length = 0;
  await session.run((await project.compile())['translations-migration.sql']);
}

async function mark(code) {
  project.write('app.ts', code);
  await project.update();
}

const read = () =>
  db.owner.value(
    `select string_agg(i18n._(orig, 'de'), ' ') from unnest('{a,b,c,d}'::text[]) as orig`,
  );
const keys = () => db.owner.column('select orig from i18n.i18n_keys order by 1');
const edit = (orig, trans) => db.owner.run(`select i18n.upd_tx('de', $1, $2)`, [orig, trans]);

test('loads translations, registers marked strings, and a second run writes nothing', async () => {
  await mark(`${marks(...'abcd')}\n// TRANSLATORS: Of stay.\nnpgettext('time', 'day', 'days', n)`);
  project.translate({ day: ['Tag', 'Tage'], d: { forms: ['D'], fuzzy: true } });
  await ship();
  expect(await read()).toBe('A B C d');
  expect(await db.owner.value(`select trans from i18n.i18n_translations where fuzzy`)).toBe('D');
  expect(await db.owner.value(`select i18n.npgettext('time', 'day', 'days', 2, 'de')`)).toBe(
    'Tage',
  );
  expect(await db.owner.rows(`select * from i18n.i18n_keys where orig = 'day'`)).toMatchObject([
    { context: 'time', plural: 'days', comment: 'Of stay.', locations: ['app.ts:6'] },
  ]);

  const before = { ...(await rowSnapshot(db.owner)), catalog_lock: [] };
  await ship();
  expect({ ...(await rowSnapshot(db.owner)), catalog_lock: [] }).toEqual(before);
  expect(deployer.notices).toEqual([]);
});

test('an edit and a deletion stay, while a changed text reaches the other rows', async () => {
  await ship();
  await edit('a', 'mine');
  await db.owner.run(`delete from i18n.i18n_translations where orig = 'b'`);
  await ship();
  expect(await read()).toBe('mine b C d');
  expect(deployer.notices).toEqual([expect.stringMatching(/edited or deleted .*: 2$/)]);

  project.translate({ a: 'A2', b: 'B2', c: 'C2', d: 'D2' });
  await ship();
  await ship();
  expect(await read()).toBe('mine b C2 D2');
});

test('a row follows the files again once they have taken its edit over', async () => {
  await ship();
  await edit('a', 'mine');
  for (const a of ['mine', 'later']) {
    project.translate({ a });
    await ship();
  }
  expect(await read()).toBe('later B C d');
});

test('a finished text that was there first stays, and a blank or a draft gives way', async () => {
  await db.owner.run(`insert into i18n.i18n_translations (lang, orig, trans, fuzzy)
    values ('de', 'a', 'first', false), ('de', 'b', '', false), ('de', 'c', 'draft', true)`);
  await ship();
  expect(await read()).toBe('first B C d');
});

test('a text that is blanked in its file goes unless it was edited, and an obsolete one stays', async () => {
  await ship();
  await edit('b', 'mine');
  project.translate({ a: '', b: '' });
  await mark(marks(...'abd'));
  await ship();
  expect(await read()).toBe('a mine C d');

  project.translate({ a: 'again' });
  await ship();
  expect(await read()).toBe('again mine C d');
});

test('a key goes with its mark, unless the database has it for its own reasons', async () => {
  await db.owner.run(`select i18n.i18n('b')`);
  await ship();
  await mark(marks('a'));
  await ship();
  expect(await keys()).toEqual(['a', 'b', 'd']);
});

test('a deleted key and an edited note stay so, while the references move on', async () => {
  await ship();
  await db.owner.run(`delete from i18n.i18n_keys where orig = 'b';
    update i18n.i18n_keys set comment = 'Mine.' where orig = 'a'`);
  await mark(`// TRANSLATORS: Theirs.\n${marks(...'abcd')}`);
  await ship();
  expect(await keys()).toEqual(['a', 'c', 'd']);
  expect(
    await db.owner.rows(`select comment, locations from i18n.i18n_keys where orig = 'a'`),
  ).toEqual([{ comment: 'Mine.', locations: ['app.ts:2'] }]);
});

test('a plural rule follows its file until it is edited', async () => {
  await mark(`ngettext('day', 'days', n)`);
  project.translate({ day: ['Tag', 'Tage'] });
  const shipRule = async (plural) => {
    project.write(
      'locale/de.po',
      project.read('locale/de.po').replace(/ plural=.*;/, ` plural=${plural};`),
    );
    await ship();
    return db.owner.value(`select i18n.ngettext('day', 'days', 3, 'de')`);
  };
  expect(await shipRule('n > 1')).toBe('Tage');
  expect(await shipRule('n > 5')).toBe('Tag');
  await db.owner.run(
    `update i18n.i18n_plural_rules set plural_forms = 'nplurals=2; plural=n > 2;'`,
  );
  expect(await shipRule('n > 6')).toBe('Tage');
});

test('an edit that commits while it waits is kept', async () => {
  await ship();
  project.translate({ a: 'A2' });
  await db.owner.run(`begin; select i18n.upd_tx('de', 'a', 'mine')`);
  const shipping = ship();
  await untilBlocked(db);
  await db.owner.run('commit');
  await shipping;
  expect(await read()).toBe('mine B C d');
});

test('any text stays text', async () => {
  const texts = [
    `'); drop table word; --`,
    '$$ {{keys}} $&',
    'a\n\\q\n:var\r\\',
    '😀'.repeat(25_000),
  ];
  await mark(marks(...texts));
  project.translate(Object.fromEntries(texts.map((text) => [text, `${text}!`])));
  await ship();
  const found = await db.owner.column(`select i18n._(orig, 'de') from unnest($1::text[]) as orig`, [
    texts,
  ]);
  expect(found).toEqual(texts.map((text) => `${text}!`));
});

test('a reader cannot ship, and a database without the install says so', async () => {
  await expect(ship(await db.login('reader'))).rejects.toMatchObject({ code: '42501' });
  await expect(ship((await createDatabase()).owner)).rejects.toMatchObject({
    code: '55000',
    hint: 'Run install.sql first.',
  });
});

test('on a logical subscriber, the tables that the publisher sends are left alone', async () => {
  const subscriber = await createDatabase();
  await subscriber.install();
  await db.admin.run('create publication texts for table i18n.i18n_translations');
  // The server calls itself, so on the port that it listens on, whatever leads to that.
  const port = await db.admin.value('show port');
  const publisher = Object.assign(new URL(db.admin.url), { hostname: '127.0.0.1', port });
  await subscriber.admin.run(`create subscription texts connection ${literal(publisher.href)}
    publication texts with (enabled = false, create_slot = false, slot_name = none)`);
  defer(() => subscriber.admin.run('drop subscription texts'));

  await ship(subscriber.owner);
  expect(await subscriber.owner.column('select orig from i18n.i18n_translations')).toEqual([]);
  expect(await subscriber.owner.column('select orig from i18n.i18n_keys')).toHaveLength(4);
  expect(subscriber.owner.notices).toEqual([expect.stringContaining('left to the publisher')]);
});
