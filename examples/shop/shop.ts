// The queries behind a shop's pages. Each runs in the language of its connection.
import { readFile } from 'node:fs/promises';
import type { ClientBase } from 'pg';
import { generate } from 'pg-gettext';
import config from './pg-gettext.config.js';

export interface Product {
  name: string;
  /** For the `lang` attribute: an untranslated name is in English. */
  lang: string;
  slug: string;
  category: string;
}

const PAGE_SIZE = 20;

const COLUMNS = `product.l10n_name as name, product.name_lang as lang, product.l10n_slug as slug,
  category.l10n_name as category`;
const WITH_CATEGORY = 'join v_category as category on category.id = product.category_id';

export async function openShop(client: ClientBase): Promise<void> {
  const read = (name: string): Promise<string> => readFile(new URL(name, import.meta.url), 'utf8');
  await client.query(await read('schema.sql'));
  await client.query(generate(config)['migration.sql']);
  await client.query(await read('translations.sql'));
}

/** A join may change the order of the rows, so they are numbered first. */
export async function searchProducts(
  client: ClientBase,
  typed: string,
  { page = 0, maxPrice }: { page?: number; maxPrice?: number } = {},
): Promise<Product[]> {
  const { rows } = await client.query<Product>(
    `select ${COLUMNS}
    from i18n.search(null::v_product, $1, $2, skip => $3, filter => $4) with ordinality as product
    ${WITH_CATEGORY} order by product.ordinality`,
    [
      typed,
      PAGE_SIZE,
      page * PAGE_SIZE,
      maxPrice === undefined ? null : { price: { lte: maxPrice } },
    ],
  );
  return rows;
}

export async function listCategory(client: ClientBase, categoryId: number): Promise<Product[]> {
  const { rows } = await client.query<Product>(
    `select ${COLUMNS}
    from i18n.alphabetical(null::v_product, $1, filter => $2) with ordinality as product
    ${WITH_CATEGORY} order by product.ordinality`,
    [PAGE_SIZE, { category_id: categoryId }],
  );
  return rows;
}

/** `slugs` has the page's addresses in other languages, for `hreflang`. */
export async function productPage(
  client: ClientBase,
  slug: string,
): Promise<(Product & { slugs: Record<string, string> }) | undefined> {
  const { rows } = await client.query(
    `select ${COLUMNS}, product.slugs from v_product as product ${WITH_CATEGORY} where product.l10n_slug = $1`,
    [slug],
  );
  return rows[0];
}
