import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { writeMo } from '../../src/catalog/formats/mo.js';
import { translationsFromFiles } from '../../src/catalog/load-translations.js';
import {
  _,
  __,
  currentTranslator,
  fillPlaceholders,
  N_,
  negotiate,
  ngettext,
  npgettext,
  pgettext,
  translationsFromCatalogs,
  withTranslator,
} from '../../src/client/index.js';
import { createFolder } from '../harness/fixtures.js';

const entry = (orig: string, forms: string[], more = {}) => ({ context: '', orig, forms, ...more });
const german = {
  lang: 'de',
  entries: [
    entry('day', ['Tag', 'Tage'], { plural: 'days' }),
    entry('day', ['Schicht', 'Schichten'], { context: 'work', plural: 'days' }),
    entry('night', ['Nacht']),
  ],
};
const french = { lang: 'fr', entries: [entry('day', ['jour'])] };

test('the bare marks follow their own request, and give the source outside one', async () => {
  const translations = translationsFromCatalogs([german, french]);
  const read = () =>
    [
      currentTranslator().lang,
      N_('day'),
      _('day'),
      __('day'),
      pgettext('work', 'day'),
      ngettext('day', 'days', 2),
      npgettext('work', 'day', 'days', 2n),
    ].join();
  const request = (lang: string, delay: number) =>
    withTranslator(translations.translator(lang), () => setTimeout(delay).then(read));
  const requests = Promise.all([request('de-at', 10), request('fr', 1)]);
  expect(read()).toBe('en,day,day,day,day,days,days');
  expect(await requests).toEqual([
    'de_AT,day,Tag,Tag,Schicht,Tage,Schichten',
    'fr,day,jour,jour,day,jour,days',
  ]);
});

test('a later catalog wins with what it has translated, and each keeps its rule', () => {
  const later = {
    lang: 'DE',
    pluralForms: 'nplurals=2; plural=n==1',
    entries: [
      entry('week', ['Wochen', 'Woche']),
      entry('night', ['Abend']),
      entry('day', ['fuzzy'], { fuzzy: true }),
      entry('day', ['obsolete'], { obsolete: true }),
      entry('day', ['']),
    ],
  };
  const earlier = { ...german, pluralForms: 'nplurals=2; plural=n!=1' };
  const { _, ngettext } = translationsFromCatalogs([earlier, later]).translator('de');
  expect([_('night'), ngettext('day', 'days', 1), ngettext('week', 'weeks', 1)]).toEqual([
    'Abend',
    'Tag',
    'Woche',
  ]);
});

test('a catalog may hold several languages, and a template none', () => {
  const sheet = {
    entries: [entry('day', ['dag'], { lang: 'nl' }), entry('day', ['día'], { lang: 'es' })],
  };
  const translations = translationsFromCatalogs([{ entries: [entry('day', [])] }, sheet], {
    defaultLanguage: 'es',
    fallbacks: new Map([['af', ['nl']]]),
  });
  expect(translations.languages).toEqual(['af', 'en', 'es', 'nl']);
  expect(['af', null].map(translations.translator).map((t) => [t.lang, t._('day')])).toEqual([
    ['af', 'dag'],
    ['es', 'día'],
  ]);
});

test('bad catalogs and options are refused with their cause', () => {
  expect(() => translationsFromCatalogs([{ entries: french.entries }])).toThrow('no language');
  expect(() => translationsFromCatalogs([{ ...french, lang: 'f r' }])).toThrow('"f r"');
  expect(() => translationsFromCatalogs([{ ...french, pluralForms: 'n' }])).toThrow(
    /catalog for fr.*Plural-Forms/,
  );
  expect(() => translationsFromCatalogs([], { defaultLanguage: '?' })).toThrow('defaultLanguage');
});

test('MO files load by their folder, and by domain if one is given', async () => {
  const folder = createFolder({
    'de-at/LC_MESSAGES/app.mo': writeMo(german),
    'de-at/LC_MESSAGES/other.mo': writeMo({ lang: 'de', entries: [entry('night', ['Abend'])] }),
    'de-at/LC_MESSAGES/._app.mo': 'left by a Mac',
    'fr/LC_MESSAGES/app.mo': writeMo({ entries: french.entries }),
    'sv/notes.txt': '',
    README: '',
  });
  const all = await translationsFromFiles(folder, { fallbacks: { fr: ['de_AT'] } });
  expect(all.languages).toEqual(['de_AT', 'en', 'fr']);
  expect(['day', 'night'].map(all.translator('fr')._)).toEqual(['jour', 'Abend']);
  const app = (await translationsFromFiles(pathToFileURL(folder), { domain: 'app' })).translator(
    'de_AT',
  );
  expect([app._('night'), app.npgettext('work', 'day', 'days', 2)]).toEqual(['Nacht', 'Schichten']);
});

test('a missing folder and a broken MO file are named', async () => {
  const folder = createFolder({ 'de/LC_MESSAGES/app.mo': writeMo(german).subarray(0, 60) });
  await expect(translationsFromFiles(folder)).rejects.toThrow(/app\.mo.*truncated/);
  await expect(translationsFromFiles(`${folder}/none`)).rejects.toThrow(/ENOENT.*none/);
});

test.each([
  ['de-AT,de;q=0.9,en;q=0.8', 'de'],
  ['en;q=0.1, pt', 'pt_BR'],
  ['de;q=0, de-CH, en;q=0.2', 'en'],
  ['zh-TW, *', null],
  [`${'xx,'.repeat(50)}de`, null],
  [undefined, null],
])('negotiate(%.40j) is %s', (header, best) => {
  expect(negotiate(header, ['en', 'DE', 'pt-br', 'zh'])).toBe(best);
});

test('placeholders are filled once, and the unknown ones stay', () => {
  const values = { name: '$& {n}', n: 0, größe: 2n, gone: undefined };
  expect(fillPlaceholders('{name} {n} {größe} {gone} {constructor} { n }', values)).toBe(
    '$& {n} 0 2 {gone} {constructor} { n }',
  );
});
