import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { normalizeTag } from '../../../generator/language/tags.js';
import { isRowText, type Catalog, type Entry } from '../entry.js';
import { FileError } from '../formats/file-error.js';
import { baseLanguage } from '../formats/language-names.js';
import { readPo } from '../formats/po.js';
import { templatePath, type Layer } from './layers.js';
import { combine } from './template.js';

export interface CatalogFile extends Catalog {
  path: string;
}

export interface LayerFiles extends Layer {
  template: CatalogFile | undefined;
  /** By language, the file that is kept up to date. */
  translations: Map<string, CatalogFile>;
  /** By language, the other files in its LC_MESSAGES. They are read, and never written. */
  otherDomains: Map<string, CatalogFile[]>;
}

/** A path as messages show it. */
export const shown = (path: string): string => relative('.', path) || '.';

export async function readCatalogFile(path: string): Promise<CatalogFile | undefined> {
  return existsSync(path) ? { ...readPo(await readFile(path), shown(path)), path } : undefined;
}

const MESSAGES_FOLDER = 'LC_MESSAGES';

async function namesIn(folder: string): Promise<string[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  return names.filter((name) => !name.startsWith('.')).sort();
}

const isPo = (name: string): boolean => /\.po$/i.test(name);

/** The path decides, as editors like to write de_DE into the header of de.po. */
function languageOf({ path, lang: declared }: CatalogFile, name: string): string {
  const lang = normalizeTag(name);
  if (lang && (!declared || baseLanguage(declared) === baseLanguage(lang))) return lang;
  const cause = lang
    ? `the header says that the language is ${declared}. Rename the file, or correct its Language.`
    : `${JSON.stringify(name)} is no language tag. Name the file like de.po or de_AT/LC_MESSAGES/shop.po, or move it away.`;
  throw new FileError(shown(path), undefined, cause);
}

/** Each file with the name that tells its language. A language's own file comes before its others. */
async function poFiles({ folder, name: domain }: Layer): Promise<[path: string, name: string][]> {
  const names = await namesIn(folder);
  const found = names
    .filter(isPo)
    .map((name): [string, string] => [join(folder, name), name.slice(0, -3)]);
  for (const name of names) {
    const messages = join(folder, name, MESSAGES_FOLDER);
    const rank = (file: string): number => Number(file !== `${domain}.po`);
    const files = (await namesIn(messages)).filter(isPo).sort((a, b) => rank(a) - rank(b));
    for (const file of files) found.push([join(messages, file), name]);
  }
  return found;
}

const isNested = ({ path }: CatalogFile): boolean => basename(dirname(path)) === MESSAGES_FOLDER;

export async function readLayer(layer: Layer): Promise<LayerFiles> {
  const translations = new Map<string, CatalogFile>();
  const otherDomains = new Map<string, CatalogFile[]>();
  for (const [path, name] of await poFiles(layer)) {
    const file = await readCatalogFile(path);
    if (!file) continue;
    const lang = languageOf(file, name);
    const twin = translations.get(lang);
    if (!twin) translations.set(lang, file);
    else if (isNested(file)) otherDomains.set(lang, [...(otherDomains.get(lang) ?? []), file]);
    else {
      const cause = `${shown(twin.path)} is for ${lang} too. Join them with msgcat.`;
      throw new FileError(shown(file.path), undefined, cause);
    }
  }
  const template = await readCatalogFile(templatePath(layer));
  return { ...layer, template, translations, otherDomains };
}

/** All files of a language. A later one wins. */
export function filesOf({ translations, otherDomains }: LayerFiles, lang: string): CatalogFile[] {
  return [otherDomains.get(lang) ?? [], translations.get(lang) ?? []].flat();
}

/** Where a language's file is, or would be beside the others. */
export function translationPath({ folder, translations }: LayerFiles, lang: string): string {
  const files = [...translations.values()];
  const model = files.every(isNested) ? files[0] : undefined;
  return (
    translations.get(lang)?.path ??
    (model ? join(folder, lang, MESSAGES_FOLDER, basename(model.path)) : join(folder, `${lang}.po`))
  );
}

/** An export may have brought texts of single rows along, which belong to one database. */
export const isCurrent = (entry: Entry): boolean => !entry.obsolete && !isRowText(entry);

/** The strings in use. Where the template is not kept, the PO files tell. */
export function stringsOf({ template, translations, otherDomains }: LayerFiles): Entry[] {
  const files = template ? [template] : [...translations.values(), ...otherDomains.values()].flat();
  return combine(files.flatMap(({ entries }) => entries.filter(isCurrent)));
}
