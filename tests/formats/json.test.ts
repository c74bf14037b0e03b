import { expect, test } from 'vitest';
import { pairs, read, triples } from './helpers.js';

test.each([
  '{ "yes": "ja" }',
  '\ufeff// a note\r\n{ "yes": "ja", "yes": "ja", }',
  '{ "de": { "yes": "ja" } }',
  '[{ "orig": "yes", "trans": "ja", "context": null, "fuzzy": false }]',
  '[{ "Source": "yes", "Target": "ja", "extra": {} }]',
  '[{ "en": "yes", "de": "ja" }]',
  '{ "locale": "de", "translations": { "yes": "ja" } }',
])('reads %j', async (content) => {
  expect(await triples('de.json', content)).toEqual([['de', 'yes', 'ja']]);
});

test('no key is special in a flat object', async () => {
  const content =
    '{ "__proto__": "a", "constructor": "b", "lang": "c", "entries": "d", "1": 1.50, "no": null }';
  expect(await pairs('a.json', content)).toEqual([
    ['__proto__', 'a'],
    ['constructor', 'b'],
    ['lang', 'c'],
    ['entries', 'd'],
    ['1', '1.50'],
    ['no', ''],
  ]);
});

test("reads gettext.js's header, contexts and plurals", async () => {
  const rule = 'nplurals=2; plural=n>1;';
  const content = JSON.stringify({
    '': { language: 'fr', 'plural-forms': rule },
    'zoo\x04cat': ['chat', 'chats'],
  });
  const { entries, rules } = await read('a.json', content, {});
  expect(entries).toMatchObject([
    { lang: 'fr', context: 'zoo', orig: 'cat', forms: ['chat', 'chats'] },
  ]);
  expect(rules.byLanguage.get('fr').pluralForms).toBe(rule);
});

test.each([
  ['{\n"a": "b",\n"a": "c" }', /a.json:3: "a" has two different.*a.json:2/],
  ['[\n{ "orig": "a", "trans": "b", "trans": "c" }]', /a.json:2: "trans" is given twice/],
  ['{\n"a": "b', /a.json:2: not valid JSON/],
  ['{\n"menu": { "open": true } }', /a.json:2: "menu.open" is true, which is no text/],
  ['{ "a.b": "x",\n"a": { "b": "y" } }', /a.json:2: "a.b" has two different/],
  ['{\n"a": "\\u0000" }', /a.json:2: .*NUL/],
  ['{\n"a": "\\ud83d" }', /a.json:2: .*surrogate/],
  ['[{ "name": "a" }]', /a.json:1: the items lack orig or trans/],
  ['"text"', /no catalog/],
  ['['.repeat(100_000), /nested too deeply/],
])('refuses broken file %#', async (content, cause) => {
  await expect(read('a.json', content)).rejects.toThrow(cause);
});
