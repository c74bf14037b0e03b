import { ident, literal } from '../../../generator/index.js';
import { queryValue } from '../installed-objects.js';
import type { Drift, Examination } from './drift.js';

/** For each derived table, a query for the rows that are wrong, missing or left over. */
const WRONG_ROWS = {
  // A language that has lost its last translation may stay in the routes.
  language_routes: `
    select from i18n_internal.wanted_routes as wanted
    left join i18n.language_routes as present using (lang)
    where present.lang is null or string_to_array(wanted.text_set, ' ') <> array(
      select step from string_to_table(present.text_set, ' ') as step
      where step = any ((select i18n.stored_languages() || i18n.configured_languages())::text[]))`,
  resolved_texts: `
    select from i18n_internal.wanted_texts as wanted
    full join i18n.resolved_texts as present using (text_set, context_key, orig_key)
    where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans)`,
};

export async function checkDerivedTables({ client }: Examination): Promise<Drift[]> {
  const outdated: string[] = [];
  for (const [table, wrongRows] of Object.entries(WRONG_ROWS)) {
    if (await queryValue(client, `select exists (${wrongRows})`)) outdated.push(`i18n.${table}`);
  }
  if (outdated.length === 0) return [];
  const problem = `derived data is out of step, so readers may get outdated texts: ${outdated.join(', ')}`;
  return [{ problem, fix: { sql: ['call i18n.rebuild()'] } }];
}

export async function checkIndexedTexts({ client, record }: Examination): Promise<Drift[]> {
  // A missing table is named with the definitions, and only the install brings it back.
  const tables = Object.keys(record.objects).filter((key) =>
    key.startsWith('table i18n_internal.'),
  );
  const lacking =
    'select bool_or(to_regclass(substr(key, 7)) is null) from unnest($1::text[]) as key';
  if (await queryValue(client, lacking, [tables])) return [];
  if (!(await queryValue(client, `select to_regprocedure('i18n.outdated_stores()')`))) return [];
  const views = await queryValue<string[]>(client, 'select array(select i18n.outdated_stores())');
  if (views.length === 0) return [];
  const problem = `the stored texts of indexed views are out of step: ${views.join(', ')}`;
  return [{ problem, fix: { sql: ['call i18n.refresh_indexed()'] } }];
}

export async function checkStoredLanguages({ client }: Examination): Promise<Drift[]> {
  const { rows } = await client.query<{ db_user: string; lang: string }>(
    `select db_user, lang from i18n.i18n_curr_lang
     where db_user not in (select rolname from pg_roles)
       -- The publisher has roles of its own.
       and 'i18n.i18n_curr_lang'::regclass not in (select srrelid from pg_subscription_rel)
     order by db_user`,
  );
  return rows.map(({ db_user: role, lang }) => ({
    problem: `the language ${lang} is stored for role ${ident(role)}, which is gone`,
    fix: { sql: [`delete from i18n.i18n_curr_lang where db_user = ${literal(role)}`] },
  }));
}
