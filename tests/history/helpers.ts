import type { Session } from '../harness/fixtures.js';

export const ref = (key: number | string, table = 'product'): string =>
  `i18n.row_ref('public', '${table}', 'name', '${key}')`;

/** Also one that only touched a plural rule or a blank. */
export function newestChange(owner: Session): Promise<string | undefined> {
  return owner.value('select max(change_id) from i18n_lib.edits');
}

export async function revert(session: Session, change: string | undefined): Promise<unknown> {
  const sql = 'select reverted::integer, spared::integer from i18n.revert($1)';
  return (await session.rows(sql, [change]))[0];
}

/** All that translators have written, and what readers get of it. */
export function stateOf(owner: Session): Promise<unknown[]> {
  return owner.column(`
    select (lang, context, md5(orig), trans, plurals, fuzzy, comment)::text from i18n.i18n_translations
    union all select own::text from i18n.i18n_row_translations as own
    union all select rule::text from i18n.i18n_plural_rules as rule
    union all select _(orig, 'de_AT') from unnest('{a,b}'::text[]) as orig
    order by 1`);
}
