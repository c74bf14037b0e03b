import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULT_CATALOG_FOLDER, type Model } from '../../../generator/index.js';
import type { LoadedConfig } from '../../config/load-config.js';

/** A catalog of the config, with its defaults filled in. */
export interface Layer {
  name: string;
  /** Absolute. */
  folder: string;
  sources: string[] | undefined;
  /** More marks, as xgettext's `--keyword` spells them. */
  marks?: string[];
  /** Whether it reads the files of the project that no catalog names. */
  takesRest: boolean;
  database: boolean;
}

/** The messages of the editor and the forms, below every catalog of the config. */
export const PACKAGE_LAYER: Layer = {
  name: 'pg-gettext',
  folder: fileURLToPath(new URL('../../locale', import.meta.url)),
  sources: undefined,
  takesRest: false,
  database: false,
};

export const isExclusion = (pattern: string): boolean => pattern.startsWith('!');

/** Lowest first, and never empty. The last one is the application's. */
export function layersOf({ model, folder }: LoadedConfig): Layer[] {
  const catalogs = model.catalogs?.length ? model.catalogs : [{ name: 'messages' }];
  const databaseIsTaken = catalogs.some(({ database }) => database);
  return catalogs.map((catalog, index) => {
    const { sources } = catalog;
    const isLast = index === catalogs.length - 1;
    return {
      name: catalog.name,
      folder: resolve(folder, catalog.folder ?? DEFAULT_CATALOG_FOLDER),
      sources,
      marks: catalog.marks,
      takesRest: isLast && (!sources || (sources.length > 0 && sources.every(isExclusion))),
      database: catalog.database ?? (isLast && !databaseIsTaken),
    };
  });
}

export function templatePath({ folder, name }: Layer): string {
  return join(folder, `${name}.pot`);
}

/** The languages that the config wants translations for. */
export function wantedLanguages({ languages, defaultLanguage, sourceLanguage }: Model): string[] {
  const all = new Set(defaultLanguage ? [...languages, defaultLanguage] : languages);
  return [...all].filter((lang) => lang !== sourceLanguage);
}
