import { madeUpName, seeded } from '../words.js';
import type { Design } from './workload.js';

export interface Query {
  name: string;
  sql: (design: Design) => string;
  /** The values of the nth run, on a table of so many rows. All designs get the same. */
  values: (run: number, rows: number) => string[];
  /** Set where it asks for the translated text in `where` or `order by`. */
  searches?: true;
}

const select = ({ from, text }: Design): string => `select id, price, ${text} from ${from}`;
const randomKey = (run: number, rows: number): number =>
  1 + seeded(`key ${run}`, Math.max(1, rows - 50));

/** The German text of a random row of workload B, which is the source for one row in ten. */
function randomText(run: number, rows: number): string {
  const key = randomKey(run, rows);
  return madeUpName(key % 10 === 0 ? 'en' : 'de', key);
}

export const SCAN: Query = {
  name: 'scan all',
  sql: ({ from, text }) => `select sum(octet_length(${text})) from ${from}`,
  values: () => [],
};
export const ONE_ROW: Query = {
  name: 'one row by key',
  sql: (design) => `${select(design)} where id = $1`,
  values: (run, rows) => [String(randomKey(run, rows))],
};
export const PAGE: Query = {
  name: '50 rows from a key on',
  sql: (design) => `${select(design)} where id >= $1 order by id limit 50`,
  values: ONE_ROW.values,
};
export const EQUAL: Query = {
  name: '`l10n = $1`',
  sql: (design) => `${select(design)} where ${design.text} = $1`,
  values: (run, rows) => [randomText(run, rows)],
  searches: true,
};
export const SUBSTRING: Query = {
  name: 'substring search',
  sql: (design) => `${select(design)} where ${design.text} ilike $1`,
  values: (run, rows) => [`%${randomText(run, rows).split(' ')[1]}%`],
  searches: true,
};
export const SORTED: Query = {
  name: 'first 80 alphabetically',
  sql: (design) =>
    design.sorted ?? `${select(design)} order by ${design.text} collate "de-x-icu", id limit 80`,
  values: () => [],
  searches: true,
};
