import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkConfig } from '../../generator/config/check-config.js';
import { configJsonSchema } from '../../generator/config/schema.js';

function problems(config) {
  try {
    checkConfig(config);
    return [];
  } catch (error) {
    return error.message
      .split('\n')
      .slice(1)
      .map((line) => line.trim());
  }
}

const table = (options) => ({ tables: [{ table: 't', translate: ['a'], ...options }] });

test('fills in the defaults and normalizes tags', () => {
  expect(
    checkConfig({ languages: ['de-at'], fallbacks: { GSW: ['de_ch.UTF-8'] }, ...table() }),
  ).toMatchObject({
    sourceLanguage: 'en',
    languages: ['de_AT'],
    fallbacks: new Map([['gsw', ['de_CH']]]),
    roles: { reader: 'public' },
    tables: [
      { schema: 'public', view: 'v_t', translate: [{ column: 'a', as: 'l10n_a', context: '' }] },
    ],
  });
});

describe('names the path and a fix of', () => {
  test.each([
    ['no tables', {}, /^tables: is missing\. Add it as a list/],
    ['a config that is no object', [], /^the config: is a list\. Write an object/],
    ['a misspelt key', { tables: [], langauges: [] }, /^langauges: .*Did you mean "languages"/],
    [
      'an unknown key',
      { tables: [], roles: { superhero: 'x' } },
      /^roles\.superhero: .*reader, translator/,
    ],
    [
      'a key in a column',
      table({ translate: [{ column: 'a', contxt: 'x' }] }),
      /translate\[0\]\.contxt: .*"context"/,
    ],
    [
      'a column of the wrong type',
      table({ translate: [3] }),
      /translate\[0\]: .*a string or an object/,
    ],
    [
      'a column without its name',
      table({ translate: [{ as: 'b' }] }),
      /translate\[0\]\.column: is missing/,
    ],
    ['nothing to translate', table({ translate: [] }), /translate: is empty/],
    [
      'a bad tag',
      { tables: [], languages: ['de DE'] },
      /^languages\[0\]: "de DE" is not a language tag/,
    ],
    [
      'a bad fallback key',
      { tables: [], fallbacks: { 'x y': ['de'] } },
      /^fallbacks\["x y"\]: .*not a language/,
    ],
    [
      'one language twice',
      { tables: [], languages: ['de_AT', 'de-at'] },
      /^languages\[1\]: .*duplicate/,
    ],
    [
      'a bad language of a role',
      { tables: [], roles: { byLanguage: { 'x y': 'a' } } },
      /^roles\.byLanguage\["x y"\]: .*not a language/,
    ],
    [
      'two roles for one language',
      { tables: [], roles: { byLanguage: { fr: 'a', FR: 'b' } } },
      /^roles\.byLanguage\.FR: .*Name one role/,
    ],
    [
      'one fallback key twice',
      { tables: [], fallbacks: { de: [], DE: [] } },
      /^fallbacks\.DE: .*Merge/,
    ],
    [
      'a cycle',
      { tables: [], fallbacks: { nb: ['nn'], nn: ['da'], da: ['NB'] } },
      /cycle: nb → nn → da → nb/,
    ],
    ['a fallback to itself', { tables: [], fallbacks: { de: ['de'] } }, /cycle: de → de/],
    ['a long name', table({ view: 'ä'.repeat(32) }), /view: is longer than .* 63 bytes/],
    ['a long derived view', table({ table: 't'.repeat(62) }), /view: the derived name .* 64 bytes/],
    [
      'a long derived column',
      table({ translate: ['ä'.repeat(30)] }),
      /translate\[0\]\.as: .* 65 bytes/,
    ],
    ['a NUL', table({ table: 'a\0b' }), /table: holds a NUL/],
    ['one column twice', table({ translate: ['a', 'a'] }), /translate\[1\]: .*duplicate/],
    ['an alias that is a column', table({ columns: ['l10n_a'] }), /as: "l10n_a" clashes/],
    [
      'an alias that is its source',
      table({ translate: [{ column: 'a', as: 'a' }] }),
      /as: "a" clashes/,
    ],
    ['a view named like a table', table({ view: 't' }), /view: .* clashes with the table/],
    [
      'one view twice',
      { tables: [...table().tables, ...table().tables] },
      /^tables\[1\]\.view: .*duplicate/,
    ],
    ['an option without a key', table({ indexed: true }), /indexed: needs the table's primary key/],
    ['a reserved schema', table({ schema: 'i18n' }), /schema: "i18n" is reserved/],
    ['an unknown compat', { tables: [], compat: 'odoo' }, /^compat: .*Write "gnumed"/],
    ['a bad timeout', { tables: [], lockTimeout: "1'; --" }, /^lockTimeout: is not a duration/],
  ])('%s', (_, config, expected) => {
    expect(problems(config)).toEqual([expect.stringMatching(expected)]);
  });
});

test('reports problems of shape and of meaning at once', () => {
  const paths = problems({
    sourceLanguage: 'e',
    fallbacks: { de: ['fr'], fr: ['de', 7] },
    colour: 'blue',
    tables: [
      { table: 't', translate: ['a', 'a', 5], perRow: 'yes', extra: 1 },
      { table: 't', translate: ['b'] },
      null,
    ],
  }).map((line) => line.split(':')[0]);
  expect(paths.sort()).toEqual([
    'colour',
    'fallbacks.de',
    'fallbacks.fr[1]',
    'sourceLanguage',
    'tables[0].extra',
    'tables[0].perRow',
    'tables[0].translate[1]',
    'tables[0].translate[2]',
    'tables[1].view',
    'tables[2]',
  ]);
});

test('a child may be the fallback of its parent', () => {
  expect(problems({ tables: [], fallbacks: { pt: ['pt_BR'] } })).toEqual([]);
});

test('config.schema.json is current (make json-schema)', () => {
  expect(JSON.parse(readFileSync('config.schema.json', 'utf8'))).toEqual(configJsonSchema());
});
