// One database with all workloads in one catalog, as a shop has them.
import { FEATURES, type Config } from '../../generator/config/schema.js';
import type { TestDatabase } from '../../tests/harness/database.js';
import { timed } from '../statistics.js';
import { LANGUAGES } from './design.js';
import * as a from './workload-a.js';
import * as b from './workload-b.js';
import * as j from './workload-j.js';

export interface Shop {
  database: TestDatabase;
  a: { title: string; rows: number };
  b: { title: string; rows: number };
  /** How long the install took that turned `indexed` on. */
  buildMs: number;
  reinstall: () => Promise<void>;
}

/** The history would only slow the load. No read depends on it. */
const SETTINGS = { languages: LANGUAGES, features: FEATURES.filter((name) => name !== 'history') };

export async function buildShop(database: TestDatabase, scale: number): Promise<Shop> {
  const { owner, admin } = database;
  const [rowsA, rowsB] = [Math.round(a.ROWS * scale), Math.round(b.ROWS * scale)];
  await owner.run(`
    set jit = off;
    set work_mem = '512MB';
    set maintenance_work_mem = '512MB';
    create extension pg_trgm;
    create unlogged table texts (lang text, orig text, trans text)`);
  const titleA = await a.create(owner, rowsA);
  const titleB = await b.create(owner, rowsB);
  await j.create(owner);

  const tables: Config['tables'] = [...a.TABLES, ...b.TABLES];
  await database.install({ ...SETTINGS, tables });
  await owner.run(`
    insert into i18n.i18n_translations (lang, orig, trans) table texts;
    drop table texts;
    ${b.ROW_TEXTS};
    select i18n.force_curr_lang('de_AT')`);
  await owner.run(b.JSONB_INDEXES);
  tables.push(...j.TABLES);
  await database.install({ ...SETTINGS, tables });
  await owner.run('reset work_mem');
  const reinstall = (): Promise<void> =>
    database.install({ ...SETTINGS, tables: [...tables, b.INDEXED_TABLE] });
  const buildMs = await timed(reinstall);
  await admin.run('vacuum analyze');
  await admin.run('checkpoint');
  return {
    database,
    a: { title: titleA, rows: rowsA },
    b: { title: titleB, rows: rowsB },
    buildMs,
    reinstall,
  };
}
