import { ident, literal } from '../../../generator/index.js';
import { queryValue } from '../installed-objects.js';
import type { Drift, Examination } from './drift.js';

/** For each derived table, a query for the rows that are wrong, missing or left over. */
const WRONG_ROWS = {
  language_routes: `
    select from i18n.wanted_routes() as wanted
    full join i18n.language_routes as present using (lang)
    where wanted.text_set is distinct from present.text_set`,
  resolved_texts: `
    select from (select distinct text_set from i18n.wanted_routes()) as sets (name),
    lateral (
      select from i18n.resolve_text_set(sets.name) as wanted
      full join (select * from i18n.resolved_texts where text_set = sets.name) as present
        using (context_key, orig_key)
      where (wanted.lang, wanted.trans) is distinct from (present.lang, present.trans)
    ) as wrong`,
  // A route without a text set is looked up on each read, so it is slow but right.
  role_routes: `
    select from i18n.i18n_curr_lang as chosen
    full join i18n.role_routes as stored on stored.db_user = chosen.db_user::text
    where chosen.lang is distinct from stored.lang
      or stored.text_set <> coalesce((i18n.route_for(stored.lang)).text_set, '')`,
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

export async function checkIndexedTexts({ client }: Examination): Promise<Drift[]> {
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
       and not i18n.is_subscribed('i18n.i18n_curr_lang') -- The publisher has roles of its own.
     order by db_user`,
  );
  return rows.map(({ db_user: role, lang }) => ({
    problem: `the language ${lang} is stored for role ${ident(role)}, which is gone`,
    fix: { sql: [`delete from i18n.i18n_curr_lang where db_user = ${literal(role)}`] },
  }));
}
