import { describe, expect, test } from 'vitest';
import { pairs, read, triples } from './helpers.js';

const json = JSON.stringify;

describe('nested keys', () => {
  test.each([
    [
      { menu: { open: 'Öffnen', file: { new: 'Neu' } } },
      { 'menu.open': 'Öffnen', 'menu.file.new': 'Neu' },
    ],
    [
      { messages: { sent: 'Gesendet' }, Save: 'Speichern' },
      { 'messages.sent': 'Gesendet', Save: 'Speichern' },
    ],
    [
      { language: 'Sprache', messages: { a: 'b' } },
      { language: 'Sprache', 'messages.a': 'b' },
    ],
    [
      { entries: [], Save: 'Speichern' },
      { entries: undefined, Save: 'Speichern' },
    ],
    [
      { week: { days: ['Mo', 'Di'] }, tips: [{ a: 'b' }] },
      { 'week.days.0': 'Mo', 'week.days.1': 'Di', 'tips.0.a': 'b' },
    ],
    [{ de: { translation: { menu: { open: 'Öffnen' } } } }, { 'menu.open': 'Öffnen' }],
    [{ '@me': 'ich' }, { '@me': 'ich' }],
  ])('%j', async (content, expected) => {
    expect(await pairs('a.json', json(content))).toEqual(
      Object.entries(expected).map(([key, text]) => (text ? [key, text] : [key])),
    );
  });

  test.each([
    { lang: 'de', messages: { yes: 'ja' }, Save: 'Speichern' },
    { entries: [{ orig: 'yes', trans: 'ja' }], Save: 'Speichern' },
    { version: 2, de: { yes: 'ja' } },
  ])('what stands beside the texts of %j is named', async (content) => {
    const { entries, warnings } = await read('a.json', json(content));
    expect(entries).toMatchObject([{ orig: 'yes', forms: ['ja'] }]);
    expect(warnings).toEqual([expect.stringMatching(/a.json:1: "(Save|version)" .* ignored/)]);
  });
});

describe("i18next's plurals", () => {
  const named = (...names) => Object.fromEntries(names.map((name) => [`x_${name}`, name]));

  test.each([
    ['de', named('other', 'one'), ['one', 'other']],
    ['fr', named('one', 'other'), ['one', 'other']],
    ['pl', named('many', 'few', 'one'), ['one', 'few', 'many']],
    ['cs', named('one', 'few', 'other'), ['one', 'few', 'other']],
    ['ru', named('one', 'other'), ['one', 'other', 'other']],
    ['ja', named('other'), ['other']],
    [
      'ar',
      named('other', 'many', 'few', 'two', 'one', 'zero'),
      ['zero', 'one', 'two', 'few', 'many', 'other'],
    ],
    ['de', { x: 'one', x_plural: 'other' }, ['one', 'other']],
  ])('in %s, %j is one entry', async (lang, content, forms) => {
    const { entries, warnings } = await read(`${lang}.json`, json({ a: content }), {});
    expect(entries).toMatchObject([{ lang, orig: 'a.x', forms }]);
    expect(warnings).toEqual([]);
  });

  test.each([
    named('one', 'two'),
    named('other'),
    { x: 'Geschlecht', x_other: 'Divers' },
    named('ordinal_one', 'ordinal_other'),
  ])('%j only looks like one', async (content) => {
    expect(await pairs('a.json', json(content))).toEqual(Object.entries(content));
  });

  test('a text that the rule has no form for is kept as a comment, with a warning', async () => {
    const { entries, warnings } = await read('a.json', json(named('zero', 'one', 'other')));
    expect(entries).toMatchObject([{ forms: ['one', 'other'], comment: 'x_zero: zero' }]);
    expect(warnings).toEqual([expect.stringContaining('no form for "x_zero"')]);
  });
});

test.each([
  ['app_de.arb', { '@@locale': 'de' }, 'de'],
  ['a.json', { '@@locale': 'de', '@@last_modified': '2024' }, 'de'],
  ['my_app_de_AT.arb', {}, 'de_AT'],
])('reads %s as ARB', async (name, head, lang) => {
  const content = {
    ...head,
    hello: 'Hallo',
    '@hello': { description: 'On top', placeholders: {} },
  };
  const { entries, warnings } = await read(name, json(content), {});
  expect(entries).toMatchObject([
    { lang, orig: 'hello', forms: ['Hallo'], sourceComment: 'On top' },
  ]);
  expect(warnings).toEqual([]);
});

describe('Jed and po2json', () => {
  const rule = 'nplurals=2; plural=n>1;';
  const head = { domain: 'shop', lang: 'fr', plural_forms: rule };
  const old = { '': head, yes: [null, 'oui'], 'zoo\x04cat': ['cats', 'chat', 'chats'] };
  const recent = { '': head, yes: ['oui'], 'zoo\x04cat': ['chat', 'chats'] };
  const parsed = {
    headers: { Language: 'fr', 'Plural-Forms': rule },
    translations: {
      '': { '': { msgid: '', msgstr: ['Language: fr'] }, yes: { msgid: 'yes', msgstr: ['oui'] } },
      zoo: {
        cat: { msgctxt: 'zoo', msgid: 'cat', msgid_plural: 'cats', msgstr: ['chat', 'chats'] },
      },
    },
  };

  test.each([
    ['raw', old, 'cats'],
    ['jed', { domain: 'shop', locale_data: { shop: old } }, 'cats'],
    ['jed1.x', { domain: 'messages', locale_data: { messages: recent } }, undefined],
    ['bare domains', { shop: recent }, undefined],
    ['gettext-parser', parsed, 'cats'],
  ])('%s', async (_, content, plural) => {
    const { entries, rules, warnings } = await read('a.json', json(content), {});
    expect(entries).toMatchObject([
      { lang: 'fr', orig: 'yes', forms: ['oui'] },
      { context: 'zoo', orig: 'cat', forms: ['chat', 'chats'] },
    ]);
    expect(entries[1].plural).toBe(plural);
    expect(rules.byLanguage.get('fr').pluralForms).toBe(rule);
    expect(warnings).toEqual([]);
  });

  test('with only plurals, the length of the lists tells', async () => {
    const content = { '': head, cat: ['cats', 'chat', 'chats'] };
    expect(await pairs('fr.json', json(content), {})).toEqual([['cat', 'chat', 'chats']]);
  });
});

test("reads Symfony's CSV, which has no header, by its name", async () => {
  const content = 'yes;ja\n"a; b";c\n';
  expect(await triples('messages.de.csv', content)).toEqual([
    ['de', 'yes', 'ja'],
    ['de', 'a; b', 'c'],
  ]);
  expect((await read('messages.de.csv', content)).warnings).toEqual([
    expect.stringContaining('has no header'),
  ]);
  await expect(read('de.csv', content)).rejects.toThrow('found no header');
});

test.each([
  ['de.po', 'de_DE', /stored as de_DE, for readers of de_DE only: those of de will not.*--lang de/],
  ['de_AT/LC_MESSAGES/a.po', 'de', /stored as de, for all readers of de, those of de_AT among/],
])('%s with the header %s says who will read it', async (name, lang, warning) => {
  const content = `msgid ""\nmsgstr "Language: ${lang}\\n"\n\nmsgid "yes"\nmsgstr "ja"\n`;
  expect(await read(name, content, {})).toMatchObject({
    entries: [{ lang }],
    warnings: [expect.stringMatching(warning)],
  });
});
