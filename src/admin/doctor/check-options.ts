// What perRow, indexed and writable took from a table at the install, and the table has changed since.
import { ident, literal, qualified, type TableModel } from '../../../generator/index.js';
import { REINSTALL, type Drift, type Examination } from './drift.js';

const declaredWith = (option: string): string => `
  select distinct to_regclass(format('%I.%I', table_schema, table_name)) as relation,
    to_regclass(format('%I.%I', table_schema, view_name)) as view, store
  from i18n.v_declared_columns where ${option}`;

const OTHER_DEFAULTS = `
  select view::text, quote_ident(shown.attname) as name
  from (${declaredWith('writable')}) as declared
  join pg_attribute as shown on shown.attrelid = view
  join pg_attribute as original on (original.attrelid, original.attname) = (relation, shown.attname)
  left join pg_attrdef as copied on (copied.adrelid, copied.adnum) = (view, shown.attnum)
  left join pg_attrdef as wanted on (wanted.adrelid, wanted.adnum) = (relation, original.attnum) and original.attgenerated = ''
  where pg_get_expr(copied.adbin, view) is distinct from pg_get_expr(wanted.adbin, relation)
  order by 1, 2`;

export async function checkDefaults({ client }: Examination): Promise<Drift[]> {
  const { rows } = await client.query<{ view: string; name: string }>(OTHER_DEFAULTS);
  return rows.map(({ view, name }) => ({
    problem: `column ${name} of view ${view} has another default than its table`,
    fix: REINSTALL,
  }));
}

const OPEN_COPIES = `
  select distinct relation::text as name
  from (
    select relation, 'i18n.i18n_row_translations'::regclass from (${declaredWith('per_row')}) as declared
    union all
    select relation, relid from (${declaredWith('indexed')}) as declared, pg_partition_tree(to_regclass('i18n_internal.' || store))
  ) as copied (relation, copy)
  join pg_class as original on original.oid = relation join pg_class as ours on ours.oid = copy
  where original.relrowsecurity and not ours.relrowsecurity order by 1`;

export async function checkRowSecurity({ client }: Examination): Promise<Drift[]> {
  const { rows } = await client.query<{ name: string }>(OPEN_COPIES);
  return rows.map(({ name }) => ({
    problem: `table ${name} has row-level security and our copies of its texts have none, so a member of pg_read_all_data sees them all`,
    fix: REINSTALL,
  }));
}

/** A row that a policy hides from the owner cannot be told from none, so all its table's texts count. */
function reachableRefs({ schema, table, key, translate }: TableModel): string[] {
  const name = qualified(schema, table);
  const values = key
    .map((column) => `i18n.key_text(source.${ident(column)}) collate "C"`)
    .join(', ');
  return translate
    .filter(({ perRow }) => perRow)
    .map(({ column }) => [schema, table, column].map(literal).join(', '))
    .map(
      (names) => `
      except select i18n.row_ref(${names}, ${values}) from ${name} as source
      except select row_ref from i18n.i18n_row_translations
        where starts_with(row_ref, left(i18n.row_ref(${names}), -1) || ',')
          and (select row_security_active(typrelid) from pg_type where oid = pg_typeof(null::${name}))`,
    );
}

export async function checkRowTexts({ client, model }: Examination): Promise<Drift[]> {
  const lost = `select row_ref from i18n.i18n_row_translations${model.tables.flatMap(reachableRefs).join('')}`;
  const { rows } = await client.query<{ name: string; count: number; example: string }>(`
    select format('%I.%I.%I', path ->> 0, path ->> 1, path ->> 2) as name, count(*)::integer, min(row_ref) as example
    from i18n.i18n_row_translations, cast(substr(row_ref, 5) as jsonb) as path
    where row_ref in (${lost}) group by 1 order by 1`);
  return rows.map(({ name, count, example }) => ({
    problem: `no reader gets ${count} of the row translations of ${name}, such as those of ${example}: its row is gone, or the column is not perRow`,
    fix: {
      advice:
        'Make the column perRow again, or update their row_ref in i18n.i18n_row_translations. If they are not needed, delete them there.',
    },
  }));
}
