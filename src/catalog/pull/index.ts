import type { LoadedConfig } from '../../config/load-config.js';
import { writeWhole } from '../../files/write-files.js';
import { requireInstall, type Queryable } from '../../database/installed.js';
import { requireTag } from '../exchange/require-tag.js';
import { readLayers } from '../workflow/merge-layers.js';
import { filesOf } from '../workflow/read-layer.js';
import type { PoFile } from './po-file.js';
import { LanguagePull, type Conflict } from './pull-language.js';
import { readEdits, storedLanguages } from './read-edits.js';

export interface PullOptions {
  /** Default: all that have translations in the database. */
  languages?: readonly string[];
  /** Only reports which files would change. */
  check?: boolean;
  /** Takes the database's text where both sides have changed. */
  overwrite?: boolean;
}

export interface PullReport {
  /** Those that change, with how many of their entries do. */
  files: { path: string; pulled: number }[];
  /** The files keep their texts for these. */
  conflicts: Conflict[];
}

/** Writes the database's edits into the `.po` files, once all is read. It only reads the database. */
export async function pullCatalogs(
  config: LoadedConfig,
  db: Queryable,
  { languages, check = false, overwrite = false }: PullOptions = {},
): Promise<PullReport> {
  await requireInstall(db);
  const layers = await readLayers(config);
  const files: PoFile[] = [];
  let conflicts: Conflict[] = [];
  for (const lang of new Set(languages?.map(requireTag) ?? (await storedLanguages(db)))) {
    const filed = layers.flatMap((layer) => filesOf(layer, lang)).flatMap(({ entries }) => entries);
    const pull = new LanguagePull(layers, lang, await readEdits(db, lang, filed), overwrite);
    files.push(...pull.run());
    conflicts = conflicts.concat(pull.conflicts);
  }
  if (!check) for (const file of files) await writeWhole(file.path, file.text());
  return { files: files.map(({ path, pulled }) => ({ path, pulled })), conflicts };
}
