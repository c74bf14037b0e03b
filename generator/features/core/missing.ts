import type { Model } from '../../config/model.js';
import { sqlFile } from '../../text/sql-file.js';
import { relations, routines, type Section } from '../feature.js';

export function missingSection(model: Model): Section {
  const hasRowTexts = model.tables.some(({ perRow }) => perRow);
  return {
    title: 'What is missing',
    sql: sqlFile('core/missing-translations', {
      // GNUmed's client reads this as the third column.
      compatColumns:
        model.compat === 'gnumed'
          ? `\n  i18n.pgettext(gap.context, gap.orig, 'en') as english,`
          : '',
      rowGaps: hasRowTexts ? `\n${sqlFile('rows/missing-rows')}` : '',
    }),
    objects: [
      ...routines('reader', ['reported_languages()']),
      ...relations('view', ['v_missing_translations']),
    ],
  };
}
