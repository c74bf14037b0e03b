import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUILT_IN_RULES, nearestPluralForms } from '../../generator/language/plurals/built-in.js';
import {
  builtInPluralForms,
  DEFAULT_PLURAL_FORMS,
  parsePluralForms,
} from '../../generator/language/plurals/index.js';
import { createDatabase, type Session } from '../harness/fixtures.js';
import { counts, expressions, tokenSoup } from './expressions.js';

let owner: Session;

beforeAll(async () => {
  const db = await createDatabase();
  await db.install();
  owner = db.owner;
});

const inSql = (header: string, ns: (number | bigint)[]) =>
  owner.column(
    `select i18n_lib.select_plural_form(postfix, form_count, n)
     from i18n_lib.parse_plural_forms($1), unnest($2::bigint[]) as n`,
    [header, ns],
  );
const inTypeScript = async (header: string, ns: (number | bigint)[]) =>
  ns.map(parsePluralForms(header).select);

describe.each([
  ['SQL', inSql],
  ['TypeScript', inTypeScript],
])('%s', (_name, select) => {
  test.each([
    ['1 + 2 * 3', 0, 7],
    ['9 - 3 - 2', 0, 4],
    ['8 / 4 / 2', 0, 1],
    ['7 / 2', 0, 3],
    ['1 || 0 && 0', 0, 1],
    ['2 == 2 < 3', 0, 0],
    ['!n + 1', 0, 2],
    ['!!n', 5, 1],
    ['5 && 7', 0, 1],
    ['1 ? 2 : 0 ? 3 : 4', 0, 2],
    ['1 ? 0 ? 2 : 3 : 4', 0, 3],
    ['n - 1 > 5', 0, 1],
    ['(n - 1) % 10', 0, 5],
    ['n * n + 3', 2n ** 32n, 3],
    ['18446744073709551618', 0, 2],
    ['010 - 8', 0, 2],
    ['n == 0 || 1 / n', 0, 1],
    ['(n && 1 / n) + 2', 0, 2],
    ['n ? 1 / n : 3', 0, 3],
    ['1 / n + 2', 0, 0],
    ['1 % n || 1', 0, 0],
    ['1 / n ? 1 : 2', 0, 0],
    ['n', 9, 9],
    ['n', 10, 0],
    ['n', -3, 3],
    ['n % 10', -(2n ** 63n), 8],
    [`${'('.repeat(900)}n${')'.repeat(900)}`, 4, 4],
  ])('%.40s at %s is form %s', async (expression, n, form) => {
    expect(await select(`nplurals=10; plural=${expression};`, [n])).toEqual([form]);
  });

  test.each([
    'nplurals=2;plural=n>1',
    ' nplurals = 2 ;\tplural = n>1 ;\n',
    'plural=n>1; nplurals=2;',
    'Plural-Forms: nplurals=2; plural=n>1\r\n',
    'nplurals=2; plural=n>1;\\n;',
  ])('reads %j', async (header) => {
    expect(await select(header, [0, 1, 2])).toEqual([0, 0, 1]);
  });

  test.each([
    ['nplurals=INTEGER; plural=EXPRESSION;', 'needs nplurals='],
    ['nplurals=0; plural=0;', 'from 1 to 100'],
    ['nplurals=99999999999; plural=0;', 'from 1 to 100'],
    ['nplurals=2;', 'needs plural='],
    ['nplurals=2; plural=;', 'incomplete'],
    ['nplurals=2; plural=(n > 1;', 'incomplete'],
    ['nplurals=2; plural=n ? 1;', 'incomplete'],
    ['nplurals=2; plural=n > 1);', 'unexpected ")"'],
    ['nplurals=2; plural=n = 1;', 'unexpected "="'],
    ['nplurals=2; plural=-n;', 'unexpected "-"'],
    ['nplurals=2; plural=(n ? 1) : 0;', 'unexpected ")"'],
    ['nplurals=2; plural=pg_sleep(9);', 'unexpected "p"'],
    ['nplurals=2; plural=n, process.exit();', 'unexpected ","'],
    [`nplurals=2; plural=${'!'.repeat(2000)}n`, 'longer than 2000'],
  ])('refuses %.50s', async (header, cause) => {
    await expect(select(header, [1])).rejects.toThrow(cause);
  });
});

test('both select the same form for any expression', async () => {
  const ns = fc.array(counts, { minLength: 6, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(expressions, ns, async (expression, ns) => {
      const header = `nplurals=90; plural=(${expression}) % 97;`;
      expect(await inSql(header, ns)).toEqual(await inTypeScript(header, ns));
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('both refuse the same headers for the same cause', async () => {
  const cause = ({ message }: Error) =>
    /its expression (is incomplete|has .*?".+?")/.exec(message)![0];
  await fc.assert(
    fc.asyncProperty(tokenSoup, async (soup) => {
      const header = `nplurals=9; plural=${soup}`;
      expect(await inSql(header, [2]).catch(cause)).toEqual(
        await inTypeScript(header, [2]).catch(cause),
      );
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('a fraction takes the form of 2', () => {
  const { select } = parsePluralForms(builtInPluralForms('ru')!);
  expect([1.5, 0.1, NaN, Infinity].map(select)).toEqual([1, 1, 1, 1]);
});

test('each built-in rule uses all of its forms', () => {
  for (const [header] of BUILT_IN_RULES) {
    const { count, select } = parsePluralForms(header);
    expect(new Set(Array.from({ length: 201 }, (_, n) => select(n))).size, header).toBe(count);
  }
});

test('a tag has the rule of its nearest parent, in any script', () => {
  expect(builtInPluralForms('pt-br')).toBe(builtInPluralForms('fr'));
  expect(builtInPluralForms('pt_PT')).toBe(DEFAULT_PLURAL_FORMS);
  expect(builtInPluralForms('sr@latin')).toBe(builtInPluralForms('ru'));
  expect(builtInPluralForms('zh_TW')).toBe('nplurals=1; plural=0;');
  expect(['klg_PLUTO', 'constructor', ''].filter(builtInPluralForms)).toEqual([]);
});

test('both find the same rule for a tag', async () => {
  const declared = new Map(
    ['pt', 'klg', 'sr@latin', 'de_AT'].map((tag, index) => [
      tag,
      `nplurals=${index + 7}; plural=n`,
    ]),
  );
  await owner.run(
    'insert into i18n.i18n_plural_rules select * from unnest($1::text[], $2::text[])',
    [[...declared.keys()], [...declared.values()]],
  );
  const tags = [...BUILT_IN_RULES.flatMap(([, tags]) => tags), 'klg', 'xx', '?'].flatMap((tag) =>
    ['', '-at', '_TW', '_RS@latin'].map((suffix) => tag + suffix),
  );
  expect(
    await owner.column('select i18n.plural_forms(tag) from unnest($1::text[]) as tag', [tags]),
  ).toEqual(tags.map((tag) => nearestPluralForms(tag, declared) ?? DEFAULT_PLURAL_FORMS));
});
