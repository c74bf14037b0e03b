import { inI18n, part, sqlFiles, type Section } from '../feature.js';

export function resolvePart(): Section {
  const files = [
    'claim',
    'stored-languages',
    'wanted-routes',
    'analyze-if-changed',
    'refresh-routes',
    'lock-strings',
    'rebuild',
    'normalize-triggers',
    'translation-triggers',
  ];
  return part('resolve', [sqlFiles('resolve', files)], {
    translatorsUse: inI18n('lock_strings'),
    ownerUses: inI18n('rebuild'),
  });
}
