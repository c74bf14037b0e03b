// Workload B: every row has a string of its own.
import type { Session } from '../../tests/harness/database.js';
import { load } from '../load.js';
import { figure } from '../report.js';
import { madeUpName, madeUpTexts } from '../words.js';
import { jsonbIndexes } from '../writers/modes.js';
import { jsonbCopy, LANGUAGES, type Design } from './design.js';

export const ROWS = 450_000;

const GERMAN = `coalesce(name ->> 'de', name ->> 'en')`;
const WORDS = `to_tsvector('german', ${GERMAN})`;

export const JSONB: Design = {
  name: '`jsonb`',
  from: 'product_jsonb',
  text: GERMAN,
  searches: true,
  ranked: `select id, price, ${GERMAN} from product_jsonb, websearch_to_tsquery('german', $1) as query
    where ${WORDS} @@ query order by ts_rank(${WORDS}, query) desc, id limit 20`,
};
export const INDEXED: Design = {
  name: '`indexed` view',
  from: 'v_product_indexed',
  text: 'l10n_name',
  searches: true,
  sorted: 'select id, price, l10n_name from i18n.alphabetical(null::v_product_indexed, 80)',
  ranked: 'select id, price, l10n_name from i18n.search(null::v_product_indexed, $1, 20)',
};
export const VIEW: Design = { name: 'plain view', from: 'v_product', text: 'l10n_name' };
export const PER_ROW: Design = { name: '`perRow` view', from: 'v_per_row', text: 'l10n_name' };

const plain = { table: 'product', key: 'id', translate: ['name'], collect: false };
export const TABLES = [plain, { ...plain, view: PER_ROW.from, perRow: true }];
export const INDEXED_TABLE = {
  ...plain,
  table: 'product_indexed',
  indexed: true,
  translate: [{ column: 'name', search: true }],
};

/** Creates the tables, adds their translations to `texts`, and says what it made. */
export async function create(owner: Session, rows: number): Promise<string> {
  await owner.run(
    'create table product (id integer primary key, name text not null, price integer not null)',
  );
  await load(owner, 'texts', madeUpTexts(rows, LANGUAGES));
  await load(
    owner,
    'product',
    Array.from({ length: rows }, (_, index) => [
      index + 1,
      madeUpName('en', index + 1),
      index % 1000,
    ]),
  );
  await owner.run(`
    create table product_indexed (like product including all);
    insert into product_indexed table product;
    ${jsonbCopy('product')}`);
  return `Workload B: ${figure(rows)} rows, each with its own name, 90% translated`;
}

/** Only German is read, so only German is indexed. */
export const JSONB_INDEXES = `
  ${jsonbIndexes('product_jsonb', GERMAN, 'de')};
  create index on product_jsonb using gin (${WORDS})`;

/** Every second row gets a German text of its own. */
export const ROW_TEXTS = `
  insert into i18n.i18n_row_translations (row_ref, lang, orig, trans)
  select i18n.row_ref('public', 'product', 'name', id::text), 'de', name ->> 'en', name ->> 'de'
  from product_jsonb where id % 2 = 0 and name ? 'de'`;
