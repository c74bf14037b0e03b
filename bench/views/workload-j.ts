// Workload J: a view with six translated columns, joined to views with one.
import type { Config } from '../../generator/config/schema.js';
import type { Session } from '../../tests/harness/database.js';
import { LANGUAGES } from './design.js';

const WIDE_ROWS = 20_000;
export const SMALL_ROWS = 2000;
const SMALL = ['brand', 'colour', 'origin', 'season', 'shelf'];
const COLUMNS = new Map([
  ['article', ['title', 'subtitle', 'summary', 'material', 'care', 'warning']],
  ...SMALL.map((table): [string, string[]] => [table, ['name']]),
]);

/** A copy of all tables, named by `suffix`. */
export interface Shape {
  name: string;
  suffix: string;
  /** Unset for the jsonb tables. */
  options?: Partial<Config['tables'][number]>;
}

export const SHAPES: Shape[] = [
  { name: '`jsonb`', suffix: 'jsonb' },
  { name: 'plain views', suffix: 'plain', options: {} },
  { name: 'plain, `lookup: "subquery"`', suffix: 'subquery', options: { lookup: 'subquery' } },
  { name: '`perRow`', suffix: 'per_row', options: { perRow: true } },
  { name: '`indexed`', suffix: 'indexed', options: { indexed: true } },
  { name: '`writable`', suffix: 'writable', options: { writable: true } },
  {
    name: '`writable`, `retryUpdates: false`',
    suffix: 'no_retry',
    options: { writable: true, retryUpdates: false },
  },
];

export const TABLES = SHAPES.flatMap(({ suffix, options }) =>
  options
    ? [...COLUMNS].map(([table, translate]) => ({
        table: `${table}_${suffix}`,
        key: 'id',
        translate,
        collect: false,
        ...options,
      }))
    : [],
);

function createTable(table: string, columns: string[], { suffix, options }: Shape): string {
  const isSmall = SMALL.includes(table);
  const others = isSmall
    ? [['code', `'code ' || id`]]
    : SMALL.map((other, place) => [
        `${other}_id`,
        `1 + id * ${[1, 7, 11, 13, 17][place]} % ${SMALL_ROWS}`,
      ]);
  const texts = columns.map((column) => {
    const source = `'${table} ${column} ' || id`;
    const translated = LANGUAGES.map((lang) => `'${lang}', '${lang} ' || ${source}`);
    return [
      column,
      options ? source : `jsonb_build_object('en', ${source}, ${translated.join(', ')})`,
    ];
  });
  const name = `${table}_${suffix}`;
  return `
    create table ${name} as select id, ${[...others, ...texts].map(([column, value]) => `${value} as ${column}`).join(', ')}
    from generate_series(1, ${isSmall ? SMALL_ROWS : WIDE_ROWS}) as id;
    alter table ${name} add primary key (id);
    ${others.map(([column]) => `create index on ${name} (${column})`).join(';')}`;
}

/** Creates the tables, and adds their German translations to `texts`. */
export async function create(owner: Session): Promise<void> {
  for (const [table, columns] of COLUMNS) {
    for (const shape of SHAPES) await owner.run(createTable(table, columns, shape));
    await owner.run(`insert into texts
      select 'de', orig, 'de ' || orig from ${table}_plain, unnest(array[${columns.join(', ')}]) as orig`);
  }
}

/** The ten articles of the brand whose code is $1, with every translated column of `count` tables. */
export function joinQuery(count: number, { suffix, options }: Shape): string {
  const tables = [...COLUMNS].slice(0, count);
  const relation = (table: string): string =>
    `${options ? 'v_' : ''}${table}_${suffix} as ${table}`;
  const text = (table: string, column: string): string =>
    options
      ? `${table}.l10n_${column}`
      : `coalesce(${['de_AT', 'de', 'en'].map((lang) => `${table}.${column} ->> '${lang}'`).join(', ')})`;
  const texts = tables.flatMap(([table, columns]) => columns.map((column) => text(table, column)));
  const joins = tables
    .slice(1)
    .map(([table]) => `join ${relation(table)} on ${table}.id = article.${table}_id`);
  return `select article.id, ${texts.join(', ')} from ${relation('article')} ${joins.join(' ')} where brand.code = $1`;
}
