import { PGlite } from '@electric-sql/pglite';
import { expect, test } from 'vitest';
import { generate } from '../../generator/generate.js';
import { defer } from '../harness/fixtures.js';
import {
  AUSTRIAN_READING,
  readShop,
  SHOP_CONFIG,
  SHOP_ROWS,
  SHOP_TABLES,
  SHOP_TRANSLATIONS,
} from './shop.js';

// PGlite has no German collation, so it sorts by its default one.
const READING = { ...AUSTRIAN_READING, products: ['Sessel', 'Stuhl', 'Äpfelchen'] };

test('the install runs on PGlite, translates, and runs again', async () => {
  const pglite = await PGlite.create();
  defer(() => pglite.close());
  const reader = { rows: async (sql) => (await pglite.query(sql)).rows };
  const install = generate(SHOP_CONFIG)['migration.sql'];

  await pglite.exec(SHOP_TABLES + SHOP_ROWS);
  await pglite.exec(install);
  await pglite.exec(SHOP_TRANSLATIONS);
  expect(await readShop(reader)).toEqual(READING);

  await pglite.exec(install);
  expect(await readShop(reader)).toEqual(READING);
  await pglite.exec(`set i18n.lang = 'fr'`);
  expect(await readShop(reader)).toMatchObject({ colours: ['rouge', 'purple', 'teal'] });
});
