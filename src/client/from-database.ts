import {
  DEFAULT_PLURAL_FORMS,
  nearestPluralForms,
} from '../../generator/language/plurals/built-in.js';
import type { Catalog } from './catalog.js';
import { MessageStore } from './message-store.js';
import type { Queryable } from './queryable.js';
import { createTranslations, type Translations } from './translations.js';

export interface DatabaseOptions {
  /** Layers below the database's translations. */
  catalogs?: readonly Catalog[];
}

interface Settings {
  sourceLanguage: string;
  defaultLanguage: string | null;
  languages: string[];
  fallbacks: Record<string, string[]>;
  pluralForms: Record<string, string> | null;
}

interface Row {
  settings: Settings | null;
  lang: string;
  context: string;
  orig: string;
  trans: string;
  plurals: (string | null)[] | null;
}

const HAS_PLURALS = `select where to_regproc('i18n.plural_forms') is not null`;
const RULES_IN_EFFECT =
  'select json_object_agg(lang, i18n.plural_forms(lang)) from unnest(i18n.stored_languages()) as lang';
const STORED_RULES = 'select json_object_agg(lang, plural_forms) from i18n.i18n_plural_rules';

// One statement, so that the texts and their rules are from one snapshot.
const everything = (pluralForms: string): string => `
  select null as settings, lang, context, orig, trans, to_json(plurals) as plurals
  from i18n.i18n_translations where trans <> '' and not fuzzy
  union all
  select json_build_object(
      'sourceLanguage', i18n.source_language(),
      'defaultLanguage', i18n.default_language(),
      'languages', i18n.stored_languages(),
      'fallbacks', i18n.configured_fallbacks(),
      'pluralForms', (${pluralForms})),
    null, null, null, null, null`;

export async function loadStore(
  database: Queryable,
  { catalogs = [] }: DatabaseOptions,
): Promise<MessageStore> {
  const hasPlurals = (await database.query(HAS_PLURALS)).rows.length > 0;
  const query = everything(hasPlurals ? RULES_IN_EFFECT : STORED_RULES);
  const rows = (await database.query(query)).rows as Row[];
  const settings = rows.findLast((row) => row.settings)!.settings!;
  const stored = new Map<string, Catalog>();
  const headers = new Map(Object.entries(settings.pluralForms ?? {}));
  for (const lang of settings.languages) {
    const pluralForms = nearestPluralForms(lang, headers) ?? DEFAULT_PLURAL_FORMS;
    stored.set(lang, { lang, pluralForms, entries: [] });
  }
  for (const { lang, context, orig, trans, plurals } of rows) {
    const forms = [trans, ...(plurals ?? []).map((form) => form ?? '')];
    stored.get(lang)?.entries.push({ context, orig, forms });
  }
  const rules = {
    sourceLanguage: settings.sourceLanguage,
    defaultLanguage: settings.defaultLanguage ?? undefined,
    fallbacks: new Map(Object.entries(settings.fallbacks)),
  };
  return new MessageStore(rules, [...catalogs, ...stored.values()]);
}

/** The database's translations, fallbacks and plural rules as they are now. */
export async function translationsFromDatabase(
  database: Queryable,
  options: DatabaseOptions = {},
): Promise<Translations> {
  const store = await loadStore(database, options);
  return createTranslations(() => store);
}
