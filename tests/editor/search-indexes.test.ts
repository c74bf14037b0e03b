import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { searchIn } from '../../src/editor/search.js';
import { Parameters } from '../../src/forms/automatic/sql.js';
import { createDatabase } from '../harness/fixtures.js';

test('the trigram indexes of docs/editor.md fit the search', async () => {
  const db = await createDatabase();
  await db.install();
  await db.owner.run(
    /create extension pg_trgm[^`]+/.exec(readFileSync('docs/editor.md', 'utf8'))[0],
  );
  await db.owner.run('set enable_seqscan = off');
  const search = await searchIn(db.owner.client, 'Möbel');
  for (const [table, column] of [
    ['keys', 'orig'],
    ['keys', 'plural'],
    ['translations', 'trans'],
  ]) {
    const parameters = new Parameters();
    const query = `select from i18n.i18n_${table} where ${search(parameters)(column)}`;
    expect((await db.owner.column(`explain ${query}`, parameters.values)).join('\n')).toMatch(
      /Index Cond: .*%mobel%/,
    );
  }
});
