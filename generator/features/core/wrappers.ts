import type { Model } from '../../config/model.js';
import { sqlFile } from '../../text/sql-file.js';
import { routines, type Section } from '../feature.js';

export function wrapperSections(model: Model): Section[] {
  if (!model.publicWrappers) return [];
  const wrappers = routines('reader', ['_(text)', '_(text, text)']);
  return [
    {
      title: '_() without a schema name',
      sql: sqlFile('core/public-wrappers'),
      objects: wrappers.map((wrapper) => ({ ...wrapper, schema: 'public' })),
    },
  ];
}
