import { relations, routines, sqlFiles, type Section } from '../feature.js';

export function shippedSections(): Section[] {
  const tables = ['i18n_shipped_translations', 'i18n_shipped_keys', 'i18n_shipped_plural_rules'];
  return [
    {
      title: 'Loading compiled catalogs',
      sql: sqlFiles('catalogs', [
        'comments',
        'ship-translations',
        'ship-keys',
        'ship-plural-rules',
      ]),
      objects: [
        ...relations('table', tables, 'translator'),
        ...routines('translator', [
          'ship_translations(jsonb, jsonb)',
          'ship_keys(jsonb)',
          'ship_plural_rules(jsonb)',
        ]),
      ],
    },
  ];
}
