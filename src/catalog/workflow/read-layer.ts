import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { normalizeTag } from '../../../generator/language/tags.js';
import { isRowText, type Catalog, type Entry } from '../entry.js';
import { FileError } from '../formats/file-error.js';
import { readPo } from '../formats/po.js';
import { templatePath, type Layer } from './layers.js';
import { combine } from './template.js';

export interface CatalogFile extends Catalog {
  path: string;
}

export interface LayerFiles extends Layer {
  template: CatalogFile | undefined;
  /** By language. */
  translations: Map<string, CatalogFile>;
}

/** A path as messages show it. */
export const shown = (path: string): string => relative('.', path) || '.';

export async function readCatalogFile(path: string): Promise<CatalogFile | undefined> {
  return existsSync(path) ? { ...readPo(await readFile(path), shown(path)), path } : undefined;
}

const baseLanguage = (tag: string): string | undefined => tag.split(/[_@]/)[0];

/** The file's name decides, as editors like to write de_DE into the header of de.po. */
function languageOf({ path, lang: declared }: CatalogFile, name: string): string {
  const lang = normalizeTag(name.slice(0, -'.po'.length));
  if (lang && (!declared || baseLanguage(declared) === baseLanguage(lang))) return lang;
  const cause = lang
    ? `the header says that the language is ${declared}. Rename the file, or correct its Language.`
    : 'the name is no language tag. Name the file like de.po or de_AT.po, or move it away.';
  throw new FileError(shown(path), undefined, cause);
}

export async function readLayer(layer: Layer): Promise<LayerFiles> {
  const names = existsSync(layer.folder) ? await readdir(layer.folder) : [];
  const translations = new Map<string, CatalogFile>();
  for (const name of names.filter((name) => /^[^.].*\.po$/i.test(name)).sort()) {
    const file = await readCatalogFile(join(layer.folder, name));
    if (!file) continue;
    const lang = languageOf(file, name);
    const twin = translations.get(lang);
    if (twin) {
      const cause = `${shown(twin.path)} is for ${lang} too. Join them with msgcat.`;
      throw new FileError(shown(file.path), undefined, cause);
    }
    translations.set(lang, file);
  }
  return { ...layer, template: await readCatalogFile(templatePath(layer)), translations };
}

/** An export may have brought texts of single rows along, which belong to one database. */
export const isCurrent = (entry: Entry): boolean => !entry.obsolete && !isRowText(entry);

/** The strings in use. Where the template is not kept, the PO files tell. */
export function stringsOf({ template, translations }: LayerFiles): Entry[] {
  const files = template ? [template] : [...translations.values()];
  return combine(files.flatMap(({ entries }) => entries.filter(isCurrent)));
}
