// The translator in memory and the SQL must answer alike.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Config } from '../../generator/config/schema.js';
import { translationsFromCatalogs, translationsFromDatabase } from '../../src/client/index.js';
import { createDatabase } from '../harness/fixtures.js';

const LANGUAGES =
  'en en_GB de de_AT de_CH de@formal gsw fr pl pt pt_BR ja zh zh_TW zh_Hant sr sr@latin klg es_419 es_AR no nn iw de_x_acme'.split(
    ' ',
  );
const TAGS = [
  ...LANGUAGES,
  ...'DE-at gsw_CH de_AT@formal zh-Hant-TW zh-HK sr-Latn en-US sv es-MX nb-NO he ht hi-Latn pt-AO deu sr-ME * é'.split(
    ' ',
  ),
];
const RULES = ['nplurals=3; plural=n%4', 'nplurals=2; plural=2/n', 'nplurals=1; plural=0'];
const [CONTEXTS, ORIGS, COUNTS] = [
  ['', 'c'],
  ['a', 'constructor'],
  [0, 1, 2, 5, -21],
];

const CONFIGS: Omit<Config, 'tables'>[] = [
  {},
  {
    defaultLanguage: 'de_AT',
    fallbacks: { gsw: ['de_CH', 'pl'], de: ['fr'], pt: ['en_GB', 'ja'] },
  },
  {
    sourceLanguage: 'pt_BR',
    defaultLanguage: 'gsw',
    languages: ['sv'],
    fallbacks: { gsw: ['de_AT@formal'], de_AT: ['zh_TW'], klg: ['pt'] },
  },
];

const entries = fc
  .uniqueArray(
    fc.record({
      lang: fc.constantFrom(...LANGUAGES),
      context: fc.constantFrom(...CONTEXTS),
      orig: fc.constantFrom(...ORIGS),
      filled: fc.array(fc.constantFrom(true, true, true, false), { minLength: 1, maxLength: 4 }),
      fuzzy: fc.constantFrom(false, false, false, true),
    }),
    {
      selector: ({ lang, context, orig }) => `${lang} ${context} ${orig}`,
      maxLength: 40,
      size: 'max',
    },
  )
  .map((list) =>
    list.map(({ filled, ...entry }) => ({
      ...entry,
      forms: filled.map((has, form) =>
        has ? `${entry.lang} ${entry.context} ${entry.orig} ${form}` : '',
      ),
    })),
  );
const rules = fc.dictionary(fc.constantFrom(...LANGUAGES), fc.constantFrom(...RULES), {
  maxKeys: 4,
});
const weights = fc.constantFrom(
  '',
  '',
  ';q=0',
  ';q=0.5',
  ' ; Q=0.50 ',
  ';q=0.9',
  ';q=1.',
  ';q=x',
  ';',
  '\u00a0',
);
const header = fc
  .array(fc.tuple(fc.constantFrom('', ' ', '\t'), fc.constantFrom(...TAGS), weights), {
    maxLength: 5,
  })
  .map((items) => items.map((item) => item.join('')).join(','));

test.each(CONFIGS)('with the config %j', async (config) => {
  const db = await createDatabase();
  await db.install({ ...config, tables: [] });
  const { owner } = db;
  const inputs = [
    entries,
    rules,
    fc.shuffledSubarray([...TAGS, null], { minLength: 6, maxLength: 6 }),
    fc.array(header, { minLength: 20, maxLength: 20 }),
  ] as const;

  await fc.assert(
    fc.asyncProperty(...inputs, async (entries, rules, tags, headers) => {
      await owner.run('delete from i18n.i18n_translations; delete from i18n.i18n_plural_rules');
      await owner.run('insert into i18n.i18n_plural_rules select * from json_each_text($1)', [
        JSON.stringify(rules),
      ]);
      await owner.run(
        `insert into i18n.i18n_translations (lang, context, orig, fuzzy, trans, plurals)
         select lang, context, orig, fuzzy, forms[1], forms[2:]
         from json_to_recordset($1) as entry (lang text, context text, orig text, fuzzy boolean, forms text[])`,
        [JSON.stringify(entries)],
      );
      const answers = await owner.rows(
        `select tag, context, orig, n, array[i18n._(orig, tag), i18n.pgettext(context, orig, tag),
           i18n.ngettext(orig, 'many', n, tag), i18n.npgettext(context, orig, 'many', n, tag)] as texts
         from unnest($1::text[]) as tag, unnest($2::text[]) as context, unnest($3::text[]) as orig, unnest($4::integer[]) as n`,
        [tags, CONTEXTS, ORIGS, COUNTS],
      );
      const negotiated = await owner.column('select i18n.negotiate(unnest($1::text[]))', [headers]);
      const languages = await owner.value('select i18n.available_languages()');

      const catalogs = LANGUAGES.map((lang) => ({
        lang,
        pluralForms: rules[lang],
        entries: entries.filter((entry) => entry.lang === lang),
      }));
      for (const translations of [
        await translationsFromDatabase(owner.client),
        translationsFromCatalogs(catalogs, config),
      ]) {
        expect(translations.languages).toEqual(languages);
        expect(headers.map(translations.negotiate)).toEqual(negotiated);
        expect(
          answers.map((question) => {
            const { tag, context, orig, n } = question;
            const { _, pgettext, ngettext, npgettext } = translations.translator(tag);
            const texts = [
              _(orig),
              pgettext(context, orig),
              ngettext(orig, 'many', n),
              npgettext(context, orig, 'many', n),
            ];
            return { ...question, texts };
          }),
        ).toEqual(answers);
      }
    }),
    { seed: 3, numRuns: 20 },
  );
});
