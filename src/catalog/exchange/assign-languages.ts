import { normalizeTag } from '../../../generator/language/tags.js';
import { isTranslated } from '../formats/entry-set.js';
import { FileError } from '../formats/file-error.js';
import {
  baseLanguage,
  declaredLanguage,
  readersOf,
  recognizedTag,
} from '../formats/language-names.js';
import type { Part, Reading } from '../formats/reading.js';

/** As in de.csv, shop.de.json, de/LC_MESSAGES/shop.mo, locales/de/shop.json and app_de.arb. */
function languageOfPath(path: string): string | undefined {
  const [name = '', parent = '', grandparent = ''] = path.split(/[\\/]/).reverse();
  if (parent === 'LC_MESSAGES') return normalizeTag(grandparent);
  const [, afterPrefix] = /(?:^|_)([a-z]{2,3}(?:_[A-Z\d]\w+)?)\.arb$/.exec(name) ?? [];
  if (afterPrefix) return recognizedTag(afterPrefix);
  const inLocales = /^(locales?|i18n|l10n|lang|languages|translations|po)$/i.test(grandparent);
  return (
    recognizedTag(name.split('.').at(-2) ?? '') ?? (inLocales ? recognizedTag(parent) : undefined)
  );
}

/** Strings in another source language would match none of the database's. */
export function checkSourceLanguage(
  parts: Part[],
  { fileName, sourceLanguage, warn }: Reading,
): void {
  const declared = parts.map(
    ({ sourceLang, headers }) =>
      sourceLang ?? declaredLanguage(headers?.['X-Source-Language'] ?? ''),
  );
  for (const lang of new Set(declared)) {
    if (!lang || [baseLanguage(sourceLanguage), 'und'].includes(baseLanguage(lang))) continue;
    warn(
      `${fileName}: its source language is ${lang}, but the database's is ${sourceLanguage}. A translation is found only by its exact source string.`,
    );
  }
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
  const named = languageOfPath(fileName);
  if (!lang && only && named && named !== only) {
    warn(
      `${fileName}: its path says ${named}, but its content says ${only}. It is stored as ${only}, ${readersOf(only, named)}. To store it as ${named}, give --lang ${named}.`,
    );
  }

  const assumed = declared.size > 1 ? undefined : (lang ?? only ?? named);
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
