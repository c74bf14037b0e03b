import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { Entry } from '../entry.js';
import { extractFile, isSourceFile, type Extracted } from '../extract/extract-file.js';
import { isExclusion, type Layer } from './layers.js';
import { readCatalogFile } from './read-layer.js';

const STATIC_TEMPLATE = 'static-messages.pot';
const NOT_SOURCES = ['!**/{dist,build,coverage,vendor}/**', '!**/*.min.js'];

const inclusions = ({ sources = [] }: Layer): string[] => sources.filter((p) => !isExclusion(p));

async function find(root: string, pattern: string, { sources = [] }: Layer): Promise<string[]> {
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  const files = await glob([pattern, ...sources.filter(isExclusion)], { cwd: root, ignore });
  return files.filter(isSourceFile);
}

/** The files of the project that no catalog names. */
async function remainingFiles(root: string, layer: Layer, layers: Layer[]): Promise<string[]> {
  const named = layers.flatMap((other) => inclusions(other).map((p) => find(root, p, other)));
  const taken = new Set((await Promise.all(named)).flat());
  const sources = [...NOT_SOURCES, ...(layer.sources ?? [])];
  return (await find(root, '**', { ...layer, sources })).filter((file) => !taken.has(file));
}

async function staticEntries({ folder }: Layer): Promise<Entry[]> {
  const { entries = [] } = (await readCatalogFile(join(folder, STATIC_TEMPLATE))) ?? {};
  return entries
    .filter(({ obsolete }) => !obsolete)
    .map((entry) => ({
      ...entry,
      sourceComment: [entry.sourceComment, entry.comment].filter(Boolean).join('\n'),
      locations: entry.locations ?? [STATIC_TEMPLATE],
    }));
}

/** What a catalog's source files mark, and what its static template lists. */
export async function readSources(root: string, layer: Layer, layers: Layer[]): Promise<Extracted> {
  const warnings: string[] = [];
  const found = layer.takesRest ? [await remainingFiles(root, layer, layers)] : [];
  for (const pattern of inclusions(layer)) {
    found.push(await find(root, pattern, layer));
    if (!found.at(-1)?.length) warnings.push(`no source file matches ${JSON.stringify(pattern)}.`);
  }
  const extracted: Extracted[] = [];
  for (const file of [...new Set(found.flat())].sort()) {
    extracted.push(extractFile(await readFile(resolve(root, file)), file));
  }
  return {
    entries: [...extracted.flatMap(({ entries }) => entries), ...(await staticEntries(layer))],
    warnings: [...warnings, ...extracted.flatMap((file) => file.warnings)],
  };
}
