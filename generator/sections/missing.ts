import type { Model } from '../config/model.js';
import { sqlFile } from '../text/sql-file.js';
import { rowTextsSection } from '../views/per-row.js';
import { relations, routines, type Section } from './section.js';

export function missingSection(model: Model): Section {
  const rows = rowTextsSection(model);
  return {
    title: 'What is missing',
    sql:
      rows.sql +
      '\n\n' +
      sqlFile('api/missing-translations', {
        rowGaps: model.tables.some(({ perRow }) => perRow)
          ? `\n${sqlFile('rows/missing-rows')}`
          : '',
        // GNUmed's client reads this as the third column.
        compatColumns:
          model.compat === 'gnumed'
            ? `\n  i18n.pgettext(gap.context, gap.orig, 'en') as english,`
            : '',
      }),
    objects: [
      ...rows.objects,
      ...routines('reader', ['reported_languages()']),
      ...relations('view', ['v_missing_translations']),
    ],
  };
}
