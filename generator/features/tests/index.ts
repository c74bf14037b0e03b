// pgTAP files for the user's own database. They are no part of the install.
import type { Model, TableModel } from '../../config/model.js';
import { internalName, tableLiteral } from '../../text/names.js';
import { catalogName, literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { rolesWith } from '../frame/index.js';
import { columnTests } from './column-tests.js';
import { assert, markOf, testScript, title, type Step } from './script.js';

function viewTests(table: TableModel, model: Model): Step[] {
  const view = literal(catalogName(table.schema, table.view));
  const exists = (rows: string, about: string): Step =>
    assert('ok', `exists (\n  select from ${rows})`, title(about));
  const may = (role: string, right: string): Step =>
    assert(
      'ok',
      `has_table_privilege(${literal(role)}, ${view}, '${right}')`,
      title(`${role} has ${right} on the view`),
    );
  const rights = table.writable ? ['select', 'insert', 'update', 'delete'] : ['select'];
  const takesWrites = exists(
    `pg_trigger where tgrelid = ${view}::regclass and tgname = 'i18n_write'`,
    'the view passes writes on',
  );
  return [
    '-- The view and its rights',
    exists(
      `pg_rewrite join pg_depend on (classid, objid) = (pg_rewrite.tableoid, oid)
  where ev_class = ${view}::regclass
    and (pg_identify_object(refclassid, refobjid, 0)).schema in ('i18n', 'i18n_lib', 'i18n_internal')`,
      'the view draws on the translations',
    ),
    exists(
      `pg_class, pg_options_to_table(reloptions)
  where oid = ${view}::regclass and option_name = 'security_invoker' and option_value::boolean`,
      "the table's grants and policies apply to the view's readers",
    ),
    assert(
      'pg_temp.keeps_out_strangers',
      view,
      tableLiteral(table),
      title('a role reads the view only if it may read the table'),
    ),
    ...rolesWith(model, 'reader').flatMap((role) => rights.map((right) => may(role, right))),
    ...(table.writable ? [takesWrites] : []),
  ];
}

function catalogTests(model: Model): Step[][] {
  const has = (name: string, value: string): Step =>
    assert('is', `i18n.${name}()`, value, title(`${name}() is that of the config`));
  const mayWrite = (role: string, rights: string): string =>
    `has_table_privilege(${literal(role)}, 'i18n.i18n_translations', '${rights}')`;
  const mayRun = (role: string, routine: string): string =>
    `has_function_privilege(${literal(role)}, 'i18n.${routine}', 'execute')`;
  const translators = rolesWith(model, 'translator');
  const { reader } = model.roles;
  // A reader who is also the owner or a translator has those rights too.
  const isMore = `exists (
  select from pg_roles as reader, pg_roles as other
  where reader.rolname = ${literal(reader)} and pg_has_role(reader.oid, other.oid, 'usage')
    and (other.rolname = any (${textArray(translators)})
      or other.oid = (select relowner from pg_class where oid = 'i18n.i18n_translations'::regclass)))`;
  const onlyReads = assert(
    'is',
    mayWrite(reader, 'insert, update, delete, truncate'),
    translators.includes('public') ? 'true' : isMore,
    title(`${reader} can change translations only as a translator`),
  );
  return [
    [
      '-- The settings',
      has('source_language', literal(model.sourceLanguage)),
      has('default_language', literal(model.defaultLanguage)),
      has('configured_languages', textArray(model.languages)),
    ],
    [
      '-- Rights',
      ...rolesWith(model, 'reader').map((role) =>
        assert('ok', mayRun(role, 'set_curr_lang(text)'), title(`${role} can choose a language`)),
      ),
      ...translators.map((role) =>
        assert(
          'ok',
          `${mayRun(role, 'upd_tx(text, text, text)')}\n  and ${mayWrite(role, 'insert')}`,
          title(`${role} can translate`),
        ),
      ),
      onlyReads,
    ],
  ];
}

function pathOf({ schema, view }: TableModel): string {
  const isPlain = [schema, view].every((name) => /^[a-z0-9_]+$/.test(name));
  return `tests/${isPlain ? `${schema}.${view}` : internalName(view, [schema, view])}.sql`;
}

/** A file for each view, and one for the catalog. Each stands alone. */
export function testFiles(model: Model): Record<string, string> {
  const files: [string, Step[][]][] = model.tables.map((table) => [
    pathOf(table),
    [
      [sqlFile('tests/helpers')],
      viewTests(table, model),
      ...table.translate.flatMap((column) => columnTests(table, column, model)),
    ],
  ]);
  files.push(['tests/pg-gettext.sql', catalogTests(model)]);
  return Object.fromEntries(files.map(([path, steps]) => [path, testScript(path, model, steps)]));
}

export function isTestFile(path: string, content: string): boolean {
  return content.startsWith(`-- ${markOf(path)}`);
}
