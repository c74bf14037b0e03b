import { normalizeTag } from '../../generator/language/tags.js';
import type { Catalog } from './catalog.js';
import { MessageStore } from './message-store.js';
import { createTranslations, type Translations } from './translations.js';

/** As in the config. A whole config will do, and so will the model that `loadConfig` gives. */
export interface LanguageOptions {
  sourceLanguage?: string;
  defaultLanguage?: string;
  fallbacks?: Readonly<Record<string, readonly string[]>> | ReadonlyMap<string, readonly string[]>;
}

function tagIn(option: string, value: unknown): string {
  const tag = typeof value === 'string' && normalizeTag(value);
  if (tag) return tag;
  throw new Error(`${option}: ${JSON.stringify(value)} is not a language tag like de or de_AT.`);
}

function tagsIn(option: string, values: unknown): string[] {
  if (!Array.isArray(values)) throw new Error(`${option}: must be a list of language tags.`);
  return values.map((value) => tagIn(option, value));
}

/** From parsed catalogs. Of two catalogs, the later wins. */
export function translationsFromCatalogs(
  catalogs: readonly Catalog[],
  { sourceLanguage = 'en', defaultLanguage, fallbacks = {} }: LanguageOptions = {},
): Translations {
  const lists = fallbacks instanceof Map ? [...fallbacks] : Object.entries(fallbacks);
  const rules = {
    sourceLanguage: tagIn('sourceLanguage', sourceLanguage),
    defaultLanguage:
      defaultLanguage === undefined ? undefined : tagIn('defaultLanguage', defaultLanguage),
    fallbacks: new Map(
      lists.map(([tag, list]) => [tagIn('fallbacks', tag), tagsIn(`fallbacks.${tag}`, list)]),
    ),
  };
  const store = new MessageStore(rules, catalogs);
  return createTranslations(() => store);
}
