// Workload B: every row has a string of its own.
import { copyRows } from '../../tests/harness/copy-rows.js';
import { timed } from '../statistics.js';
import { madeUpName, madeUpTexts } from '../words.js';
import * as shared from './workload.js';

const LANGUAGES = ['de', 'fr', 'sv'];
const jsonbText = (lang: string): string =>
  lang === 'en' ? `(name ->> 'en')` : `coalesce(name ->> '${lang}', name ->> 'en')`;

const JSONB: shared.Design = { name: '`jsonb`', from: 'item_jsonb', text: jsonbText('de') };
const INDEXED: shared.Design = {
  name: '`indexed` view',
  from: 'v_item_indexed',
  text: 'l10n_name',
  sorted: 'select id, price, l10n_name from i18n.alphabetical(null::v_item_indexed, 80)',
};

const PER_ROW: shared.Design = {
  name: '`perRow` view',
  from: 'v_per_row',
  text: 'l10n_name',
  searches: false,
};

/** For each language, what `indexed` has: equality, substrings and alphabetical order. */
const jsonbIndexes = (lang: string): string => `
  create index on item_jsonb (${jsonbText(lang)});
  create index on item_jsonb using gin (${jsonbText(lang)} gin_trgm_ops);
  create index on item_jsonb (${jsonbText(lang)} collate "${lang}-x-icu", id)`;

export interface WorkloadB extends shared.Workload {
  /** How long the install took that turned `indexed` on. */
  buildMs: number;
  reinstall: () => Promise<void>;
}

/** Without `rivals`, only our own design is built. */
export async function workloadB(
  serverUrl: string,
  scale: number,
  rivals: boolean,
): Promise<WorkloadB> {
  const rows = Math.round(450_000 * scale);
  const database = await shared.createWorkloadDatabase(serverUrl);
  const { owner } = database;
  await copyRows(owner.client, 'texts', madeUpTexts(rows, LANGUAGES));
  await copyRows(
    owner.client,
    'item',
    Array.from({ length: rows }, (_, index) => [
      index + 1,
      madeUpName('en', index + 1),
      index % 1000,
    ]),
  );
  await owner.run(
    'create table item_indexed (like item including all); insert into item_indexed table item',
  );

  const plain = { table: 'item', translate: ['name'], collect: false };
  const indexed = { ...plain, table: 'item_indexed', key: 'id', indexed: true };
  const perRow = { ...indexed, view: PER_ROW.from, indexed: false, perRow: true };
  const reinstall = (): Promise<void> =>
    database.install({ languages: LANGUAGES, tables: [plain, indexed, perRow] });
  await database.install({ tables: [plain] });
  await owner.run('insert into i18n.i18n_translations (lang, orig, trans) table texts');
  const buildMs = await timed(reinstall);

  if (rivals) {
    await shared.addRivals(database);
    await owner.run(`
      insert into i18n.i18n_row_translations (row_ref, lang, orig, trans)
        select i18n.row_ref('public', 'item_indexed', 'name', id::text), lang, name, trans
        from item join item_text on item_id = id and lang = 'de' where id % 2 = 0;
      create table item_jsonb as
        select id, jsonb_build_object('en', name) || coalesce(
          (select jsonb_object_agg(lang, trans) from item_text where item_id = id), '{}') as name, price
        from item order by id;
      alter table item_jsonb add primary key (id);
      ${['en', ...LANGUAGES].map(jsonbIndexes).join(';')}`);
  }
  const { UNTRANSLATED, VIEW, SIDE_TABLE, VOLATILE } = shared;
  return {
    title: `Workload B: ${rows} rows, each with its own name, 90% translated into 3 languages`,
    rows,
    database,
    wire: await shared.settle(database),
    ours: INDEXED,
    jsonb: JSONB,
    designs: [UNTRANSLATED, JSONB, INDEXED, VIEW, PER_ROW, SIDE_TABLE, VOLATILE],
    buildMs,
    reinstall,
  };
}
