import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { importScript } from '../../src/catalog/exchange/import-script.js';
import { exportCatalog, importCatalogs, IMPORT_FORMATS } from '../../src/catalog/exchange/index.js';
import { writeJson } from '../../src/catalog/formats/json.js';
import { AWKWARD_TEXTS, file, read } from '../formats/helpers.js';
import { createDatabase, createFolder, untilBlocked } from '../harness/fixtures.js';

let db, translator;

beforeAll(async () => {
  db = await createDatabase();
  translator = await db.login('translator');
  await db.owner.run(`revoke temporary on database ${db.name} from public`);
  await db.install({ tables: [], roles: { translator: translator.role } });
});
const clear = () =>
  db.owner.run('truncate i18n.i18n_translations, i18n.i18n_keys, i18n.i18n_plural_rules');
beforeEach(clear);

const csv = (rows) => file('de.csv', `orig,trans,fuzzy,comment\n${rows}`);
const load = (files, options?) => importCatalogs(translator.client, [files].flat(), options);
const runScript = (script) => translator.run(String(script).replace(/^\\.*$/gm, ''));
const stored = () =>
  db.owner.column(`select concat_ws('|', orig, trans, plurals, nullif(fuzzy, false), comment)
    from i18n.i18n_translations order by orig collate "C"`);
const state = async () => [
  await db.owner.rows(
    `select to_jsonb(own) - 'id' from i18n.i18n_translations as own order by orig, context`,
  ),
  await db.owner.rows(
    `select to_jsonb(known) - 'id' from i18n.i18n_keys as known order by orig, context`,
  ),
];
const plurals = (rule, forms) =>
  file(
    `${forms.length}.po`,
    `msgid ""\nmsgstr "Language: de\\nPlural-Forms: ${rule}\\n"
    ${forms.length ? `msgid "file"\nmsgid_plural "files"` : ''}
    ${forms.map((form, index) => `msgstr[${index}] "${form}"`).join('\n')}`,
  );
const TWO = 'nplurals=2; plural=n != 1;';
const THREE = 'nplurals=3; plural=n > 2 ? 2 : n != 1;';

const viaScript = async (files, options = {}) =>
  runScript((await importScript([files].flat(), { sourceLanguage: 'en', ...options })).script);

describe.each([
  ['connected', load],
  ['as a script', viaScript],
])('%s', (_, run) => {
  const BEFORE = 'blank,alt,,\nchange,alt,,mine\ndoubt,alt,,\nreview,alt,yes,\nsame,gleich,,';
  const AFTER =
    'add,neu,,\nblank,,,\nchange,neu,,\ndoubt,neu,yes,\nnote,,,ask\nreview,neu,,\nsame,gleich,,';

  test('replaces texts, but not by blank or fuzzy ones, and keeps comments', async () => {
    await run(csv(BEFORE));
    await run(csv(AFTER));
    expect(await stored()).toEqual([
      'add|neu',
      'blank|alt',
      'change|neu|mine',
      'doubt|alt',
      'note||ask',
      'review|neu',
      'same|gleich',
    ]);
    expect(await db.owner.value(`select i18n._('change', 'de_AT')`)).toBe('neu');
  });

  test('keepExisting only fills gaps', async () => {
    await run(csv(BEFORE));
    await run(csv(AFTER), { keepExisting: true });
    expect(await stored()).toEqual([
      'add|neu',
      'blank|alt',
      'change|alt|mine',
      'doubt|alt',
      'note||ask',
      'review|alt|t',
      'same|gleich',
    ]);
  });

  test('any text is stored as it is, in a new language and in a known one', async () => {
    for (const context of ['first', 'second']) {
      const entries = AWKWARD_TEXTS.map((text) => ({
        context,
        orig: text,
        plural: text,
        forms: [text, text],
        flags: ['x'],
      }));
      await run(file('a.json', writeJson({ lang: 'de', entries })));
      const answers = await db.owner.column(
        `select i18n.npgettext($1, text, '', n, 'de') from generate_series(1, 2) as n, unnest($2::text[]) with ordinality as t (text, place) order by n, place`,
        [context, AWKWARD_TEXTS],
      );
      expect(answers).toEqual([...AWKWARD_TEXTS, ...AWKWARD_TEXTS]);
    }
  });

  test('stores Plural-Forms, but a file without plurals does not change a rule in use', async () => {
    await run(plurals(THREE, ['eine', 'zwei', 'viele']));
    await run(plurals(TWO, []));
    await run(csv('file,Datei,,'));
    expect(
      await db.owner.column(
        `select i18n.ngettext('file', 'files', n, 'de') from generate_series(1, 3) as n`,
      ),
    ).toEqual(['Datei', 'zwei', 'viele']);
  });

  test('a template registers its strings', async () => {
    await run(file('shop.pot', '#. hint\n#: a.ts:1\nmsgid "a"\nmsgstr ""'));
    expect(await db.owner.rows('select orig, comment, locations from i18n.i18n_keys')).toEqual([
      { orig: 'a', comment: 'hint', locations: ['a.ts:1'] },
    ]);
    expect(await stored()).toEqual([]);
  });
});

test('a dry run reports what the import then does, and stores nothing', async () => {
  await load(csv('change,alt,,\ndoubt,alt,,\nsame,gleich,,'));
  const files = [
    csv('Hi %s,Hallo,,\nblank,,,\nchange,neu,,\ndoubt,neu,yes,\nsame,gleich,,\nsame,gleich,,'),
    file('fr.po', 'msgid "same"\nmsgstr "même"\n#~ msgid "old"\n#~ msgstr "vieux"'),
  ];
  const before = await state();
  const report = await load(files, { dryRun: true });
  expect(await state()).toEqual(before);
  expect(report).toEqual({
    languages: ['de', 'fr'],
    added: 2,
    changed: 1,
    skipped: 5,
    skippedBecause: {
      unchanged: 1,
      kept: 1,
      untranslated: 1,
      obsolete: 1,
      repeated: 1,
      rowGone: 0,
    },
    warnings: ['de.csv:2: placeholders differ: the translation of "Hi %s" lacks %s.'],
  });
  const steps = [];
  expect(await load(files, { onProgress: (step) => steps.push(step) })).toEqual(report);
  expect(steps.at(-1)).toEqual({ step: 'writing', done: 10, total: 10 });
});

test('two texts for one key in two files load nothing', async () => {
  await expect(load([csv('x,y,,\na,b,,'), file('de.json', '{\n"a": "c" }')])).rejects.toThrow(
    /de.json:2: .*de.csv:3/,
  );
  expect(await state()).toEqual([[], []]);
});

test('rules that disagree are refused between files, and reported against the database', async () => {
  const [two, three] = [plurals(TWO, ['a', 'b']), plurals(THREE, ['a', 'b', ''])];
  await expect(load([two, three])).rejects.toThrow(/3.po: its Plural-Forms .* 2.po/);
  await expect(load(plurals('nplurals=2; plural=exit();', ['a', 'b']))).rejects.toThrow(
    /2.po: Plural-Forms/,
  );
  await load(two);
  expect((await load(three)).warnings).toEqual([
    expect.stringContaining('That rule is replaced'),
    '3.po:3: de has 3 plural forms, but "file" has 2.',
  ]);
});

test('a source with CRLF is found again after a spreadsheet made it LF', async () => {
  await db.owner.run(`select i18n.i18n(orig) from unnest($1::text[]) as orig`, [
    ['a\r\nb', 'c\r\nd', 'c\nd'],
  ]);
  await load(csv('"a\nb","A\nB",,\n"c\nd","C\nD",,'));
  expect(await stored()).toEqual(['a\r\nb|A\r\nB', 'c\nd|C\nD']);
});

test('a file over the limit is refused unread', async () => {
  const path = join(createFolder({ 'de.csv': '' }), 'de.csv');
  truncateSync(path, 3 * 2 ** 30);
  await expect(load(path)).rejects.toThrow('limit of 256 MiB');
});

test('a reader may not import, and keeps a usable connection', async () => {
  const reader = await db.login('reader');
  await expect(importCatalogs(reader.client, [csv('a,b,,')])).rejects.toMatchObject({
    code: '42501',
  });
  expect(await reader.value('select 1')).toBe(1);
});

test("within the caller's transaction it neither commits nor rolls back", async () => {
  await translator.run('begin');
  await load(csv('a,b,,'));
  await load(csv('c,d,,'), { dryRun: true });
  expect(await translator.column('select orig from i18n.i18n_translations')).toEqual(['a']);
  await translator.run('rollback');
  expect(await stored()).toEqual([]);
});

test('a key that is registered while the import runs does not fail it', async () => {
  await db.owner.run(`begin; select i18n.i18n('b')`);
  const running = load(csv('a,A,,\nb,B,,'));
  await untilBlocked(db);
  await db.owner.run('commit');
  expect(await running).toMatchObject({ added: 2 });
  expect(await db.owner.column('select orig from i18n.i18n_keys order by 1')).toEqual(['a', 'b']);
});

test('a known key gets the notes of a file, and keeps those that the file lacks', async () => {
  await load(file('a.pot', '#. hint\nmsgid "a"\nmsgstr ""'));
  await load(file('a.pot', '#: a.ts:1\nmsgid "a"\nmsgstr ""'));
  expect(await db.owner.rows('select comment, locations from i18n.i18n_keys')).toEqual([
    { comment: 'hint', locations: ['a.ts:1'] },
  ]);
});

test('two imports at once both succeed', async () => {
  const rows = Array.from({ length: 2000 }, (_, n) => `k${n},t${n},,`);
  const reports = await Promise.all([
    load(csv(rows.join('\n'))),
    importCatalogs(db.owner.client, [csv(rows.toReversed().join('\n'))]),
  ]);
  expect(reports.map(({ added }) => added).sort()).toEqual([0, 2000]);
});

describe('export', () => {
  const entries = [
    { context: 'door', orig: 'open', forms: ['offen'] },
    { context: '', orig: 'file', plural: 'files', forms: ['Datei', 'Dateien'] },
    ...AWKWARD_TEXTS.map((text) => ({ context: '', orig: text, forms: [`${text}!`] })),
  ];
  const annotated = [
    {
      context: '',
      orig: 'doubt',
      forms: ['Zweifel'],
      fuzzy: true,
      comment: 'a\n\\q',
      sourceComment: 'b',
      locations: ['a.ts:1'],
      flags: ['c-format'],
    },
    { context: '', orig: 'blank', forms: [''], comment: 'later' },
    { context: 'zoo', orig: 'cat', plural: 'cats', forms: ['', ''] },
  ];
  const seed = (list) => load(file('a.json', writeJson({ lang: 'de', entries: list })));
  const save = (format, options = {}) =>
    exportCatalog(translator.client, { lang: 'de', format, ...options });

  test.each([...IMPORT_FORMATS, 'sql'])('%s restores an emptied database', async (format) => {
    await seed(format === 'mo' || format === 'sql' ? entries : [...entries, ...annotated]);
    const [before, bytes] = [await state(), await save(format)];
    await clear();
    await (format === 'sql' ? runScript(bytes) : load(file(`a.${format}`, bytes)));
    expect(await state()).toEqual(before);
  });

  test('missing gives the blanks and fuzzy texts, in a language that is not reported on too', async () => {
    await seed([...entries, ...annotated]);
    const missing = async (lang) =>
      (await read('a.po', await save('po', { lang, missing: true }), {})).entries;
    expect((await missing('de')).map(({ orig }) => orig)).toEqual(['blank', 'doubt', 'cat']);
    expect(await missing('de-at')).toHaveLength(entries.length + annotated.length);
  });

  test('the SQL script stores what is filled in, and nothing for a blank', async () => {
    await seed([...entries, ...annotated]);
    const [before, script] = [await state(), String(await save('sql', { missing: true }))];
    await runScript(script);
    expect(await state()).toEqual(before);
    await runScript(
      script.replace(`'blank', ''`, `'blank', 'leer'`).replace(`['', '']`, `['Katze', 'Katzen']`),
    );
    expect(
      await db.owner.value(
        `select array[i18n._('blank', 'de'), i18n.npgettext('zoo', 'cat', 'cats', 2, 'de')]`,
      ),
    ).toEqual(['leer', 'Katzen']);
  });

  test('a translation that has no key is exported', async () => {
    await db.owner.run(
      `insert into i18n.i18n_translations (lang, orig, trans, plurals) values ('de', 'a', 'b', '{c}')`,
    );
    expect((await read('a.po', await save('po'))).entries).toMatchObject([
      { orig: 'a', forms: ['b', 'c'] },
    ]);
  });
});
