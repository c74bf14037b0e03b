import {
  builtInPluralForms,
  DEFAULT_PLURAL_FORMS,
} from '../../../generator/language/plurals/index.js';
import { entryKey, type Entry } from '../entry.js';
import { isPluralTranslation } from '../exchange/plural-rules.js';
import { writePo } from '../formats/po.js';
import { translationPath, type CatalogFile, type LayerFiles } from '../workflow/read-layer.js';

/** One language's file of one layer, with the changes that are still to be written. */
export class PoFile {
  readonly path: string;
  /** How many entries have changed. */
  pulled = 0;
  private readonly read: CatalogFile;
  private readonly entries: Entry[];
  private readonly indexes = new Map<string, number>();
  private newPluralForms: string | undefined;

  constructor(
    layer: LayerFiles,
    private readonly lang: string,
  ) {
    this.read = layer.translations.get(lang) ?? {
      path: translationPath(layer, lang),
      headers: { 'Project-Id-Version': layer.name },
      lang,
      pluralForms: builtInPluralForms(lang),
      entries: layer.template?.entries ?? [],
    };
    this.path = this.read.path;
    this.entries = [...this.read.entries];
    // A current entry comes before its obsolete twin.
    for (const [index, entry] of this.entries.entries())
      if (!this.indexes.has(entryKey(entry))) this.indexes.set(entryKey(entry), index);
  }

  get changed(): boolean {
    return this.pulled > 0 || this.newPluralForms !== undefined;
  }

  get pluralForms(): string {
    const declared = this.newPluralForms ?? this.read.pluralForms;
    return declared ?? builtInPluralForms(this.lang) ?? DEFAULT_PLURAL_FORMS;
  }

  set pluralForms(header: string) {
    this.newPluralForms = header;
  }

  hasPlurals(): boolean {
    return this.entries.some(isPluralTranslation);
  }

  find(key: string): Entry | undefined {
    return this.entries[this.indexes.get(key) ?? -1];
  }

  put(entry: Entry): void {
    const index = this.indexes.get(entryKey(entry)) ?? this.entries.length;
    this.indexes.set(entryKey(entry), index);
    this.entries[index] = entry;
    this.pulled++;
  }

  /** `update` made this draft from a similar string, and nobody has touched it. */
  isGuess({ fuzzy, previous, forms }: Entry): boolean {
    if (!fuzzy || !previous) return false;
    const origin = entryKey({ context: previous.context ?? '', orig: previous.orig });
    return this.read.entries[this.indexes.get(origin) ?? -1]?.forms[0] === forms[0];
  }

  text(): string {
    const entries = this.entries.toSorted((a, b) => Number(!!a.obsolete) - Number(!!b.obsolete));
    const pluralForms = this.newPluralForms ?? this.read.pluralForms;
    return writePo({ ...this.read, pluralForms, entries });
  }
}
