// Runs examples/shop, and on it the PostgREST functions of docs/integrations.md.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { listCategory, openShop, productPage, searchProducts } from '../../examples/shop/shop.js';
import { createDatabase } from '../harness/fixtures.js';

const names = (products) => products.map(({ name }) => name);

let owner, visitor;

beforeAll(async () => {
  const db = await createDatabase();
  ({ owner } = db);
  visitor = await db.login('visitor');
  await openShop(owner.client);
  await owner.run('grant select on category, product to public');
  await visitor.run('set i18n.lang = de');
});

test('a German visitor searches', async () => {
  const search = (...args) => searchProducts(visitor.client, ...args);
  expect(names(await search('Haus'))).toEqual(['Alte Häuser', 'Ein Haus für jeden Vogel']);
  expect(names(await search('Haus', { maxPrice: 20 }))).toEqual(['Ein Haus für jeden Vogel']);
  expect(await search('Haus', { page: 1 })).toEqual([]);
  expect(await search('run shoe')).toEqual([
    { name: 'Running shoes', lang: 'en', slug: 'running-shoes', category: 'Schuhe' },
  ]);
});

test('lists a category, and opens a product by its slug', async () => {
  expect(names(await listCategory(visitor.client, 2))).toEqual([
    'Alte Häuser',
    'Äpfel der Welt',
    'Ein Haus für jeden Vogel',
  ]);
  expect(await productPage(visitor.client, 'alte-haeuser')).toMatchObject({
    category: 'Bücher',
    slugs: { de: 'alte-haeuser', fr: 'vieilles-maisons' },
  });
  expect(await productPage(visitor.client, 'old-houses')).toBeUndefined();
  await expect(
    owner.run(`insert into product values (7, 1, 'Boots', 'wanderstiefel', 1)`),
  ).rejects.toMatchObject({ code: '23505' });
});

test("PostgREST's functions sort, search and embed in a read-only transaction", async () => {
  const page = readFileSync(new URL('../../docs/integrations.md', import.meta.url), 'utf8');
  const blocks = page.matchAll(/```sql\n(create function public\.(?:sorted|v_category)[^`]+)```/g);
  for (const [, sql] of blocks) await owner.run(sql);
  await visitor.run('begin read only');
  expect(
    await visitor.column(`select id from sorted_products(
      filter => '{"category_id": 2}', after => '{"l10n_name": "Alte Häuser", "id": 3}')`),
  ).toEqual([6, 4]);
  expect(
    await visitor.column(`select category.l10n_name
      from search_products(query => 'creme') as product, v_category(product) as category`),
  ).toEqual(['Lebensmittel']);
  await visitor.run('commit');
});

test('no function that runs as the owner takes the search_path of its caller', async () => {
  expect(
    await owner.column(`select distinct array_to_string(proconfig, ' ') ~ 'search_path=pg_catalog'
      from pg_proc where prosecdef`),
  ).toEqual([true]);
});
