import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { literal } from '../../generator/text/quote.js';
import { scanSql } from '../../src/catalog/extract/sql.js';
import { createDatabase } from '../harness/fixtures.js';

let db;
beforeAll(async () => void (db = await createDatabase()));

const extracted = (sql) => scanSql(`select _(${sql});`).marks.map(({ orig }) => orig);

test.each([
  String.raw`'it''s c:\'`,
  String.raw`E'a\n\t\b\f\\ \' '' \q \101 \x41 \303\244 \xc3\xa4 \u00e4 \U0001F600 \ud83d\ude00'`,
  String.raw`U&'\00e4 \+01F600 \\ '''`,
  String.raw`u&'!00e4 !! \' uescape '!'`,
  `N'national'`,
  `'one '\n  'two'`,
  `'one ' -- it's a note\n\n  -- and another\n 'two'`,
  `E'one\\n'\n'two\\n'`,
  `$$it's$$`,
  `$a$ $$ $b$ \\n $a$`,
])('reads %s as PostgreSQL does', async (sql) => {
  expect(extracted(sql)).toEqual([await db.owner.value(`select (${sql})::text`)]);
});

test('reads back any quoted text', () => {
  const unit = fc.constantFrom(...'\'"\\$-/*\n\r\t ;_()aä😀E');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      expect(extracted(literal(text))).toEqual([text]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
