// What the database has, and what the role may do in it.
import { hasFeature, pluralFormsOf } from '../../database/installed.js';
import { rowsOf, type Queryable } from './sql.js';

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
  // Only an install with roles.byLanguage has may_translate().
  const { rows } =
    await db.query(`select has_table_privilege('i18n.i18n_translations', 'insert') as writes,
    to_regprocedure('i18n.may_translate(text)') is not null as limited`);
  const [{ writes, limited }] = rows;
  if (!limited) return writes ? [...languages] : [];
  const own = 'select lang from unnest($1::text[]) as lang where i18n.may_translate(lang)';
  return (await rowsOf<{ lang: string }>(db, own, [languages])).map(({ lang }) => lang);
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

/** The language's Plural-Forms header, if readers can get plural forms at all. */
export async function servedPluralForms(db: Queryable, lang: string): Promise<string | undefined> {
  return (await hasFeature(db, 'plurals')) ? pluralFormsOf(db, lang) : undefined;
}
