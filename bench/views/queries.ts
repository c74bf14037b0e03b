import { madeUpName, seeded } from '../words.js';
import type { Design } from './design.js';

export interface Query {
  name: string;
  /** Unset where the design has no index for it. */
  sql: (design: Design) => string | undefined;
  /** The values of the nth run, on a table of so many rows. All designs get the same. */
  values: (run: number, rows: number) => string[];
}

const select = ({ from, text }: Design): string => `select id, price, ${text} from ${from}`;
const randomKey = (run: number, rows: number): number =>
  1 + seeded(`key ${run}`, Math.max(1, rows - 50));

/** The German text of a random row of workload B, which is the source for one row in ten. */
function randomText(run: number, rows: number): string {
  const key = randomKey(run, rows);
  return madeUpName(key % 10 === 0 ? 'en' : 'de', key);
}
const randomWord = (run: number, rows: number): string => randomText(run, rows).split(' ')[1] ?? '';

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
  name: 'page of 50',
  sql: (design) => `${select(design)} where id >= $1 order by id limit 50`,
  values: ONE_ROW.values,
};
export const EQUAL: Query = {
  name: '`l10n = $1`',
  sql: (design) => design.searches && `${select(design)} where ${design.text} = $1`,
  values: (run, rows) => [randomText(run, rows)],
};
export const SUBSTRING: Query = {
  name: 'substring',
  sql: (design) => design.searches && `${select(design)} where ${design.text} ilike $1`,
  values: (run, rows) => [`%${randomWord(run, rows)}%`],
};
export const SORTED: Query = {
  name: 'first 80 sorted',
  sql: (design) =>
    design.searches &&
    (design.sorted ?? `${select(design)} order by ${design.text} collate "de-x-icu", id limit 80`),
  values: () => [],
};
export const SEARCH: Query = {
  name: '`search`',
  sql: ({ ranked }) => ranked,
  values: (run, rows) => [randomWord(run, rows)],
};
