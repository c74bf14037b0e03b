import { scriptOf } from '../../generator/language/tags.js';

const RIGHT_TO_LEFT = new Set(['Adlm', 'Arab', 'Aran', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']);

/** `sr_RS@latin` gives `sr-Latn-RS`. A made-up tag that `Intl` refuses gives undefined. */
function localeOf(tag: string): Intl.Locale | undefined {
  const [plain = '', modifier] = tag.split('@');
  try {
    return new Intl.Locale(plain.replaceAll('_', '-'), modifier ? { script: scriptOf(tag) } : {});
  } catch {
    return undefined;
  }
}

/** The attributes for an element whose text is in this language. */
export function htmlLanguage(tag: string): { lang: string | undefined; dir: 'ltr' | 'rtl' } {
  const locale = localeOf(tag);
  const script = locale?.maximize().script ?? scriptOf(tag);
  return { lang: locale?.toString(), dir: RIGHT_TO_LEFT.has(script) ? 'rtl' : 'ltr' };
}

const displayNames = new Map<string, Intl.DisplayNames>();

/** A language's name for a reader of another, or else its tag. */
export function languageName(tag: string, reader: string): string {
  const readers = localeOf(reader)?.language ?? 'en';
  const names =
    displayNames.get(readers) ??
    new Intl.DisplayNames([readers, 'en'], {
      type: 'language',
      languageDisplay: 'standard',
      fallback: 'none',
    });
  displayNames.set(readers, names);
  const locale = localeOf(tag);
  return (locale && names.of(locale.baseName)) ?? tag;
}
