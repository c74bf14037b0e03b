import { checkTranslation, type CheckedEntry, type Failure } from '../../catalog/checks/index.js';
import { featuresOf } from '../../forms/automatic/installation.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import type { Source } from '../../forms/automatic/stored-translations.js';

export type Checkable = Source & Omit<CheckedEntry, 'lang' | 'fuzzy'>;

/** The checks of one language, with the rules that the database has for it. */
export interface Checker {
  /** Undefined without the feature `plurals`. */
  pluralForms: string | undefined;
  failures(entry: Checkable): Failure[];
}

export async function checkerFor(db: Queryable, lang: string): Promise<Checker> {
  const pluralForms: string | undefined = (await featuresOf(db)).has('plurals')
    ? (await db.query('select i18n.plural_forms($1) as header', [lang])).rows[0].header
    : undefined;
  return {
    pluralForms,
    failures: (entry) =>
      checkTranslation(
        { ...entry, lang, plural: pluralForms ? entry.plural : null },
        { pluralForms },
      ),
  };
}
