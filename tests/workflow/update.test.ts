import { existsSync, rmSync } from 'node:fs';
import { generate } from 'pg-gettext';
import { describe, expect, test } from 'vitest';
import { hasProgram, runProgram } from '../harness/fixtures.js';
import { createProject, marks, po } from './project.js';

async function translated(texts, settings = {}) {
  const project = createProject(settings, { 'app.ts': marks(...Object.keys(texts)) });
  await project.update();
  project.translate(texts);
  return project;
}

async function expectSettled(project) {
  const before = project.snapshot();
  const { files } = await project.update();
  expect(files.filter(({ changed }) => changed)).toEqual([]);
  expect(project.snapshot()).toEqual(before);
}

describe('sources', () => {
  test('with no catalogs in the config, the whole project goes into locale/', async () => {
    const tables = [{ schema: 'shop', table: 'state', columns: ['id'], translate: ['label'] }];
    const project = createProject(
      { languages: ['de', 'pl', 'en'], tables },
      {
        'src/a.tsx': `// TRANSLATORS: A verb.\n_('Save');\nngettext('file', 'files', n);`,
        'db/my seed.sql': `select i18n.i18n('Save');`,
        'page.html': '<p data-i18n>Hello</p>',
        'locale/static-messages.pot': '# By hand.\n#, c-format\nmsgid "%d left"\nmsgstr ""\n',
        'node_modules/x/index.js': marks('no'),
        'dist/a.js': marks('no'),
        'legacy.js': Buffer.from('// \xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'),
        'broken.js': 'has no mark (',
        'sql-out/install.sql': `${generate({ tables: [] })['install.sql']} select _('no');`,
      },
    );
    await project.update();
    expect(project.snapshot().map(([name]) => name)).toEqual([
      'de.po',
      'messages.pot',
      'pl.po',
      'static-messages.pot',
    ]);
    expect(project.catalog('locale/messages.pot').entries).toMatchObject([
      { orig: 'Save', sourceComment: 'A verb.', locations: ['db/my seed.sql:1', 'src/a.tsx:2'] },
      { orig: 'Hello', locations: ['page.html:1'] },
      { orig: 'file', plural: 'files' },
      { orig: '%d left', flags: ['c-format'], sourceComment: 'By hand.' },
      { orig: 'state', locations: ['config:shop.state'] },
      { orig: 'id' },
      { orig: 'label', context: '', locations: ['config:shop.state.label'] },
    ]);
    expect(project.entry('file', 'locale/pl.po').forms).toEqual(['', '', '']);
    await expectSettled(project);
  });

  test('each catalog reads its own files, and one can be refreshed alone', async () => {
    const catalogs = [
      { name: 'theirs', folder: 'theirs' },
      { name: 'cart', folder: 'cart/po', sources: ['cart', '!**/*.test.ts', 'typo/*.ts'] },
      { name: 'shop', sources: ['!**/*.test.ts'] },
    ];
    const files = {
      'cart/a.ts': marks('Cart'),
      'cart/a.test.ts': marks('no'),
      'b.ts': marks('Shop'),
    };
    const project = createProject({ catalogs }, { ...files, 'theirs/de.po': po({ Old: 'Alt' }) });
    const { warnings } = await project.update({ catalog: 'cart' });
    expect(warnings).toEqual(['no source file matches "typo/*.ts".']);
    expect(project.strings('cart/po/cart.pot')).toEqual(['Cart']);
    expect(existsSync(project.path('locale'))).toBe(false);

    await project.update();
    expect(project.strings('locale/shop.pot')).toEqual(['Shop']);
    expect(project.read('theirs/de.po')).toBe(po({ Old: 'Alt' }));
    await expect(project.update({ catalog: 'crat' })).rejects.toThrow('has: theirs, cart, shop');
    await expect(project.update({ catalog: 'theirs' })).rejects.toThrow('has no sources');
  });

  test("an override of a lower layer's message stays", async () => {
    const catalogs = [{ name: 'cart', folder: 'cart' }, { name: 'shop' }];
    const project = createProject(
      { catalogs },
      { 'cart/de.po': po({ Cart: 'Korb' }), 'locale/de.po': po({ Cart: 'Wagen', Gone: 'Weg' }) },
    );
    await project.update();
    expect(project.entry('Cart').obsolete).toBeUndefined();
    expect(project.entry('Gone').obsolete).toBe(true);
    await expectSettled(project);
  });

  test('check writes nothing', async () => {
    const project = await translated({ Save: 'Sichern' });
    project.write('app.ts', marks('Open'));
    const before = project.snapshot();
    const { files } = await project.update({ check: true });
    expect(files.map(({ changed }) => changed)).toEqual([true, true]);
    expect(project.snapshot()).toEqual(before);
  });
});

describe('no translation is lost', () => {
  test('an unused entry becomes obsolete, and comes back', async () => {
    const project = await translated({
      Save: { forms: ['Sichern'], comment: 'Not speichern.' },
      Blank: '',
    });
    project.write('app.ts', '');
    await project.update();
    expect(project.catalog().entries).toMatchObject([{ forms: ['Sichern'], obsolete: true }]);
    await expectSettled(project);

    project.write('app.ts', marks('Save'));
    await project.update();
    expect(project.read('locale/de.po')).toMatch(
      /\n\n# Not speichern.\n#: app.ts:1\nmsgid "Save"\nmsgstr "Sichern"\n$/,
    );
  });

  test('a reworded string gets the old text as fuzzy, and a look-alike does not', async () => {
    const project = await translated({
      'Delete the file': 'Datei löschen',
      mother: 'Mutter',
      Open: 'Auf',
    });
    project.write(
      'app.ts',
      `${marks('Delete this file?', 'mother', 'brother')} pgettext('door', 'Open')`,
    );
    await project.update();
    expect(project.catalog().entries).toMatchObject([
      { forms: ['Datei löschen'], fuzzy: true, previous: { orig: 'Delete the file' } },
      { orig: 'mother', forms: ['Mutter'] },
      { orig: 'brother', forms: [''] },
      { context: 'door', forms: ['Auf'], fuzzy: true },
      { orig: 'Delete the file', obsolete: true },
      { orig: 'Open', obsolete: true },
    ]);
    await expectSettled(project);

    project.translate({ 'Delete this file?': '' });
    await expectSettled(project);
  });

  test('a string that gains or loses its plural is fuzzy, and keeps every form', async () => {
    const project = await translated({ file: 'Datei' });
    project.write('app.ts', `ngettext('file', 'files', n)`);
    await project.update();
    expect(project.entry('file')).toMatchObject({ forms: ['Datei', ''], fuzzy: true });
    await expectSettled(project);

    project.translate({ file: ['Datei', 'Dateien'] });
    project.write('app.ts', marks('file'));
    await project.update();
    expect(project.entry('file')).toMatchObject({
      forms: ['Datei'],
      fuzzy: true,
      comment: 'Former plural form: Dateien',
    });
    await expectSettled(project);
  });

  test('each of 15,000 reworded strings finds its own old text', async () => {
    const names = Array.from({ length: 15_000 }, (_, n) => `Spare part number ${n + 100_000}`);
    const project = createProject(
      {},
      {
        'locale/de.po': po(Object.fromEntries(names.map((name) => [name, `de ${name}`]))),
        'app.ts': marks(...names.map((name) => `${name}.`)),
      },
    );
    await project.update();
    const current = project.catalog().entries.filter(({ obsolete }) => !obsolete);
    expect(current.map(({ forms }) => forms[0])).toEqual(names.map((name) => `de ${name}`));
  });

  test.each([
    ['locale/fr.po', 'msgid "a"\nmsgstr "b', /fr\.po:2: .*truncated/],
    ['locale/fr.po', po({}, 'Language: pl\\n'), /fr\.po: the header says .* pl/],
    ['locale/de (copy).po', po({}), /no language tag/],
    ['locale/de.UTF-8.po', po({}), /is for de too/],
    ['z.ts', `_('a'`, /z\.ts:1: /],
  ])('a bad %s stops it before any file is written', async (name, content, message) => {
    const project = await translated({ Save: 'Sichern' });
    project.write('app.ts', marks('Open'));
    project.write(name, content);
    const before = project.snapshot();
    await expect(project.update()).rejects.toThrow(message);
    expect(project.snapshot()).toEqual(before);
  });

  test('entries from a database are kept even where the template is not', async () => {
    const entry = '#: database:t.name\nmsgid "sister"\nmsgstr "Schwester"\n';
    const project = createProject({}, { 'locale/de.po': entry });
    await project.update();
    rmSync(project.path('locale/messages.pot'));
    await project.update();
    expect(project.read('locale/de.po')).toContain(entry);
  });
});

describe("other tools' files", () => {
  const saved = `# German for the shop.
msgid ""
msgstr ""
"PO-Revision-Date: 2024-05-01 10:00+0200\\n"
"Language: de_DE\\n"
"Content-Type: text/plain; charset=ISO-8859-1\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"
"X-Generator: Poedit 3.4\\n"

# Check this.
#: app.ts:1
#, fuzzy, no-wrap, max-length:20
#| msgid "Opened"
msgid "Open"
msgstr ""
"Öff"
"nen"

#, fuzzy
#~| msgid "Closed"
#~ msgid "Close"
#~ msgstr "Schließen"
`;
  const savedProject = (code) =>
    createProject(
      {},
      { 'app.ts': code, 'locale/de.po': Buffer.from(saved.replaceAll('\n', '\r\n'), 'latin1') },
    );

  test('one that needs no change keeps its bytes', async () => {
    const project = savedProject(marks('Open'));
    const [before] = project.snapshot();
    await project.update();
    expect(project.snapshot()[0]).toEqual(before);
  });

  test('one that changes keeps headers, comments, flags and previous strings', async () => {
    const project = savedProject(marks('Open', 'Zebra'));
    await project.update();
    expect(project.catalog()).toMatchObject({
      headerComment: 'German for the shop.',
      lang: 'de_DE',
      pluralForms: 'nplurals=2; plural=n != 1;',
      headers: { 'X-Generator': 'Poedit 3.4', 'PO-Revision-Date': '2024-05-01 10:00+0200' },
      entries: [
        {
          forms: ['Öffnen'],
          comment: 'Check this.',
          fuzzy: true,
          flags: ['no-wrap', 'max-length:20'],
          previous: { orig: 'Opened' },
        },
        { orig: 'Zebra' },
        { forms: ['Schließen'], obsolete: true, fuzzy: true, previous: { orig: 'Closed' } },
      ],
    });
    await expectSettled(project);
  });

  test.skipIf(!hasProgram('msgmerge'))('msgfmt takes ours, and we take msgmerge’s', async () => {
    const long = 'A line "that" is long enough\tto be wrapped by any tool, and then some more.\n';
    const project = await translated({ [long]: `de ${long}`, Colour: 'Farbe', Gone: 'Weg' });
    project.write('app.ts', `${marks(long, 'Color')}\nnpgettext('disk', 'file', 'files', n)`);
    await project.update();
    project.translate({ file: ['Datei', 'Dateien'] });
    const run = async (program, ...args) =>
      expect(await runProgram(program, args, { cwd: project.path('locale') })).toMatchObject({
        status: 0,
      });
    const texts = () =>
      project.catalog().entries.map(({ orig, forms, fuzzy }) => [orig, forms, fuzzy]);
    const before = texts();
    await run('msgfmt', '--check', '-o', '../de.mo', 'de.po');
    await run('msgmerge', '--previous', '--width=40', '-o', 'de.po', 'de.po', 'messages.pot');
    await project.update();
    expect(texts()).toEqual(before);
    await expectSettled(project);
  });
});

test('the problems of catalogs are reported at once', () => {
  const catalogs = [
    { name: 'a', source: [] },
    { name: 'a', folder: './locale/' },
    { name: '../b', folder: 'b', database: 'yes' },
  ];
  expect(() => generate({ tables: [], catalogs })).toThrow(
    [
      'The config has 5 problems:',
      '  catalogs[0].source: is not a known key. Did you mean "sources"?',
      '  catalogs[2].name: is not a plain file name. Use letters, digits, "_", "-" and ".".',
      '  catalogs[2].database: is of type string. Write true or false.',
      '  catalogs[1].name: is also the name of catalogs[0]. Rename one.',
      '  catalogs[1].folder: "locale/" is also the folder of catalogs[0]. Give each its own.',
    ].join('\n'),
  );
});
