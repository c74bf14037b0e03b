// Workload A: many rows that share their strings.
import { copyRows } from '../../tests/harness/copy-rows.js';
import { hasIsoCodes, readIsoCodes } from '../../tests/harness/iso-codes.js';
import { madeUpName, madeUpTexts } from '../words.js';
import * as shared from './workload.js';

const jsonb = (name: string, from: string): shared.Design => ({
  name,
  from,
  text: `coalesce(name ->> 'de_AT', name ->> 'de', name ->> 'en')`,
});
const JSONB = jsonb('`jsonb`', 'item_jsonb');
const SLIM_JSONB = jsonb('`jsonb` with 3 languages only', 'item_slim_jsonb');

function catalog(): { origin: string; names: string[]; texts: string[][] } {
  if (hasIsoCodes()) {
    const { names, translations } = readIsoCodes();
    const texts = [...translations].flatMap(([lang, pairs]) =>
      [...pairs].map((pair) => [lang, ...pair]),
    );
    return { origin: 'iso-codes', names, texts: texts.filter(([, , trans]) => trans) };
  }
  const names = Array.from({ length: 15_000 }, (_, index) => madeUpName('en', index + 1));
  const languages = 'de fr sv es it nl pl pt ru tr uk cs da fi'.split(' ');
  return { origin: 'made up', names, texts: [...madeUpTexts(names.length, languages)] };
}

const jsonbTable = (table: string, condition: string): string => `
  create table ${table} as
    select id, jsonb_build_object('en', name) || coalesce(translated, '{}') as name, price
    from item left join (
      select orig, jsonb_object_agg(lang, trans) as translated from texts where ${condition} group by orig
    ) as gathered on orig = name
    order by id;
  alter table ${table} add primary key (id)`;

/** Without `rivals`, only our own design is built. */
export async function workloadA(
  serverUrl: string,
  scale: number,
  rivals: boolean,
): Promise<shared.Workload> {
  const rows = Math.round(500_000 * scale);
  const { origin, names, texts } = catalog();
  const database = await shared.createWorkloadDatabase(serverUrl);
  const { owner } = database;
  await copyRows(owner.client, 'texts', texts);
  await copyRows(
    owner.client,
    'item',
    Array.from({ length: rows }, (_, index) => [
      index + 1,
      names[(index * 7919) % names.length],
      index % 1000,
    ]),
  );
  await database.install({ tables: [{ table: 'item', translate: ['name'] }] });
  await owner.run('insert into i18n.i18n_translations (lang, orig, trans) table texts');
  if (rivals) {
    await shared.addRivals(database);
    await owner.run(jsonbTable(JSONB.from, 'true'));
    await owner.run(jsonbTable(SLIM_JSONB.from, `lang in ('de', 'fr', 'sv')`));
  }
  const { UNTRANSLATED, VIEW, VIEW_UNTRANSLATED, SIDE_TABLE, GETTEXT, VOLATILE } = shared;
  return {
    title: `Workload A: ${rows} rows, ${names.length} names, ${texts.length} translations (${origin})`,
    rows,
    database,
    wire: await shared.settle(database),
    ours: VIEW,
    jsonb: JSONB,
    designs: [
      UNTRANSLATED,
      JSONB,
      SLIM_JSONB,
      VIEW,
      VIEW_UNTRANSLATED,
      SIDE_TABLE,
      GETTEXT,
      VOLATILE,
    ],
  };
}
