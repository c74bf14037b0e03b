import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkConfig } from '../../generator/index.js';
import { normalizeTag } from '../../generator/language/tags.js';
import type { Catalog } from '../client/catalog.js';
import {
  translationsFromCatalogs as fromCatalogs,
  type LanguageOptions,
} from '../client/from-catalogs.js';
import type { Translations } from '../client/translations.js';

/** The client's function, with the options checked as in a config: it throws a `ConfigError`. */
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
  return fromCatalogs(catalogs, rules);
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
  const { readMo } = await import('./formats/mo.js');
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
