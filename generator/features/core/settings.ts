import type { Model } from '../../config/model.js';
import { expandFallbacks } from '../../language/chain.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { routines, type Section } from '../feature.js';

export function settingsSection(model: Model): Section {
  const fallbacks = [...model.fallbacks.keys()]
    .sort()
    .map((tag) => [tag, expandFallbacks(tag, model.fallbacks)]);
  return {
    title: 'Settings from the config',
    sql: sqlFile('core/settings', {
      reader: literal(model.roles.reader),
      translator: literal(model.roles.translator),
      sourceLanguage: literal(model.sourceLanguage),
      defaultLanguage: literal(model.defaultLanguage),
      languages: textArray(model.languages),
      fallbacks: literal(JSON.stringify(Object.fromEntries(fallbacks))),
    }),
    objects: routines('reader', [
      'configured_roles()',
      'source_language()',
      'default_language()',
      'configured_languages()',
      'configured_fallbacks()',
    ]),
  };
}
