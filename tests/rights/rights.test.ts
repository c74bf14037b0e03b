// Every routine, table and view, tried by each kind of role, with and without traps in its path.
import { OWN_OBJECTS } from '../harness/own-objects.js';
import { describe, expect, test } from 'vitest';
import { createDatabase } from '../harness/fixtures.js';
import { ENTER_TRAPS, TRAP_SCHEMA } from './traps.js';

const ROLES = ['stranger', 'reader', 'translator', 'owner'];
const words = (text) => text.trim().split(/\s+/);

// The least role that may execute each routine of schema i18n. All others are the owner's alone.
const EXECUTE = {
  reader: words(`
    _ tx_or_null pgettext ngettext npgettext untranslate i18n register_key negotiate
    get_curr_lang set_curr_lang force_curr_lang unset_curr_lang store_own_language store_language current_language
    schema_version source_language default_language configured_languages configured_fallbacks features translation_of
    normalize_tag require_tag lineage own_chain language_chain language_table
    available_languages has_translations stored_languages reported_languages
    entry_key lookup_key role_in_effect text_set column_values find_translation
    collects_by_default plural_forms plural_count plural_index plural_rule plural_postfix parse_plural_forms
    built_in_plural_rule select_plural_form find_plural
    key_text parse_key same_key row_ref row_ref_parts row_source read_row_texts current_indexed_language resolved_text
    alphabetical alphabetical_query filter_condition collation_for sort_key sort_text store_written_texts write_plan
    sees_row as_texts same_row watched is_guarded may_read_store row_language readers_chain ref_part
    progress_counts uncollected_values blanks
    columns_read overtaken_rows update_state`),
  translator: words(`
    upd_tx lock_strings rename_source rename_row_source copy_row_texts store_shared_text check_written_text collect upd_row_tx delete_row_tx ship_translations ship_keys ship_plural_rules
    revert net_edits edited_row_texts revert_catalog revert_plural_rules text_state swap_row_text writable_language writes_all_languages
    retire_keys
    lock_indexes`),
};
// The same for tables and views.
const SELECT = {
  reader: words(`
    i18n_keys i18n_translations i18n_languages i18n_plural_rules i18n_curr_lang
    i18n_shipped_keys i18n_shipped_translations i18n_shipped_plural_rules
    resolved_texts language_routes
    v_progress v_unused_keys v_similar_sources
    v_missing_translations v_declared_columns v_row_texts v_row_translations v_colour v_product v_sources stored`),
  translator: words('v_history v_plural_rule_history edits'),
};
const WRITE = {
  translator: words(`
    i18n_keys i18n_translations i18n_languages i18n_plural_rules
    i18n_shipped_keys i18n_shipped_translations i18n_shipped_plural_rules`),
};

const ROW = `'row:["public","product","name","1"]'`;
// What users do: the least role that may, the statement, and its result.
const USES = [
  ['reader', `select public._('red', 'de')`, 'rot'],
  ['reader', `set local i18n.lang = 'de-at'; select i18n._('red')`, 'rot'],
  ['reader', `select i18n.set_curr_lang('de_AT'); select i18n.pgettext('', 'red')`, 'rot'],
  ['reader', `select i18n.force_curr_lang('de'); select l10n_name from public.v_colour`, 'rot'],
  ['reader', `select i18n.force_curr_lang('de'); select l10n_name from public.v_product`, 'Stuhl'],
  ['reader', `select i18n.ngettext('red', 'reds', 1, 'de_AT.UTF-8')`, 'rot'],
  ['reader', `select l10n_name from i18n.alphabetical(null::public.v_product)`, 'chair'],
  ['reader', `select i18n.negotiate('de-CH, fr;q=0.5')`, 'de'],
  ['reader', `select i18n.i18n('new'); select orig from i18n.i18n_keys order by id desc`, 'new'],
  ['reader', `select i18n.i18n('new'); select orig from i18n.v_missing_translations`, 'new'],
  ['translator', `select i18n.upd_tx('fr', 'red', 'rouge'); select i18n._('red', 'fr')`, 'rouge'],
  [
    'translator',
    `insert into i18n.i18n_translations values ('DE', 'a', 'b'); select i18n._('a', 'de')`,
    'b',
  ],
  ['translator', `delete from i18n.i18n_translations; select i18n._('red', 'de')`, 'red'],
  [
    'translator',
    `select i18n.upd_row_tx(${ROW}, 'de', 'Sessel'); select trans from i18n.v_row_translations`,
    'Sessel',
  ],
  ['translator', `select i18n.delete_row_tx(${ROW}, 'de')`, true],
  ['translator', `select reverted from i18n.revert(1)`, '2'],
  ['owner', `select i18n.force_curr_lang('de', 'pg_monitor')`, true],
  ['owner', `select i18n.set_curr_lang('de', 'pg_monitor')`, true],
  ['owner', `select i18n.unset_curr_lang('pg_monitor'); select true`, true],
  [
    'owner',
    `update public.product set name = 'seat'; select stale from i18n.v_row_translations`,
    true,
  ],
  [
    'owner',
    `insert into public.v_product (id, name) values (2, 'desk') returning l10n_name`,
    'desk',
  ],
  ['owner', `update public.v_product set name = 'seat' returning name`, 'seat'],
  ['owner', `delete from public.v_product returning id`, 1],
  ['owner', `create table i18n.more (); select true`, true],
];

const db = await createDatabase();
const urls = { owner: db.url };
for (const role of ROLES.slice(0, 3)) urls[role] = (await db.login(role)).url;
const nameOf = (role) => new URL(urls[role]).username;

await db.owner.run(`
  create table colour as select 'red' as name;
  create table product (id integer primary key, name text);
  insert into product values (1, 'chair');
  grant select on colour, product to public`);
await db.install({
  languages: ['de'],
  roles: { reader: nameOf('reader'), translator: nameOf('translator') },
  tables: [
    { table: 'colour', translate: ['name'] },
    {
      table: 'product',
      key: 'id',
      translate: ['name'],
      perRow: true,
      indexed: true,
      writable: true,
    },
  ],
});
await db.owner.run(
  `select i18n.upd_tx('de', 'red', 'rot'), i18n.upd_row_tx(${ROW}, 'de', 'Stuhl')`,
);
await db.admin.run(TRAP_SCHEMA);

const sessions = {};
for (const role of ROLES) {
  sessions[role] = { plain: await db.connect(urls[role]), trapped: await db.connect(urls[role]) };
  await sessions[role].trapped.run(ENTER_TRAPS);
}

async function attempt(session, sql) {
  try {
    return { value: await session.value(`begin; ${sql}`) };
  } catch ({ code, message }) {
    return { code, message };
  } finally {
    await session.run('rollback');
  }
}

/** The outcome for each role, which traps must not change. */
async function outcomes(sql) {
  const byRole = [];
  for (const role of ROLES) {
    const outcome = await attempt(sessions[role].plain, sql);
    const { value, code, message } = await attempt(sessions[role].trapped, sql);
    expect({ value, code }, `${role}: ${sql}: ${message}`).toEqual({
      value: outcome.value,
      code: outcome.code,
    });
    byRole.push(outcome);
  }
  return byRole;
}

const atLeast = (least) => ROLES.slice(ROLES.indexOf(least));
const allowedBy = (table, name) =>
  atLeast(ROLES.find((role) => table[role]?.includes(name)) ?? 'owner');
const whoMay = async (sql) => {
  const denied = (await outcomes(sql)).map(({ code }) => code === '42501');
  return ROLES.filter((_, index) => !denied[index]);
};

const routines = await db.owner.rows(`
  select proname as name, oid::regprocedure::text as signature, prokind = 'p' as "isProcedure",
    format('%s.%I', pronamespace::regnamespace, proname) as callee, provariadic <> 0 as "isVariadic",
    array(select typname::text from unnest(proargtypes) with ordinality as argument (id, place)
      join pg_type on pg_type.oid = id order by place) as types
  from pg_proc where oid in (select id from ${OWN_OBJECTS} as own) order by 2`);
const relations = await db.owner.rows(`
  select case when identity ~ '^i18n_lib' and relname <> 'edits' then 'stored' else relname::text end as name, relkind = 'v' as "isView", identity,
    (select quote_ident(attname) from pg_attribute where attrelid = oid and attnum = 1) as "column"
  from pg_class join ${OWN_OBJECTS} as own on id = oid order by identity`);

const SAMPLES = {
  text: 'de',
  name: 'de',
  _text: '{de}',
  _int8: '{0}',
  jsonb: '[]',
  bool: 'f',
  regclass: 'public.colour',
};
function callOf({ callee, types, isProcedure, isVariadic }) {
  // Its result differs from call to call.
  if (callee === 'i18n_internal.current_change') return `select true from ${callee}()`;
  const values = types.map((type) =>
    type.startsWith('any')
      ? `'2000-01-01'::pg_catalog.date`
      : `'${SAMPLES[type] ?? (type === 'uuid' ? '0'.repeat(32) : 1)}'::pg_catalog.${type}`,
  );
  if (isVariadic) values.push(`variadic ${values.pop()}`);
  return `${isProcedure ? 'call' : 'select'} ${callee}(${values.join(', ')})`;
}

test('the traps spring', async () => {
  for (const sql of [`select 'a'::pg_catalog.text = 'b'`, `select current_setting('role')`]) {
    expect(await attempt(sessions.reader.trapped, sql)).toMatchObject({ message: 'trap' });
  }
});

test('the tables above name only what exists', () => {
  const present = [...routines, ...relations].map(({ name }) => name);
  const listed = [EXECUTE, SELECT, WRITE].flatMap(Object.values).flat();
  expect(listed.filter((name) => !present.includes(name))).toEqual([]);
});

test.each(routines)('execute $signature', async (routine) => {
  const namesAnotherRole =
    /(_curr_lang|store_language)$/.test(routine.name) && routine.types.includes('name');
  const allowed = namesAnotherRole ? ['owner'] : allowedBy(EXECUTE, routine.name);
  expect(await whoMay(callOf(routine))).toEqual(allowed);
});

describe.each(relations)('$identity', ({ name, identity, isView, column }) => {
  test('select', async () => {
    expect(await whoMay(`select true from ${identity}`)).toEqual(allowedBy(SELECT, name));
  });

  test('write', async () => {
    const writes = [
      `insert into ${identity} (${column}) select ${column} from ${identity} where false`,
      `update ${identity} set ${column} = null where false`,
      `delete from ${identity} where false`,
    ];
    for (const sql of writes) {
      // Most views refuse a write before any right is looked at.
      const succeeded = (await outcomes(sql)).map(({ code }) => code === undefined);
      const writers = ROLES.filter((_, index) => succeeded[index]);
      if (!isView) expect(writers, sql).toEqual(allowedBy(WRITE, name));
      // A writable view leaves the check to its table, which only a real row reaches: see USES.
      else if (name !== 'v_product')
        expect(
          writers.filter((role) => role !== 'owner'),
          sql,
        ).toEqual([]);
    }
    if (!isView) expect(await whoMay(`truncate ${identity} cascade`)).toEqual(['owner']);
  });
});

test.each(USES)('at least a %s may: %s', async (least, sql, value) => {
  const denied = expect.objectContaining({ code: '42501' });
  expect(await outcomes(sql)).toEqual(
    ROLES.map((role) => (atLeast(least).includes(role) ? { value } : denied)),
  );
});
