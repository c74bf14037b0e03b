import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { Entry } from '../entry.js';
import { extractFile, isSourceFile, type Extracted } from '../extract/extract-file.js';
import { parseKeywords } from '../extract/marks.js';
import { isExclusion, templatePath, type Layer } from './layers.js';
import { readCatalogFile } from './read-layer.js';
import { listed, unreadWarnings } from './unread-sources.js';

const STATIC_TEMPLATE = 'static-messages.pot';
const NOT_SOURCES = ['!**/{dist,build,coverage,vendor}/**', '!**/*.min.js'];

const inclusions = ({ sources = [] }: Layer): string[] => sources.filter((p) => !isExclusion(p));

async function find(root: string, pattern: string, { sources = [] }: Layer): Promise<string[]> {
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  return glob([pattern, ...sources.filter(isExclusion)], { cwd: root, ignore });
}

/** The files of the project that no catalog names. */
async function remainingFiles(root: string, layer: Layer, layers: Layer[]): Promise<string[]> {
  const named = layers.flatMap((other) => inclusions(other).map((p) => find(root, p, other)));
  const taken = new Set((await Promise.all(named)).flat());
  const sources = [...NOT_SOURCES, ...(layer.sources ?? [])];
  return (await find(root, '**', { ...layer, sources })).filter((file) => !taken.has(file));
}

/** A template that is kept by hand, or that xgettext wrote. `name` stands in for no reference. */
async function templateEntries(path: string, name: string): Promise<Entry[]> {
  const { entries = [] } = (await readCatalogFile(path)) ?? {};
  return entries
    .filter(({ obsolete }) => !obsolete)
    .map((entry) => ({
      ...entry,
      sourceComment: [entry.sourceComment, entry.comment].filter(Boolean).join('\n'),
      locations: entry.locations ?? [name],
    }));
}

/** What a catalog's source files mark, and what its templates list. */
export async function readSources(root: string, layer: Layer, layers: Layer[]): Promise<Extracted> {
  const warnings: string[] = [];
  const found = layer.takesRest ? [await remainingFiles(root, layer, layers)] : [];
  const templates = new Map([[join(layer.folder, STATIC_TEMPLATE), STATIC_TEMPLATE]]);
  for (const pattern of inclusions(layer)) {
    const files = (await find(root, pattern, layer)).sort();
    if (files.length === 0) warnings.push(`no source file matches ${JSON.stringify(pattern)}.`);
    else if (pattern.endsWith('.pot')) {
      for (const file of files) templates.set(resolve(root, file), file);
    } else if (files.some(isSourceFile)) found.push(files);
    else {
      warnings.push(
        `cannot read ${listed(files)}, which ${JSON.stringify(pattern)} matches. Extract them with xgettext, and name its .pot file instead.`,
      );
    }
  }
  // Its own template would keep every string alive.
  templates.delete(templatePath(layer));

  const files = [...new Set(found.flat())].sort();
  const marks = parseKeywords(layer.marks);
  const extracted: Extracted[] = [];
  for (const file of files.filter(isSourceFile)) {
    extracted.push(extractFile(await readFile(resolve(root, file)), file, marks));
  }
  const bridged = (
    await Promise.all([...templates].map((both) => templateEntries(...both)))
  ).flat();
  return {
    entries: [...extracted.flatMap(({ entries }) => entries), ...bridged],
    warnings: [
      ...warnings,
      ...(await unreadWarnings(root, files, bridged)),
      ...extracted.flatMap((file) => file.warnings),
    ],
  };
}
