import { inI18n, part, sqlFiles, type Section } from '../feature.js';

export function catalogsPart(): Section {
  const sql = sqlFiles('catalogs', [
    'ship-translations',
    'ship-keys',
    'ship-plural-rules',
    'mend-digests',
    'rename-source',
    'progress',
    'unused-keys',
    'similar-sources',
  ]);
  return part('catalogs', [sql], {
    translatorsUse: inI18n(
      'ship_translations',
      'ship_keys',
      'ship_plural_rules',
      'rename_source',
      'retire_keys',
    ),
  });
}
