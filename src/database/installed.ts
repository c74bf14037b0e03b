// What differs between installs: the optional features, and the plural rules.
import type pg from 'pg';
import { literal, type FeatureName } from '../../generator/index.js';
import {
  DEFAULT_PLURAL_FORMS,
  nearestPluralForms,
} from '../../generator/language/plurals/built-in.js';
import { missingFeature } from '../client/missing-feature.js';

export type Queryable = Pick<pg.ClientBase, 'query'>;

// Not i18n.features(): format 1 lacks it, and the extension has more than its config names.
const FUNCTIONS: Record<FeatureName, string> = {
  plurals: 'plural_forms',
  catalogs: 'ship_keys',
  alphabetical: 'alphabetical',
  rows: 'upd_row_tx',
  history: 'revert',
};

const isInstalled = (feature: FeatureName): string => `exists (select from pg_catalog.pg_proc
    where proname = '${FUNCTIONS[feature]}' and pronamespace = pg_catalog.to_regnamespace('i18n'))`;

export async function hasRelation(db: Queryable, name: string): Promise<boolean> {
  return (await db.query('select to_regclass($1) is not null as found', [name])).rows[0].found;
}

export async function hasFeature(db: Queryable, feature: FeatureName): Promise<boolean> {
  return (await db.query(`select ${isInstalled(feature)} as found`)).rows[0].found;
}

/** False also where the feature `history` is not installed. */
export async function seesHistory(db: Queryable): Promise<boolean> {
  const { rows } = await db.query(
    `select has_table_privilege(to_regclass('i18n.v_history'), 'select') as sees`,
  );
  return rows[0].sees === true;
}

/** `need` names what needs it. */
export async function requireFeature(
  db: Queryable,
  feature: FeatureName,
  need: string,
): Promise<void> {
  if (await hasFeature(db, feature)) return;
  await requireInstall(db);
  throw new Error(missingFeature(feature, need));
}

/** The same as a statement of a script. */
export function requireFeatureSql(feature: FeatureName, need: string): string {
  return `do $$
begin
  if not ${isInstalled(feature)} then
    raise exception using errcode = 'object_not_in_prerequisite_state',
      message = ${literal(missingFeature(feature, need))};
  end if;
end
$$`;
}

export async function requireInstall(db: Queryable, advice = ''): Promise<void> {
  if (await hasRelation(db, 'i18n.i18n_translations')) return;
  const { rows } = await db.query('select current_database() as name');
  throw new Error(
    `pg-gettext is not installed in the database "${rows[0].name}". ${advice}`.trim(),
  );
}

/** For what format 1 cannot do: it knows neither the columns' present values nor locks on strings. */
export async function requireUpgraded(db: Queryable): Promise<void> {
  if (await hasRelation(db, 'i18n.v_sources')) return;
  await requireInstall(db);
  throw new Error('The database has an earlier version of pg-gettext. Run the install first.');
}

/** The rule in effect. Without the feature, the one that would be. */
export async function pluralFormsOf(db: Queryable, lang: string): Promise<string> {
  if (await hasFeature(db, 'plurals')) {
    return (await db.query('select i18n.plural_forms($1) as header', [lang])).rows[0].header;
  }
  const { rows } = await db.query('select lang, plural_forms from i18n.i18n_plural_rules');
  const stored = new Map<string, string>(rows.map((rule) => [rule.lang, rule.plural_forms]));
  return nearestPluralForms(lang, stored) ?? DEFAULT_PLURAL_FORMS;
}
