import { checkDatabase, generate, pretranslate } from 'pg-gettext';
import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { createDatabase, createFolder, runCli, untilBlocked } from '../harness/fixtures.js';

let db, translator, russian;
const TABLES = [{ table: 'item', key: 'id', perRow: true, translate: ['name'] }];

beforeAll(async () => {
  db = await createDatabase();
  translator = await db.login('translator');
  await db.owner.run(`create table item (id int primary key, name text);
    grant select on item to public`);
  russian = await db.login('russian');
  const roles = { translator: translator.role, byLanguage: { ru: russian.role } };
  await db.install({ languages: ['es', 'es_MX', 'ru'], roles, tables: TABLES });
});

beforeEach(() => db.owner.run('delete from item; truncate i18n.i18n_keys, i18n.i18n_translations'));

const shout = (texts) => texts.map((text) => text.toUpperCase());
const register = (...texts) => db.owner.run('select i18n.i18n(unnest($1::text[]))', [texts]);
const run = (engine = {}, options = {}) =>
  pretranslate(
    translator.client,
    { translate: shout, ...engine },
    { lang: 'es', retryDelay: 0, ...options },
  );
const stored = (relation = 'i18n_translations') =>
  db.owner.column(`select orig || '=' || trans || case when fuzzy then '?' else '' end
    from i18n.${relation} order by orig collate "C", trans`);

test('fills the gaps with drafts that no reader gets, and leaves a person’s texts and notes', async () => {
  await register('a %s', 'b', 'c', 'd', '42');
  await db.owner.run(`insert into i18n.i18n_translations (lang, orig, trans, fuzzy, comment)
    values ('es', 'b', 'mine', false, null), ('es', 'c', 'draft', true, null), ('es', 'd', '', false, 'note')`);
  const translate = vi.fn(shout);
  expect(await run({ translate })).toMatchObject({ missing: 3, texts: 2, stored: 3 });
  expect(translate.mock.calls).toMatchObject([[['a <x0/>', 'd'], { from: 'en', to: 'es' }]]);
  expect(await stored()).toEqual(['42=42?', 'a %s=A %s?', 'b=mine', 'c=draft?', 'd=D?']);
  expect(await db.owner.value(`select max(comment) from i18n.i18n_translations`)).toBe('note');
  expect(await db.owner.value(`select i18n._('d', 'es')`)).toBe('d');
  const authors = 'select distinct author from i18n.v_history where db_user = $1';
  expect(await db.owner.column(authors, [translator.role])).toEqual(['pretranslate']);
  expect(await run({ translate })).toMatchObject({ missing: 0 });
  expect(translate).toHaveBeenCalledTimes(1);
});

test('a dry run counts what would be sent, and neither sends nor stores', async () => {
  await register('née 😀', 'abc');
  const translate = vi.fn(shout);
  expect(await run({ translate }, { dryRun: true })).toMatchObject({ texts: 2, characters: 8 });
  expect(translate).not.toHaveBeenCalled();
  expect(await stored()).toEqual([]);
});

test('batches keep to both limits, and progress is told', async () => {
  await register('a', 'b', 'c', 'd'.repeat(20), 'e');
  const [translate, onProgress] = [vi.fn(shout), vi.fn()];
  await run({ translate, batchSize: 2, batchCharacters: 10 }, { onProgress });
  expect(translate.mock.calls.map(([texts]) => texts.length)).toEqual([2, 1, 1, 1]);
  expect(onProgress.mock.calls.map(([{ done }]) => done)).toEqual([2, 3, 4, 5]);
});

test('a failed or misshapen answer is asked for again', async () => {
  await register('a', 'b');
  const translate = vi
    .fn(shout)
    .mockRejectedValueOnce(new Error('busy'))
    .mockReturnValueOnce(['one'])
    .mockReturnValueOnce([null, 'b']);
  const reasons = [];
  expect(await run({ translate }, { onRetry: (why) => reasons.push(why) })).toMatchObject({
    stored: 2,
  });
  expect(reasons).toEqual([
    'busy',
    'it returned 1 texts for 2',
    'it must return a list of strings',
  ]);
});

test('a call that never ends is aborted', async () => {
  await register('a');
  const translate = vi.fn(() => new Promise(() => {}));
  const { errors } = await run({ translate, retries: 0, timeoutSeconds: 0.01 });
  expect(errors).toEqual(['it gave no answer in 0.01 s']);
  expect(translate.mock.calls[0][1].signal.aborted).toBe(true);
});

test('it steps over one bad batch, stops at two, and a second run sends only the rest', async () => {
  await register(...'abcdef');
  const translate = ([text]) => ('bde'.includes(text) ? Promise.reject(new Error('down')) : ['x']);
  expect((await run({ translate, batchSize: 1 })).errors).toHaveLength(3);
  expect(await stored()).toEqual(['a=x?', 'c=x?']);
  const again = vi.fn(shout);
  await run({ translate: again });
  expect(again.mock.calls[0][0]).toEqual([...'bdef']);
});

test('a draft that breaks placeholders or markup is not stored', async () => {
  await register('a %s', '<b>b</b>', 'c', 'd', 'e');
  const { rejected } = await run({ translate: () => ['<x1/>b<x0/>', 'a', 'c %d', '\0', 'E'] });
  expect(rejected.map(({ orig }) => orig)).toEqual(['<b>b</b>', 'a %s', 'c', 'd']);
  expect(await stored()).toEqual(['e=E?']);
});

test('a plural gets every form of its language', async () => {
  await db.owner.run(`select i18n.register_key('%d cat', '', '%d cats'),
    i18n.register_key('one dog', '', '%d dogs')`);
  await run({}, { lang: 'ru' });
  expect(
    await db.owner.column('select trans || plurals from i18n.i18n_translations order by id'),
  ).toEqual([
    ['%d CAT', '%d CATS', '%d CATS'],
    ['%d DOGS', '%d DOGS', '%d DOGS'],
  ]);
});

test('what the parent language has is no gap', async () => {
  await register('b');
  await db.owner.run(`select i18n.upd_tx('es', 'a', 'A')`);
  await run({}, { lang: 'es-mx' });
  expect(await stored()).toEqual(['a=A', 'b=B?']);
});

test('rows get drafts of their own; an equal text is sent once, and a stale one stays', async () => {
  await db.owner.run(`insert into item values (1, 'a'), (2, 'a'), (3, 'old');
    select i18n.upd_row_tx(i18n.row_ref('public', 'item', 'name', '3'), 'es', 'mine');
    update item set name = 'new' where id = 3`);
  expect(await run()).toMatchObject({ missing: 2, texts: 1, stored: 2 });
  expect(await stored('v_row_translations')).toEqual(['a=A?', 'a=A?', 'new=mine']);
});

test.each([
  ['i18n_translations', `select i18n.i18n('a')`, `select i18n.upd_tx('es', 'a', 'mine')`],
  [
    'v_row_translations',
    `insert into item values (1, 'a')`,
    `select i18n.upd_row_tx(i18n.row_ref('public', 'item', 'name', '1'), 'es', 'mine')`,
  ],
])('a text that a person commits as the draft is stored wins: %s', async (relation, add, write) => {
  await db.owner.run(add);
  const person = await db.connect();
  const translate = async (texts) => (await person.run(`begin; ${write}`), shout(texts));
  const running = run({ translate });
  await untilBlocked(db);
  await person.run('commit');
  expect(await running).toMatchObject({ stored: 0, overtaken: 1 });
  expect(await stored(relation)).toEqual(['a=mine']);
});

test('nothing is sent for an unknown language, or by a role that cannot store it', async () => {
  await register('a');
  const translate = vi.fn(shout);
  await expect(run({ translate }, { lang: 'se' })).rejects.toThrow('es, es_MX, ru');
  await expect(run({ translate }, { lang: 'en' })).rejects.toThrow('source language');
  const reader = await db.login('reader');
  await expect(pretranslate(reader.client, { translate }, { lang: 'es' })).rejects.toThrow(
    'permission denied',
  );
  expect(translate).not.toHaveBeenCalled();
});

test('a role of one language drafts that language, and sends nothing for another', async () => {
  await register('a');
  await db.owner.run(`insert into item values (1, 'b')`);
  const translate = vi.fn(shout);
  const draft = (lang) => pretranslate(russian.client, { translate }, { lang });
  await expect(draft('es')).rejects.toMatchObject({ code: '42501' });
  expect(translate).not.toHaveBeenCalled();
  expect(await draft('ru')).toMatchObject({ stored: 2 });
});

test('the config takes only a function, which leaves the generated SQL alone', () => {
  const config = { tables: TABLES };
  expect(generate({ ...config, pretranslate: { translate: shout } })).toEqual(generate(config));
  expect(() => generate({ ...config, pretranslate: { translate: 'deepl' } })).toThrow(
    /pretranslate\.translate.*is not a function/,
  );
  expect(() => generate({ ...config, pretranslate: {} })).toThrow('pretranslate.translate');
});

test('the command fails with the function’s error', async () => {
  await register('a');
  const cwd = createFolder({
    'pg-gettext.config.js': `export default { tables: [],
      pretranslate: { retries: 0, translate() { throw new Error('no key'); } } };`,
  });
  expect(await runCli(['pretranslate', '--lang', 'es', '--database', db.url], { cwd })).toEqual({
    status: 1,
    stdout: 'es: 1 missing, 0 stored as fuzzy\n',
    stderr: expect.stringContaining('pretranslate.translate failed: no key'),
  });
});

test('on a lean install, a value that is no key yet gets its draft and its key', async () => {
  const lean = await createDatabase();
  await lean.owner.run('create table tag (name text)');
  await lean.install({
    features: [],
    languages: ['es'],
    tables: [{ table: 'tag', translate: ['name'] }],
  });
  await lean.owner.run(`insert into tag values ('new')`);
  await pretranslate(lean.owner.client, { translate: shout }, { lang: 'es' });
  expect(
    await lean.owner.column(
      'select trans from i18n.i18n_translations join i18n.i18n_keys using (context, orig)',
    ),
  ).toEqual(['NEW']);
  expect(await checkDatabase(lean.owner.client)).toMatchObject({ checked: 0, failures: [] });
});
