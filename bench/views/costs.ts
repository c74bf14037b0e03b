// What `indexed` costs in workload B. This changes the data, so it runs last.
import { figure, printTable } from '../report.js';
import { rerunBesideWriter } from '../writers/rerun.js';
import type { Shop } from './shop.js';
import { INDEXED_TABLE } from './workload-b.js';

export async function measureCosts({ database, buildMs, reinstall }: Shop): Promise<void> {
  const megabytes = async (pattern: string): Promise<string> => {
    const size = await database.owner.value(
      `select sum(pg_total_relation_size(oid)) / 2 ^ 20 from pg_class
      where relkind = 'r' and relnamespace::regnamespace || '.' || relname ~ $1`,
      [pattern],
    );
    return `${figure(Number(size))} MB`;
  };
  const sizes = [
    ['the table alone', await megabytes('^public.product$')],
    ['the `jsonb` table, indexed for one language', await megabytes('^public.product_jsonb$')],
    ['the catalog of all workloads', await megabytes('^i18n[.](?!i18n_row_)')],
    [
      'what `indexed` stores, indexed for five',
      await megabytes('^i18n_internal[.]v_product_indexed'),
    ],
  ];
  const { installMs, slowestMs } = await rerunBesideWriter(
    database.url,
    INDEXED_TABLE.table,
    reinstall,
  );
  printTable(
    'The cost of `indexed` in workload B',
    ['', 'measured'],
    [
      ...sizes,
      ['the install that turns it on', `${figure(buildMs / 1000)} s`],
      ['an unchanged install', `${figure(installMs / 1000)} s`],
      ['the slowest insert during that', `${figure(slowestMs)} ms`],
    ],
  );
}
