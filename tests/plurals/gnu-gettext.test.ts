// GNU gettext is the reference for both the SQL and the TypeScript.
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../generator/language/plurals/built-in.js';
import { builtInPluralForms, parsePluralForms } from '../../generator/language/plurals/index.js';
import { createDatabase, createFolder, hasProgram, runProgram } from '../harness/fixtures.js';
import type { Session } from '../harness/fixtures.js';
import { expressions } from './expressions.js';

const FORMS = 12;
const TEMPLATE = `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n
msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n`;

/** Each form is its own number. A division by zero kills ngettext, and gives undefined here. */
async function inGettext(header: string, ns: bigint[]) {
  const forms = Array.from({ length: FORMS }, (_, form) => `msgstr[${form}] "${form}"`);
  const folder = createFolder({
    'xx/LC_MESSAGES/t.po': `msgid ""\nmsgstr "Plural-Forms: ${header}\\n"\n
msgid "a"\nmsgid_plural "b"\n${forms.join('\n')}\n`,
  });
  const script = 'msgfmt -o t.mo t.po && for n; do ngettext -d t a b "$n"; echo; done';
  const { stdout } = await runProgram('sh', ['-c', script, 'sh', ...ns.map(String)], {
    cwd: join(folder, 'xx/LC_MESSAGES'),
    env: { TEXTDOMAINDIR: folder, LANGUAGE: 'xx', LC_ALL: 'C.UTF-8' },
  });
  return stdout.split('\n', ns.length).map((line) => (line ? Number(line) : undefined));
}

describe.skipIf(!hasProgram('ngettext') || !hasProgram('msginit'))('as GNU gettext', () => {
  let owner: Session;

  beforeAll(async () => {
    const db = await createDatabase();
    await db.install();
    owner = db.owner;
    await owner.run(`insert into i18n.i18n_translations (lang, orig, trans, plurals)
      values ('xx', 'a', '0', array(select generate_series(1, ${FORMS - 1})::text))`);
  });

  async function expectSameForms(header: string, ns: bigint[]) {
    const expected = (await inGettext(header, ns)).map((form) => form ?? 0);
    await owner.run(
      `insert into i18n.i18n_plural_rules values ('xx', $1)
       on conflict (lang) do update set plural_forms = excluded.plural_forms`,
      [header],
    );
    const query = `select i18n.ngettext('a', 'b', n, 'xx')::integer from unnest($1::bigint[]) as n`;
    expect(await owner.column(query, [ns]), header).toEqual(expected);
    expect(ns.map(parsePluralForms(header).select), header).toEqual(expected);
  }

  test.each(['pl', 'ru', 'ar', 'ja'])('the rule of %s selects for 0 to 200', (lang) =>
    expectSameForms(
      builtInPluralForms(lang)!,
      Array.from({ length: 201 }, (_, n) => BigInt(n)),
    ),
  );

  test('any expression selects', () =>
    fc.assert(
      fc.asyncProperty(expressions, (expression) =>
        expectSameForms(`nplurals=${FORMS - 1}; plural=(${expression}) % ${FORMS + 1};`, [
          ...[0n, 1n, 2n, 7n],
          ...[2n ** 32n, 2n ** 63n - 1n],
        ]),
      ),
      { seed: 3, numRuns: 100 },
    ));

  test('the built-in rules are those of msginit', async () => {
    const cwd = createFolder({ 't.pot': TEMPLATE });
    const known =
      'be bg cs da de el eo es et fi fo fr ga he hr hu it ja ko lt lv nb nl pl pt pt_BR ro ru sk sl sr sv tr uk vi';
    // One language for each of our rules is enough, since the others share its text.
    const samples = BUILT_IN_RULES.flatMap(
      ([, tags]) => tags.find((tag) => known.split(' ').includes(tag)) ?? [],
    );
    expect(samples).toHaveLength(11);
    for (const lang of samples) {
      const args = ['--no-translator', '--no-wrap', '-i', 't.pot', '-o', '-', '-l', lang];
      const { stdout } = await runProgram('msginit', args, { cwd });
      expect(stdout).toContain(`"Plural-Forms: ${builtInPluralForms(lang)}\\n"`);
    }
  });
});
