import { existsSync } from 'node:fs';
import {
  builtInPluralForms,
  DEFAULT_PLURAL_FORMS,
  parsePluralForms,
  type PluralRule,
} from '../../../generator/language/plurals/index.js';
import type { LoadedConfig } from '../../config/load-config.js';
import { entryKey, type Catalog, type Entry } from '../entry.js';
import { FileError } from '../formats/file-error.js';
import { layersOf } from './layers.js';
import {
  filesOf,
  isCurrent,
  readLayer,
  shown,
  type CatalogFile,
  type LayerFiles,
} from './read-layer.js';

/** Numbers among which every form of a real rule occurs. */
const SAMPLES = [...Array(201).keys(), 1000, 1_000_000];

/** A mistyped folder must not pass for a catalog with no translations. */
export async function readLayers(config: LoadedConfig): Promise<LayerFiles[]> {
  const layers = layersOf(config);
  const absent = config.model.catalogs?.length && layers.find(({ folder }) => !existsSync(folder));
  if (absent) {
    throw new Error(
      `The folder ${shown(absent.folder)} of the catalog "${absent.name}" does not exist. Correct the config, or run "pg-gettext update".`,
    );
  }
  return Promise.all(layers.map(readLayer));
}

export function languagesOf(layers: readonly LayerFiles[], more: readonly string[] = []): string[] {
  const found = layers.flatMap(({ translations }) => [...translations.keys()]);
  return [...new Set([...found, ...more])].sort();
}

const isUsable = (entry: Entry): boolean => Boolean(entry.forms[0]) && isCurrent(entry);

const hasPlurals = ({ entries }: Catalog): boolean =>
  entries.some((entry) => entry.plural !== undefined && isUsable(entry));

function ruleOf({ path, pluralForms }: CatalogFile, lang: string): PluralRule & { header: string } {
  try {
    const header = pluralForms ?? builtInPluralForms(lang) ?? DEFAULT_PLURAL_FORMS;
    return { ...parsePluralForms(header), header };
  } catch (error) {
    throw new FileError(shown(path), undefined, (error as Error).message);
  }
}

/** For each form of `to`, the form of `from` that serves the same numbers. */
function formOrder(from: PluralRule, to: PluralRule): number[] {
  return Array.from({ length: to.count }, (_, form) => {
    const numbers = SAMPLES.filter((n) => to.select(n) === form);
    // Rules mostly differ in where they put zero.
    const typical = numbers.find((n) => n > 0) ?? numbers[0];
    return typical === undefined ? form : from.select(typical);
  });
}

/** One language through all layers. A later layer wins, but its draft hides no finished text. */
export function mergeLanguage(layers: readonly LayerFiles[], lang: string): Catalog {
  const files = layers.flatMap((layer) => filesOf(layer, lang));
  const rules = new Map(files.filter(hasPlurals).map((file) => [file, ruleOf(file, lang)]));
  const rule = [...rules.values()].at(-1);
  const merged = new Map<string, Entry>();
  for (const file of files) {
    const own = rules.get(file);
    const order = own && rule && own.header !== rule.header ? formOrder(own, rule) : undefined;
    for (const entry of file.entries.filter(isUsable)) {
      const earlier = merged.get(entryKey(entry));
      if (entry.fuzzy && earlier && !earlier.fuzzy) continue;
      const reordered = entry.plural === undefined ? undefined : order;
      const forms = reordered?.map((form) => entry.forms[form] ?? '') ?? entry.forms;
      merged.set(entryKey(entry), { ...entry, forms });
    }
  }
  return { lang, pluralForms: rule?.header, entries: [...merged.values()] };
}
