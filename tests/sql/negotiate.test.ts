import { expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';

const db = await createDatabase();
await db.install({ languages: ['de', 'pl'], fallbacks: { gsw: ['de'] }, tables: [] });
await db.owner.run(
  `select i18n.upd_tx(lang, 'a', 'b') from unnest('{de,de_AT,fr,pt_BR,zh}'::text[]) as lang`,
);

test.each([
  ['de-AT,de;q=0.9', 'de_AT'],
  ['de-CH', 'de'],
  ['fr;q=0.5, de ; q=0.8', 'de'],
  ['fr, de', 'fr'],
  ['it, en-US;q=0.8, de;q=0.5', 'en'],
  ['pl, fr;q=0.1', 'fr'],
  ['gsw-CH', 'gsw'],
  ['pt, en;q=0.5', 'pt_BR'],
  ['zh-TW', null],
  ['de-CH, de;q=0', null],
  ['*', null],
  [';;,q=,de;q=x,fr', 'fr'],
  ['', null],
  [null, null],
])('negotiate(%j) is %j', async (header, expected) => {
  expect(await db.owner.value('select i18n.negotiate($1)', [header])).toBe(expected);
});
