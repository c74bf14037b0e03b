// What takes several sessions, an install or an import. The rest is in tests-pgtap/unique/.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { importCatalogs } from '../../src/catalog/exchange/index.js';
import { createDatabase, createFolder, untilBlocked } from '../harness/fixtures.js';

const config = (unique) => ({
  languages: ['de'],
  tables: [{ table: 'page', key: 'id', indexed: true, translate: [{ column: 'slug', unique }] }],
});
const codeOf = (promise) =>
  promise.then(
    () => 'ok',
    ({ code }) => code,
  );
const insert = (id, slug) => `insert into page values (${id}, '${slug}')`;
const translate = (orig, trans) => `select i18n.upd_tx('de', '${orig}', '${trans}')`;

let db, one, other;

beforeAll(async () => {
  db = await createDatabase();
  await db.owner.run('create table page (id int primary key, slug text)');
  await db.install(config(true));
  [one, other] = [await db.connect(), await db.connect()];
  await one.run(translate('other', 'anderes'));
});

beforeEach(async () => {
  await Promise.all([one.run('rollback'), other.run('rollback')]);
  await db.owner.run(`truncate page; delete from i18n.i18n_translations where orig <> 'other';
    insert into page values (1, 'a'), (2, 'b')`);
});

let round = 0;

describe.each([
  ['read committed', '23505'],
  ['repeatable read', '40001'],
  ['serializable', '40001'],
])('in %s', (isolation, refusal) => {
  const begin = `begin isolation level ${isolation}; select 1;`;

  test.each([
    ['two inserts', (text) => [insert(3, text), insert(4, text)]],
    ['two translations', (text) => [translate('a', text), translate('b', text)]],
    ['a translation and an insert', (text) => [translate('a', text), insert(4, text)]],
    ['two inserts of a former text', () => [insert(3, 'former'), insert(4, 'former')]],
  ])('the second of %s waits, and fails', async (_, writes) => {
    await db.owner.run(`${insert(9, 'former')}; delete from page where id = 9`);
    const [first, second] = writes(`new-${++round}`);
    await one.run(begin + first);
    const waiting = codeOf(other.run(begin + second));
    await untilBlocked(db);
    await one.run('commit');
    expect(await waiting).toBe(refusal);
    expect(await codeOf(other.run(`rollback; ${begin} ${second}`))).toBe('23505');
  });

  test('inserts of different texts neither wait nor fail', async () => {
    for (const id of [3, 5]) {
      await one.run((id === 3 ? begin : '') + insert(id, `new-${++round}`));
      await other.run((id === 3 ? begin : '') + insert(id + 1, `new-${++round}`));
    }
    await one.run('commit');
    await other.run('commit');
    expect(await one.value('select count(*)::int from page')).toBe(6);
  });
});

test.each([
  ['rolls back', insert(3, 'x'), 'rollback', 'x'],
  ['gives it up', `update page set slug = 'z' where id = 1`, 'commit', 'a'],
])('a text is free once its holder %s', async (_, hold, end, text) => {
  await one.run(`begin; ${hold}`);
  const waiting = codeOf(other.run(insert(4, text)));
  await untilBlocked(db);
  await one.run(end);
  expect(await waiting).toBe('ok');
});

test('a translation that comes while its row is being inserted is checked at commit', async () => {
  await one.run(`begin; ${insert(3, 'late')}`);
  await other.run(translate('late', 'a'));
  expect(await codeOf(one.run('commit'))).toBe('23505');
});

test('checks that were put off are made at commit, or before a truncate', async () => {
  const deferred = 'begin; set local i18n.defer_unique = on;';
  await one.run(deferred + insert(3, 'a'));
  expect(await codeOf(one.run('commit'))).toBe('23505');
  expect(await codeOf(one.run(`${deferred} ${insert(3, 'c')}; truncate page; commit`))).toBe('ok');
});

test('an import names the entries, and stores nothing', async () => {
  const folder = createFolder({
    'de.po': `msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "a"\nmsgstr "x"\n\nmsgid "b"\nmsgstr "x"\n`,
  });
  await expect(importCatalogs(one.client, [`${folder}/de.po`])).rejects.toMatchObject({
    code: '23505',
    message: expect.stringMatching(/translation of "a".*translation of "b"/),
  });
  expect(await one.column('select orig from i18n.i18n_translations')).toEqual(['other']);
});

test('turning it on lists the duplicates, and then knows the texts that are there', async () => {
  await db.install(config(false));
  await one.run(`${insert(3, 'a')}; ${insert(4, 'c')}; ${translate('c', 'b')}`);
  const error = await db.install(config(true)).catch((cause) => cause);
  expect(error.code).toBe('23505');
  expect(error.message).toContain('in language en, de, 2 rows read "a": row (id)=(1), as its');
  expect(error.message).toContain('in language de, 2 rows read "b": row (id)=(2), as its');

  await one.run('delete from page where id > 2');
  await db.install(config(true));
  const write = `begin isolation level serializable; ${insert(3, 'a')}`;
  expect(await codeOf(one.run(write))).toBe('23505');
});
