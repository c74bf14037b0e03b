import { allSteps } from '../../steps/index.js';
import { inI18n, part, sqlFiles, type Section } from '../feature.js';

export function storagePart(): Section {
  const catalog = ['keys', 'translations', 'languages', 'plural_rules'];
  const shipped = ['keys', 'translations', 'plural_rules'].map((name) => `shipped_${name}`);
  return part('storage', [allSteps(), sqlFiles('storage', ['untouched', 'comments'])], {
    translatorsWrite: [...catalog, ...shipped].map((name) => `i18n.i18n_${name}`),
    ownerUses: inI18n('i18n_row_translations'),
  });
}
