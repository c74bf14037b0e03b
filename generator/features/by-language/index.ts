import type { Model } from '../../config/model.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';

/** None unless the config has `roles.byLanguage`. */
export function byLanguageSections({ roles }: Model): Section[] {
  if (roles.byLanguage.size === 0) return [];
  const pairs = [...(roles.translator ? [['*', roles.translator]] : []), ...roles.byLanguage];
  const sql = sqlFile('by-language/language-roles', {
    pairs: pairs.map((pair) => `[${pair.map(literal).join(', ')}]`).join(',\n'),
  });
  return [
    { title: 'Who translates which language', sql },
    part('by-language', [sqlFiles('by-language', ['may-translate', 'triggers'])], {
      translatorsUse: ['i18n_lib.require_language'],
    }),
  ];
}
