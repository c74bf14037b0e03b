import {
  type Model,
  type TableModel,
  addedColumns,
  ident,
  ownObjectsQuery,
  literal,
  qualified,
} from '../../../generator/index.js';
import { queryValue } from '../installed-objects.js';
import { REINSTALL, type Drift, type Examination, type InstallRecord } from './drift.js';

interface DeclaredTable {
  table: TableModel;
  /** As PostgreSQL quotes it. */
  name: string;
  viewName: string;
  /** Null where the relation does not exist. */
  columns: string[] | null;
  viewColumns: string[] | null;
  collectedByDefault: boolean;
}

const columnsOf = (relation: string): string => `(
  select array_agg(attname::text order by attnum) from pg_attribute
  where attrelid = to_regclass(${relation}) and attnum > 0 and not attisdropped)`;

const DECLARED_TABLES = `
  select name, "viewName", ${columnsOf('name')} as columns, ${columnsOf('"viewName"')} as "viewColumns",
    i18n.collects_by_default(to_regclass(name)) as "collectedByDefault"
  from rows from (jsonb_to_recordset($1) as (schema text, "table" text, view text)) with ordinality,
    format('%I.%I', schema, "table") as name, format('%I.%I', schema, view) as "viewName"
  order by ordinality`;

async function declaredTables({ client, model }: Examination): Promise<DeclaredTable[]> {
  const { rows } = await client.query<DeclaredTable>(DECLARED_TABLES, [
    JSON.stringify(model.tables),
  ]);
  return rows.map((row, index) => ({ ...row, table: model.tables[index] as TableModel }));
}

function shapeDrifts(declared: DeclaredTable, record: InstallRecord): Drift[] {
  const { table, name, viewName, columns, viewColumns } = declared;
  const fix = { advice: 'Put it back, or correct the config.', apply: true } as const;
  if (!columns) return [{ problem: `table ${name} of the config does not exist`, fix }];
  const named = [
    ...table.translate.map(({ column }) => column),
    ...table.key,
    ...(table.columns ?? []),
  ];
  const gone = [...new Set(named)].filter((column) => !columns.includes(column));
  if (gone.length > 0) {
    return gone.map((column) => ({
      problem: `column ${ident(column)} of the config does not exist in table ${name}`,
      fix,
    }));
  }
  if (!viewColumns) {
    // A view that the install made is left to the check of the definitions.
    const isNew = !record.objects[`view ${viewName}`];
    return isNew ? [{ problem: `view ${viewName} is missing`, fix: REINSTALL }] : [];
  }
  const shown = [...(table.columns ?? columns), ...table.translate.flatMap(addedColumns)];
  const lacking = shown.filter((column) => !viewColumns.includes(column));
  return lacking.map((column) => ({
    problem: `view ${viewName} lacks the column ${ident(column)}`,
    fix: REINSTALL,
  }));
}

export async function checkTables(examination: Examination): Promise<Drift[]> {
  const tables = await declaredTables(examination);
  return tables.flatMap((declared) => shapeDrifts(declared, examination.record));
}

// A partition inherits the row triggers of its table, but no trigger on truncate.
const UNWATCHED_PARTITIONS = `
  select quote_ident(tgname) as trigger, relid::text as partition
  from pg_trigger as main, pg_partition_tree(tgrelid) join pg_class on pg_class.oid = relid
  where tgfoid in (select id from (${ownObjectsQuery()}) as own) and tgtype & 32 > 0 and relkind = 'r'
    and not exists (select from pg_trigger where (tgrelid, tgname) = (relid, main.tgname))
  order by 2, 1`;

const DISABLED_CLONES = `
  select quote_ident(tgname) as trigger, tgrelid::regclass::text as partition from pg_trigger
  where tgparentid <> 0 and tgenabled = 'D' and tgfoid in (select id from (${ownObjectsQuery()}) as own)
  order by 2, 1`;

export async function checkPartitions({ client, record }: Examination): Promise<Drift[]> {
  const triggers = async (sql: string): Promise<string[]> =>
    (await client.query<{ trigger: string; partition: string }>(sql)).rows.map(
      ({ trigger, partition }) => `trigger ${trigger} on ${partition}`,
    );
  const missing = (await triggers(UNWATCHED_PARTITIONS)).filter(
    (trigger) => !record.objects[trigger],
  );
  return [
    ...missing.map((trigger) => `${trigger}, a new partition, is missing`),
    ...(await triggers(DISABLED_CLONES)).map((trigger) => `${trigger} is disabled on a partition`),
  ].map((problem) => ({ problem, fix: REINSTALL }));
}

function textsOf(tables: Model['tables']): string {
  const selects = tables.flatMap(({ schema, table, translate }) =>
    translate.map(
      ({ column, context }) =>
        `select ${literal(context)}, ${ident(column)}::text collate "default" from ${qualified(schema, table)}`,
    ),
  );
  return selects.join(' union ');
}

/** Every reader sees the keys, so those of a table that has got a policy since give its rows away. */
export async function checkCollected(examination: Examination): Promise<Drift[]> {
  const tables = (await declaredTables(examination)).filter(({ columns }) => columns);
  const open = tables.filter(
    ({ table, collectedByDefault }) => table.collect ?? collectedByDefault,
  );
  const elsewhere = open.length > 0 ? ` except (${textsOf(open.map(({ table }) => table))})` : '';
  const drifts: Drift[] = [];
  for (const { table, name, collectedByDefault } of tables) {
    const wasCollected = examination.record.collected.includes(name);
    if (collectedByDefault || !wasCollected || table.collect !== undefined) continue;
    const exposed = `from i18n.i18n_keys where (context, orig) in (${textsOf([table])}${elsewhere})`;
    const count = await queryValue<string>(examination.client, `select count(*) ${exposed}`);
    if (count === '0') continue;
    drifts.push({
      problem: `table ${name} has got row-level security since its strings were collected, and every reader sees ${count} of them in i18n.i18n_keys`,
      fix: {
        advice:
          'If that is fine, set "collect" for the table in the config. Otherwise remove them (their translations stay readable):',
        sql: [`delete ${exposed}`],
      },
    });
  }
  return drifts;
}
