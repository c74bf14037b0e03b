import { builtInPluralForms } from '../../../generator/language/plurals/index.js';
import type { LoadedConfig } from '../../config/load-config.js';
import { readersOf } from '../formats/language-names.js';
import { writeMo } from '../formats/mo.js';
import { compiledSql } from './compiled-sql.js';
import { layersOf, PACKAGE_LAYER, wantedLanguages } from './layers.js';
import { languagesOf, mergeLanguage, readLayers } from './merge-layers.js';
import { filesOf, readLayer, shown, stringsOf, type LayerFiles } from './read-layer.js';
import { combine } from './template.js';

/** Contents by path within the output folder. The others are `locale/<lang>/LC_MESSAGES/<name>.mo`. */
export interface CompiledFiles {
  /** For `psql -f`. */
  'translations.sql': string;
  /** The same without psql commands or transaction control. */
  'translations-migration.sql': string;
  [path: string]: string | Uint8Array;
}

/** The application's catalog names the gettext domain. */
export function moPath(config: LoadedConfig, lang: string): string {
  return `locale/${lang}/LC_MESSAGES/${layersOf(config).at(-1)?.name}.mo`;
}

function languageWarnings(layer: LayerFiles): string[] {
  return [...layer.translations.keys()].flatMap((lang) =>
    filesOf(layer, lang).flatMap(({ path, lang: declared }) =>
      declared && declared !== lang
        ? `${shown(path)}: its path says ${lang}, but its header says ${declared}. It is compiled as ${lang}, ${readersOf(lang, declared)}. "import" would store it as ${declared}: make the two agree.`
        : [],
    ),
  );
}

/** Merges the layers. It needs no database, and the same files give the same bytes. */
export async function compileCatalogs(
  config: LoadedConfig,
  { warn }: { warn?: (message: string) => void } = {},
): Promise<CompiledFiles> {
  const layers = await readLayers(config);
  for (const message of layers.flatMap(languageWarnings)) warn?.(message);
  // The package's own messages stay out of the database, where they would count as the user's.
  const { psql, driver } = compiledSql(
    combine(layers.flatMap(stringsOf)),
    languagesOf(layers).map((lang) => mergeLanguage(layers, lang)),
  );
  const files: CompiledFiles = { 'translations.sql': psql, 'translations-migration.sql': driver };

  const withPackage = [await readLayer(PACKAGE_LAYER), ...layers];
  for (const lang of languagesOf(layers, wantedLanguages(config.model))) {
    const { entries, pluralForms = builtInPluralForms(lang) } = mergeLanguage(withPackage, lang);
    files[moPath(config, lang)] = writeMo({ lang, pluralForms, entries });
  }
  return files;
}
