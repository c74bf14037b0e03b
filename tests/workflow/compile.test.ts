import { expect, test } from 'vitest';
import { readMo } from '../../src/catalog/formats/mo.js';
import { PACKAGE_LAYER } from '../../src/catalog/workflow/layers.js';
import { readLayer } from '../../src/catalog/workflow/read-layer.js';
import { createProject, po } from './project.js';

const catalogs = [{ name: 'cart', folder: 'cart' }, { name: 'shop' }];
const messages = (files, lang = 'de') => {
  const { entries } = readMo(files[`locale/${lang}/LC_MESSAGES/shop.mo`], lang);
  return Object.fromEntries(entries.map(({ orig, forms }) => [orig, forms.join('|')]));
};
const plural = (rule, orig, ...forms) =>
  `${po({}, `Plural-Forms: ${rule}\\n`)}\nmsgid "${orig}"\nmsgid_plural "${orig}s"\n` +
  forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('');

test('a later layer wins, but not with a blank, a draft or an obsolete entry', async () => {
  const project = createProject(
    { catalogs },
    {
      'cart/de.po': po({ a: 'cart', b: 'cart', c: 'cart', d: 'cart' }),
      'locale/de.po': `${po({ a: 'shop', b: '' })}
#, fuzzy\nmsgid "c"\nmsgstr "shop"\n\n#, fuzzy\nmsgid "e"\nmsgstr "shop"\n\n#~ msgid "d"\n#~ msgstr "shop"\n`,
    },
  );
  const files = await project.compile();
  expect(messages(files)).toMatchObject({ a: 'shop', b: 'cart', c: 'cart', d: 'cart' });
  expect(messages(files)).not.toHaveProperty('e');
  expect(await project.compile()).toEqual(files);
});

test("a lower layer's plural forms are put in the order of the winning rule", async () => {
  const project = createProject(
    { catalogs },
    {
      'cart/lv.po': plural(
        'nplurals=3; plural=n==1 ? 0 : n ? 1 : 2;',
        'item',
        'one',
        'many',
        'none',
      ),
      'locale/lv.po': plural('nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;', 'day', '0', '1', '2'),
    },
  );
  expect(messages(await project.compile(), 'lv')).toEqual({ day: '0|1|2', item: 'none|one|many' });
});

test("a row's own text stays out", async () => {
  const context = JSON.stringify('row:["public","product","name","1"]');
  const files = { 'locale/de.po': `msgctxt ${context}\nmsgid "Chair"\nmsgstr "Stuhl"\n` };
  expect((await createProject({}, files).compile())['translations.sql']).not.toContain('Chair');
});

test('a bad plural rule and a missing folder are named', async () => {
  const bad = plural('nplurals=2; plural=exit();', 'day', 'Tag', 'Tage');
  await expect(createProject({}, { 'locale/de.po': bad }).compile()).rejects.toThrow(
    /de\.po: Plural-Forms .* is not valid/,
  );
  await expect(createProject({ catalogs }).compile()).rejects.toThrow('"cart" does not exist');
});

test('with no catalogs there is SQL that loads nothing, and no language appears', async () => {
  const files = await createProject({ languages: [] }).compile();
  expect(Object.keys(files)).toEqual(['translations.sql', 'translations-migration.sql']);
  expect(files['translations.sql']).toMatch(/no translations[^]*^\\set ON_ERROR_STOP[^]*^commit;/m);
  expect(files['translations-migration.sql']).not.toMatch(/^(\\|commit|begin isolation)/m);
});

test("the package's messages are the lowest layer, and stay out of the database", async () => {
  const own = (await readLayer(PACKAGE_LAYER)).translations.get('de');
  const [first, second] = own.entries.filter(({ context, plural }) => !context && !plural);
  const project = createProject(
    { catalogs: [{ name: 'shop' }] },
    { 'locale/de.po': po({ [first.orig]: 'mine' }) },
  );
  await project.update();
  const files = await project.compile();
  expect(messages(files)).toMatchObject({ [first.orig]: 'mine', [second.orig]: second.forms[0] });
  expect(files['translations.sql']).toContain('translations into de (1)');
});
