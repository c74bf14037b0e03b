import { routines, sqlFiles, type Section } from '../feature.js';

export function resolvingSection(): Section {
  return {
    title: 'Resolved texts: each fallback chain is followed on write, so that a read is one join',
    sql: sqlFiles('resolve', [
      'stored-languages',
      'text-set-for',
      'wanted-routes',
      'analyze-if-changed',
      'lock-catalog',
      'subscriptions',
      'refresh-routes',
      'refresh-entries',
      'rebuild',
      'normalize-triggers',
      'translation-triggers',
      'stored-language-triggers',
    ]),
    objects: [
      ...routines('reader', [
        'stored_languages()',
        'route_for(text)',
        'text_set_for(text)',
        'is_subscribed(regclass)',
      ]),
      ...routines('owner', [
        'wanted_routes()',
        'resolve_text_set(text)',
        'analyze_if_changed(regclass, text, bigint)',
        'lock_catalog()',
        'resolves_here()',
        'routes_outdated(text[])',
        'refresh_routes()',
        'refresh_entries(text, text[], text[])',
        'normalize_language()',
        'normalize_translation()',
        'before_translations_change()',
        'after_translations_change()',
        'after_replication_or_truncate()',
        'after_stored_language_change()',
      ]),
      ...routines('owner', ['rebuild()'], 'procedure'),
    ],
  };
}
