import { compileCatalogs, generate } from 'pg-gettext';
import { describe, expect, test } from 'vitest';
import { readMo } from '../../src/catalog/formats/mo.js';
import { hasProgram, runProgram } from '../harness/fixtures.js';
import { createProject, marks, po } from './project.js';

const NAMES = ['apple', 'bread', 'cheese', 'dates', 'eggs', 'flour'];
const GERMAN = 'locale/de/LC_MESSAGES/django.po';
const FILES = {
  [GERMAN]: po(Object.fromEntries(NAMES.map((name) => [name, `de ${name}`]))).replaceAll(
    '\n\nmsgid',
    '\n\n#: shop/views.py:1\nmsgid',
  ),
  'shop/views.py': NAMES.map((name) => `_("${name}")`).join('\n'),
  'shop/plain.py': 'print("no mark")',
  'venv/lib/django.py': '_("theirs")',
  'app.js': marks('apple'),
};

const compiled = async (project) =>
  readMo((await project.compile())['locale/de/LC_MESSAGES/messages.mo'], 'de.mo').entries;

describe('beside a catalog whose sources cannot be read', () => {
  test('update stops, names those files, and writes nothing', async () => {
    const project = createProject({}, { ...FILES, 'shop/a.html': '{% trans "bread" %}' });
    await expect(project.update()).rejects.toThrow(
      /django.po: 5 of 6 translations would become obsolete.*\n.*the marks in shop\/a.html, shop\/views.py\. .*\n.*--force/,
    );
    expect(project.read(GERMAN)).toBe(FILES[GERMAN]);
    expect(() => project.read('locale/messages.pot')).toThrow('ENOENT');
    expect((await project.update({ check: true })).warnings.at(-1)).toContain('5 of 6');
  });

  test('force goes on', async () => {
    const project = createProject({}, FILES);
    const { files, warnings } = await project.update({ force: true });
    expect(files.at(-1)).toMatchObject({ path: project.path(GERMAN), translated: 1, obsolete: 5 });
    expect(warnings).toEqual([expect.stringContaining('shop/views.py')]);
  });

  test('a pattern that matches only such files is told from one that matches none', async () => {
    const catalogs = [{ name: 'messages', sources: ['*.py'] }];
    const { warnings } = await createProject({ catalogs }, { 'a.py': '' }).update();
    expect(warnings).toEqual([expect.stringContaining('cannot read a.py, which "*.py" matches')]);
  });

  test.skipIf(!hasProgram('xgettext'))("xgettext's template bridges them", async () => {
    const catalogs = [{ name: 'messages', sources: ['.', 'locale/*.pot'] }];
    const project = createProject({ catalogs }, FILES);
    const args = ['--from-code=UTF-8', '-o', 'locale/python.pot', 'shop/views.py'];
    await runProgram('xgettext', args, { cwd: project.folder });
    const { files, warnings } = await project.update();
    expect(files.at(-1)).toMatchObject({ translated: 6, obsolete: 0 });
    expect(warnings).toEqual([]);

    project.write('shop/views.py', marks(...NAMES.slice(0, -1)));
    await runProgram('xgettext', args, { cwd: project.folder });
    expect((await project.update()).files.at(-1)).toMatchObject({ translated: 5, obsolete: 1 });
  });
});

test('every domain in LC_MESSAGES is read, one is updated, and a new language follows', async () => {
  const scripts = 'locale/de/LC_MESSAGES/djangojs.po';
  const files = {
    [GERMAN]: po({ Save: 'Sichern' }),
    [scripts]: po({ Save: 'Speichern', Drag: 'Ziehen' }),
    'app.js': marks('Save', 'Drag', 'New'),
  };
  const project = createProject({ languages: ['de', 'fr'] }, files);
  await project.update();
  expect(project.strings(GERMAN)).toEqual(['Save', 'New']);
  expect(project.strings('locale/fr/LC_MESSAGES/django.po')).toEqual(['Save', 'Drag', 'New']);
  expect(project.read(scripts)).toBe(files[scripts]);
  expect(await compiled(project)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ orig: 'Save', forms: ['Sichern'] }),
      expect.objectContaining({ orig: 'Drag', forms: ['Ziehen'] }),
    ]),
  );
});

test('compile says who will read a file whose header names another variant', async () => {
  const files = {
    'locale/de.po': po({}, 'Language: de_DE\\n'),
    'locale/fr.po': po({}, 'Language: fr\\n'),
  };
  const warnings = [];
  await compileCatalogs(await createProject({}, files).load(), {
    warn: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([
    expect.stringMatching(
      /de.po: .*header says de_DE. It is compiled as de, for all readers of de/,
    ),
  ]);
});

test('update changes only the lines that must change', async () => {
  const entry = '#, no-c-format\nmsgid ""\n"Sa"\n"ve"\nmsgstr ""\n"Sich"\n"ern"\n';
  const head = po({}, 'Language: de\\nPlural-Forms: nplurals=2; plural=n != 1;\\n');
  const catalogs = [{ name: 'messages', marks: ['t'] }];
  const files = {
    'locale/de.po': `${head}\n#: old.js:9\n${entry}`,
    'a.js': `t('Save');\nt('Zoo');`,
  };
  const project = createProject({ catalogs }, files);
  await project.update();
  expect(project.read('locale/de.po')).toBe(
    `${head}\n#: a.js:1\n${entry}\n#: a.js:2\nmsgid "Zoo"\nmsgstr ""\n`,
  );
});

test.each(['a.b', 't:0', 't:1c', 't:1,2,3'])('the mark %s is refused', (mark) => {
  expect(() => generate({ tables: [], catalogs: [{ name: 'a', marks: [mark] }] })).toThrow(
    'catalogs[0].marks[0]: is no mark',
  );
});
