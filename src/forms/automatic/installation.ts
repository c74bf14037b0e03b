// What the database has, and what the role may do in it.
import { rowsOf, type Queryable } from './sql.js';

export type Feature = 'plurals' | 'rows' | 'history';

export async function featuresOf(db: Queryable): Promise<ReadonlySet<Feature>> {
  const { rows } = await db.query(
    `select array_remove(i18n.features(), case when to_regclass('i18n.v_history') is null then 'history' end) as features`,
  );
  return new Set(rows[0].features);
}

/** The languages that are reported on or that have translations, but for the source language. */
export async function targetLanguages(db: Queryable): Promise<string[]> {
  const rows = await rowsOf<{ lang: string }>(
    db,
    `select lang from (
      select i18n.reported_languages() union select unnest(i18n.stored_languages())
      except select i18n.source_language()) as known (lang)
    order by lang collate "C"`,
  );
  return rows.map(({ lang }) => lang);
}

/** Those of the languages that the role may translate. */
export async function translatable(db: Queryable, languages: readonly string[]): Promise<string[]> {
  const rows = await rowsOf<{ lang: string }>(
    db,
    `select lang from unnest($1::text[]) as lang where has_table_privilege('i18n.i18n_translations', 'insert')`,
    [languages],
  );
  return rows.map(({ lang }) => lang);
}

export async function mayTranslate(db: Queryable, lang: string): Promise<boolean> {
  return (await translatable(db, [lang])).length > 0;
}

/** Whether the role may write a table of the schema i18n, in some language at least. */
export async function mayWrite(
  db: Queryable,
  table: 'i18n_translations' | 'i18n_languages' | 'i18n_keys',
): Promise<boolean> {
  const { rows } = await db.query(`select has_table_privilege($1, 'delete') as may`, [
    `i18n.${table}`,
  ]);
  return rows[0].may;
}

/** The language's Plural-Forms header. Undefined without the feature `plurals`. */
export async function pluralFormsOf(db: Queryable, lang: string): Promise<string | undefined> {
  if (!(await featuresOf(db)).has('plurals')) return undefined;
  return (await db.query('select i18n.plural_forms($1) as header', [lang])).rows[0].header;
}
