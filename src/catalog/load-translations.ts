import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkConfig, type Config } from '../../generator/index.js';
import type { LanguageRules } from '../../generator/language/chain.js';
import { normalizeTag } from '../../generator/language/tags.js';
import type { Catalog } from '../catalog/entry.js';
import { MessageStore } from './message-store.js';
import { createTranslations, type Translations } from './translations.js';

/** As in the config. A whole config will do, and so will the model that `loadConfig` gives. */
export interface LanguageOptions extends Pick<Config, 'sourceLanguage' | 'defaultLanguage'> {
  fallbacks?: Config['fallbacks'] | LanguageRules['fallbacks'];
}

/** From parsed catalogs. Of two catalogs, the later wins. */
export function translationsFromCatalogs(
  catalogs: readonly Catalog[],
  { sourceLanguage, defaultLanguage, fallbacks }: LanguageOptions = {},
): Translations {
  const rules = checkConfig({
    sourceLanguage,
    defaultLanguage,
    fallbacks: fallbacks instanceof Map ? Object.fromEntries(fallbacks) : fallbacks,
    tables: [],
  });
  const store = new MessageStore(rules, catalogs);
  return createTranslations(() => store);
}

async function moFilesIn(folder: string, domain: string | undefined): Promise<string[]> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return [];
    throw error;
  });
  return names
    .filter((name) => (domain ? name === `${domain}.mo` : /^[^.].*\.mo$/.test(name)))
    .sort()
    .map((name) => join(folder, name));
}

/** From `<folder>/<lang>/LC_MESSAGES/*.mo`, or only from `<domain>.mo` there. */
export async function translationsFromFiles(
  folder: string | URL,
  options: LanguageOptions & { domain?: string } = {},
): Promise<Translations> {
  const { readMo } = await import('../catalog/formats/mo.js');
  const root = folder instanceof URL ? fileURLToPath(folder) : folder;
  const catalogs: Catalog[] = [];
  for (const name of (await readdir(root)).sort()) {
    // As in gettext, the folder says the language, whatever the file's header says.
    const lang = normalizeTag(name);
    if (!lang) continue;
    for (const file of await moFilesIn(join(root, name, 'LC_MESSAGES'), options.domain)) {
      const { pluralForms, entries } = readMo(await readFile(file), file);
      catalogs.push({ lang, pluralForms, entries: entries.map((entry) => ({ ...entry, lang })) });
    }
  }
  return translationsFromCatalogs(catalogs, options);
}
