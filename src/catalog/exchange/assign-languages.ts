import { normalizeTag } from '../../../generator/language/tags.js';
import { isTranslated } from '../formats/entry-set.js';
import { FileError } from '../formats/file-error.js';
import { recognizedTag } from '../formats/language-names.js';
import type { Part, Reading } from '../formats/reading.js';

/** As in de.csv, shop.de.json, de/LC_MESSAGES/shop.mo and locales/de/shop.json. */
function languageOfPath(path: string): string | undefined {
  const [name = '', parent = '', grandparent = ''] = path.split(/[\\/]/).reverse();
  if (parent === 'LC_MESSAGES') return normalizeTag(grandparent);
  const inLocales = /^(locales?|i18n|l10n|lang|languages|translations|po)$/i.test(grandparent);
  return (
    recognizedTag(name.split('.').at(-2) ?? '') ?? (inLocales ? recognizedTag(parent) : undefined)
  );
}

/** Gives the parts of one file, and their entries, the language that they are imported into. */
export function assignLanguages(parts: Part[], { fileName, lang, warn }: Reading): Part[] {
  const declared = new Set<string>();
  for (const part of parts) {
    for (const entry of part.entries) {
      entry.lang ??= part.lang ?? part.suggestedLang;
      if (entry.lang) declared.add(entry.lang);
    }
  }
  const [only] = declared.size === 1 ? declared : [];
  const picking = lang !== undefined && declared.size > 1;
  if (picking && !declared.has(lang)) {
    throw new FileError(
      fileName,
      undefined,
      `it has ${[...declared].join(', ')}, but not ${lang}.`,
    );
  }
  if (lang && only && only !== lang)
    warn(`${fileName}: it says ${only}, and is imported as ${lang}.`);

  const assumed = declared.size > 1 ? undefined : (lang ?? only ?? languageOfPath(fileName));
  for (const part of parts) {
    part.lang = assumed ?? part.lang;
    for (const entry of part.entries) {
      entry.lang = assumed ?? entry.lang;
      if (entry.lang || entry.obsolete || !isTranslated(entry)) continue;
      const fix = declared.size > 1 ? 'Fill it in.' : 'Name it with --lang.';
      throw new FileError(
        part.name,
        entry.line,
        `the file does not say which language this is. ${fix}`,
      );
    }
  }
  if (!picking) return parts;
  return parts
    .filter((part) => (part.lang ?? lang) === lang)
    .map((part) => ({ ...part, entries: part.entries.filter((entry) => entry.lang === lang) }));
}
