import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentText, ident, literal } from '../../generator/text/quote.js';
import { createDatabase } from '../harness/fixtures.js';

const db = await createDatabase();

const piece = fc.oneof(
  fc.constantFrom(
    ...`' " $$ $view$ $step$ % %I %1$s \\ \\\\ :var :'var' -- /* */ ; {{rows}} $& . ( E U& select`.split(
      ' ',
    ),
  ),
  fc.constantFrom(' ', '\n', '\r', '\t', '\x01', '\u2028'),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
);
const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
const name = text.filter((value) => value !== '' && Buffer.byteLength(value) <= 55);

test.each(['on', 'off'])(
  'a text and a name read back as they were, with standard_conforming_strings %s',
  async (mode) => {
    const session = await db.connect();
    // PostgreSQL 19 no longer has the other mode.
    await session.run(
      `select set_config('standard_conforming_strings', $1, false)
    where current_setting('server_version_num')::int < 190000`,
      [mode],
    );
    await fc.assert(
      fc.asyncProperty(text, name, async (value, column) => {
        const select = `select ${literal(value)} as ${ident(column)} -- ${commentText(value)}`;
        expect(select).not.toMatch(/[$\n\r]/);
        expect((await session.rows(select)).map(Object.entries)).toEqual([[[column, value]]]);
      }),
      { seed: 1, numRuns: 500 },
    );
  },
);

test('every keyword that needs quotes gets them', async () => {
  const keywords = await db.owner.column(`select word from pg_get_keywords() where catcode <> 'U'`);
  expect(keywords).toContain('lateral');
  expect(keywords.filter((word) => ident(word) === word)).toEqual([]);
});

test('what PostgreSQL cannot store is refused', () => {
  expect(() => literal('a\0b')).toThrow(/NUL/);
  expect(() => ident('\ud800')).toThrow(/surrogate/);
});

test('any names and context make a working view', async () => {
  const names = fc.uniqueArray(
    name.filter((value) => !value.startsWith('pg_')),
    { minLength: 6, maxLength: 6 },
  );
  await fc.assert(
    fc.asyncProperty(names, text, async ([schema, table, view, id, column, as], context) => {
      const quote = (value) => db.owner.client.escapeIdentifier(value);
      const config = {
        tables: [
          { schema, table, view, columns: [id, column], translate: [{ column, as, context }] },
        ],
      };
      await db.owner.run('begin');
      try {
        await db.owner.run(`create schema ${quote(schema)};
          create table ${quote(schema)}.${quote(table)} as select 1 as ${quote(id)}, 'one' as ${quote(column)}`);
        await db.install(config);
        const viewId = () =>
          db.owner.value('select $1::regclass::oid', [`${quote(schema)}.${quote(view)}`]);
        const firstId = await viewId();
        await db.install(config);
        expect(await viewId()).toBe(firstId);
        expect(await db.owner.rows('select orig, context from i18n.i18n_keys')).toEqual([
          { orig: 'one', context },
        ]);
        await db.owner.run(
          `select i18n.upd_tx('de', 'one', 'eins', $1), i18n.force_curr_lang('de')`,
          [context],
        );
        expect(await db.owner.rows(`table ${quote(schema)}.${quote(view)}`)).toEqual([
          { [id]: 1, [column]: 'one', [as]: 'eins' },
        ]);
      } finally {
        await db.owner.run('rollback');
      }
    }),
    { seed: 2, numRuns: 15 },
  );
});
