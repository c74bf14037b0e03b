import { entryKey, type Entry } from '../entry.js';
import { excerpt, FileError, place } from './file-error.js';

export function isTranslated({ forms }: Entry): boolean {
  return forms.some((form) => form !== '');
}

export function describeEntry({ orig, context }: Entry): string {
  return context === '' ? excerpt(orig) : `${excerpt(orig)} in context ${excerpt(context)}`;
}

function sameForms(first: Entry, second: Entry): boolean {
  const longer = first.forms.length > second.forms.length ? first : second;
  return longer.forms.every((_, form) => (first.forms[form] ?? '') === (second.forms[form] ?? ''));
}

/** One language's entries, each key once. A key may come again, but not with another text. */
export class EntrySet {
  readonly entries: Entry[] = [];
  readonly fileNames: string[] = [];
  private readonly indexes = new Map<string, number>();

  /** False if the key was there already. */
  add(entry: Entry, fileName: string): boolean {
    const key = entry.context === '' ? entry.orig : entryKey(entry);
    const index = this.indexes.get(key) ?? this.entries.length;
    const known = this.entries[index];
    if (!known) this.indexes.set(key, index);
    if (known && isTranslated(known) && isTranslated(entry) && !sameForms(known, entry)) {
      const texts = ({ forms }: Entry): string => forms.map(excerpt).join(', ');
      const other = place(this.fileNames[index] ?? fileName, known.line);
      throw new FileError(
        fileName,
        entry.line,
        `${describeEntry(entry)} has two different translations: ${texts(entry)} here, and ${texts(known)} at ${other}. Keep one, or give each a context.`,
      );
    }
    if (
      !known ||
      (isTranslated(entry) && (!isTranslated(known) || (known.fuzzy && !entry.fuzzy)))
    ) {
      this.entries[index] = entry;
      this.fileNames[index] = fileName;
    }
    return !known;
  }
}
