import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import { isRowText, type Entry } from '../entry.js';
import { describeEntry, isTranslated, type EntrySet } from '../formats/entry-set.js';
import { FileError, place } from '../formats/file-error.js';
import type { Part } from '../formats/reading.js';

export interface DeclaredRule {
  pluralForms: string;
  fileName: string;
  /** Its file has plural translations, which mean nothing under another rule. */
  needed: boolean;
}

const SAMPLES = [...Array(1001).keys(), 10 ** 6];

/** Headers are spelled in many ways, so they are compared by what they choose. */
export function sameRule(firstHeader: string, secondHeader: string): boolean {
  const [first, second] = [parsePluralForms(firstHeader), parsePluralForms(secondHeader)];
  return SAMPLES.every((n) => first.select(n) === second.select(n));
}

export function isPluralTranslation(entry: Entry): boolean {
  const isPlural = entry.plural !== undefined || entry.forms.length > 1;
  return isPlural && isTranslated(entry) && !entry.obsolete && !isRowText(entry);
}

/** The Plural-Forms of the files, one for each language. */
export class DeclaredRules {
  readonly byLanguage = new Map<string, DeclaredRule>();

  constructor(private readonly warn: (message: string) => void) {}

  add({ name: fileName, lang, pluralForms, entries }: Part): void {
    if (!lang || !pluralForms) return;
    const needed = entries.some(isPluralTranslation);
    try {
      parsePluralForms(pluralForms);
    } catch (error) {
      const cause = (error as Error).message;
      if (needed) throw new FileError(fileName, undefined, cause);
      return this.warn(`${fileName}: the header is ignored, since no entry needs it. ${cause}`);
    }
    const known = this.byLanguage.get(lang);
    if (!known || (needed && !known.needed))
      this.byLanguage.set(lang, { pluralForms, fileName, needed });
    else if (needed && !sameRule(known.pluralForms, pluralForms)) {
      const cause = `its Plural-Forms for ${lang} choose other forms than those of ${known.fileName}. A language has one rule: make them agree.`;
      throw new FileError(fileName, undefined, cause);
    }
  }
}

/** A warning for each plural entry with too few or too many forms. */
export function formCountWarnings({ entries, fileNames }: EntrySet, count: number): string[] {
  return entries.flatMap((entry, index) => {
    if (entry.fuzzy || !isPluralTranslation(entry)) return [];
    const filled = entry.forms.filter(Boolean).length;
    if (filled === count) return [];
    const where = place(fileNames[index] ?? '', entry.line);
    return `${where}: ${entry.lang} has ${count} plural forms, but ${describeEntry(entry)} has ${filled}.`;
  });
}
