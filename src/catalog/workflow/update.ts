import { builtInPluralForms } from '../../../generator/language/plurals/index.js';
import type { LoadedConfig } from '../../config/load-config.js';
import type { Queryable } from '../../database/installed.js';
import { writeWhole } from '../../files/write-files.js';
import { entryKey, type Catalog, type Entry } from '../entry.js';
import { writePo } from '../formats/po.js';
import { nameEntries, readStoredStrings } from './database-entries.js';
import { layersOf, PACKAGE_LAYER, templatePath, wantedLanguages, type Layer } from './layers.js';
import { massRetirement } from './mass-retirement.js';
import { mergeEntries, type Templates } from './merge-po.js';
import {
  isCurrent,
  readLayer,
  stringsOf,
  translationPath,
  type CatalogFile,
  type LayerFiles,
} from './read-layer.js';
import { schemaEntriesOf } from './schema-entries.js';
import { buildTemplate, originOf, storedEntriesOf } from './template.js';

export interface UpdateOptions {
  /** The name of the one catalog to refresh. Default: all. */
  catalog?: string;
  /** Without one, the entries that came from a database are kept. */
  client?: Queryable;
  /** Only reports which files would change. */
  check?: boolean;
  /** Goes on even if most translations of a file become obsolete. */
  force?: boolean;
}

export interface UpdatedFile {
  path: string;
  /** Undefined for a template. */
  lang?: string;
  changed: boolean;
  total: number;
  translated: number;
  fuzzy: number;
  obsolete: number;
}

export interface UpdateReport {
  files: UpdatedFile[];
  warnings: string[];
}

interface Draft {
  file: UpdatedFile;
  text: string;
  /** Why it should not be written unasked. */
  objection?: string;
}

/** A catalog with nothing to read from, such as a package's, is somebody else's to refresh. */
const isRefreshed = ({ sources, takesRest, database }: Layer): boolean =>
  sources !== undefined || takesRest || database;

export function chooseLayers<Chosen extends Layer>(layers: Chosen[], name?: string): Chosen[] {
  if (name === undefined) return layers.filter(isRefreshed);
  const layer = layers.find((candidate) => candidate.name === name);
  if (layer && isRefreshed(layer)) return [layer];
  throw new Error(
    layer
      ? `The catalog "${name}" has no sources in the config, so there is nothing to update it from.`
      : `There is no catalog "${name}". The config has: ${layers.map((known) => known.name).join(', ')}.`,
  );
}

const keyed = (entries: Entry[]): Map<string, Entry> =>
  new Map(entries.map((entry) => [entryKey(entry), entry]));

const keysOf = (layers: LayerFiles[]): Set<string> =>
  new Set(layers.flatMap(stringsOf).map(entryKey));

function draft(next: CatalogFile, old: Catalog | undefined, lang?: string): Draft {
  const text = writePo(next);
  const current = next.entries.filter(({ obsolete }) => !obsolete);
  const filled = current.filter(({ forms }) => forms[0]);
  const fuzzy = filled.filter((entry) => entry.fuzzy).length;
  const file = {
    path: next.path,
    lang,
    // A file that an editor only wrapped or encoded in its own way is left alone.
    changed: !old || writePo(old) !== text,
    total: current.length,
    translated: filled.length - fuzzy,
    fuzzy,
    obsolete: next.entries.length - current.length,
  };
  return { file, text };
}

function draftLayer(layer: LayerFiles, templates: Templates, languages: string[]): Draft[] {
  const headers = { 'Project-Id-Version': layer.name };
  const entries = [...templates.next.values()];
  const template = { headers, ...layer.template, path: templatePath(layer), entries };
  const all = [...new Set([...layer.translations.keys(), ...languages])].sort();
  return [
    draft(template, layer.template),
    ...all.map((lang) => {
      const old = layer.translations.get(lang);
      // What another domain of the language translates needs no blank here.
      const others = (layer.otherDomains.get(lang) ?? []).flatMap((file) => file.entries);
      const elsewhere = new Set(others.filter(isCurrent).map(entryKey));
      for (const entry of old?.entries ?? []) elsewhere.delete(entryKey(entry));
      const merged = mergeEntries(old?.entries ?? [], templates);
      const next = {
        path: translationPath(layer, lang),
        headers,
        lang,
        pluralForms: builtInPluralForms(lang),
        ...old,
        entries: merged.filter((entry) => !elsewhere.has(entryKey(entry))),
      };
      return { ...draft(next, old, lang), objection: old && massRetirement(old, next.entries) };
    }),
  ];
}

/** Refreshes templates and PO files. It writes nothing until all has been read. */
export async function updateCatalogs(
  config: LoadedConfig,
  { catalog, client, check = false, force = false }: UpdateOptions = {},
): Promise<UpdateReport> {
  // The parsers are heavy, and most users of the library need none.
  const { readSources } = await import('./source-entries.js');
  const { model } = config;
  const layers = await Promise.all(layersOf(config).map(readLayer));
  const chosen = chooseLayers(layers, catalog);
  const readsDatabase = client && chosen.some(({ database }) => database);
  const stored = readsDatabase ? await readStoredStrings(client, model.tables) : undefined;
  const languages = [...wantedLanguages(model), ...(stored?.languages ?? [])];
  const own = await readLayer(PACKAGE_LAYER);

  const drafts: Draft[] = [];
  const warnings: string[] = [];
  for (const layer of chosen) {
    const below = layers.slice(0, layers.indexOf(layer));
    const sources = await readSources(config.folder, layer, layers);
    let entries = buildTemplate(sources.entries, []);
    if (layer.database) {
      // A component that registers its strings in the database has them in its own catalog.
      const components = keysOf(below);
      const isOurs = (entry: Entry): boolean =>
        originOf(entry) !== 'key' || !components.has(entryKey(entry));
      const fromDatabase = stored?.entries.filter(isOurs) ?? storedEntriesOf(stringsOf(layer));
      const names = [nameEntries(model.tables), stored?.names ?? schemaEntriesOf(stringsOf(layer))];
      entries = buildTemplate(sources.entries.concat(...names), fromDatabase);
    }
    const templates = {
      next: keyed(entries),
      former: keyed(layer.template?.entries ?? []),
      below: keysOf([own, ...below]),
    };
    drafts.push(...draftLayer(layer, templates, languages));
    warnings.push(...sources.warnings);
    layer.template = { path: templatePath(layer), entries };
  }

  const objections = force ? [] : drafts.flatMap(({ objection }) => objection ?? []);
  if (objections.length > 0 && !check) {
    const advice = `Nothing was written. Check the catalog's sources and marks, or give --force if these strings are really gone.`;
    throw new Error(
      [...objections, ...warnings.map((text) => `warning: ${text}`), advice].join('\n'),
    );
  }
  for (const { file, text } of drafts)
    if (file.changed && !check) await writeWhole(file.path, text);
  return { files: drafts.map(({ file }) => file), warnings: [...warnings, ...objections] };
}
