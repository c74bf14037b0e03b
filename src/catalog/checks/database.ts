import { requireTag } from '../exchange/require-tag.js';
import type { Entry } from '../entry.js';
import {
  hasFeature,
  pluralFormsOf,
  requireInstall,
  type Queryable,
} from '../../database/installed.js';
import { limitedColumns, limitsAtRisk } from './max-lengths.js';
import { checkInto, emptyReport, type CheckReport } from './report.js';

// A translation needs no key, and without one the source's plural is unknown.
const CATALOG = `
  select context, orig, known.plural, known.flags, own.comment,
    array_replace(own.trans || case when known.plural is not null then own.plurals end, null, '') as forms
  from i18n.i18n_translations as own
  left join i18n.i18n_keys as known using (context, orig)
  where own.lang = $1 and not own.fuzzy
  order by context collate "C", orig collate "C"`;

const ROWS = `
  select row_ref as context, orig, array[trans] as forms from i18n.v_row_translations
  where lang = $1 and not fuzzy and not stale order by row_ref`;

async function languagesIn(db: Queryable, hasRows: boolean): Promise<string[]> {
  const { rows } = await db.query<{ lang: string }>(
    `select distinct lang from i18n.i18n_translations
    ${hasRows ? 'union select lang from i18n.v_row_translations' : ''}`,
  );
  return rows.map(({ lang }) => lang).sort();
}

/** Checks the texts that readers get: those of the catalog, and of the rows that the role may see. */
export async function checkDatabase(
  db: Queryable,
  { languages }: { languages?: readonly string[] } = {},
): Promise<CheckReport> {
  await requireInstall(db);
  const report = emptyReport();
  const hasRows = await hasFeature(db, 'rows');
  const columns = await limitedColumns(db);
  for (const { schema, table, column } of columns.filter(({ readable }) => !readable)) {
    report.warnings.push(
      `this role cannot read ${schema}.${table}.${column}, so its maxLength is not checked.`,
    );
  }
  for (const lang of languages?.map(requireTag) ?? (await languagesIn(db, hasRows))) {
    const pluralForms = await pluralFormsOf(db, lang);
    const before = report.checked;
    for (const query of hasRows ? [CATALOG, ROWS] : [CATALOG]) {
      const { rows: entries } = await db.query<Entry>(query, [lang]);
      const limits = await limitsAtRisk(db, entries, columns);
      for (const entry of entries)
        checkInto(report, entry, { pluralForms, maxLength: limits.get(entry) }, { lang });
    }
    if (languages && report.checked === before)
      report.warnings.push(`${lang} has no finished translation.`);
  }
  return report;
}
