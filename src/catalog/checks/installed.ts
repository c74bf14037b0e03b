// What differs between installs: the optional features, and the plural rules.
import type pg from 'pg';
import {
  builtInPluralForms,
  DEFAULT_PLURAL_FORMS,
} from '../../../generator/language/plurals/index.js';

export type Queryable = Pick<pg.ClientBase, 'query'>;

export async function hasRelation(db: Queryable, name: string): Promise<boolean> {
  return (await db.query('select to_regclass($1) is not null as found', [name])).rows[0].found;
}

export async function requireInstall(db: Queryable): Promise<void> {
  if (await hasRelation(db, 'i18n.i18n_translations')) return;
  const { rows } = await db.query('select current_database() as name');
  throw new Error(`pg-gettext is not installed in the database "${rows[0].name}".`);
}

export async function pluralFormsOf(db: Queryable, lang: string): Promise<string> {
  const feature = await db.query(`select where to_regproc('i18n.plural_forms') is not null`);
  if (feature.rows.length === 0) return builtInPluralForms(lang) ?? DEFAULT_PLURAL_FORMS;
  return (await db.query('select i18n.plural_forms($1) as header', [lang])).rows[0].header;
}
