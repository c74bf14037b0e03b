// A merge of three sides: what was shipped, what the database has, and what the files have.
import { entryKey, type Entry } from '../entry.js';
import { sameRule } from '../exchange/plural-rules.js';
import { mergeLanguage } from '../workflow/merge-layers.js';
import { filesOf, shown, stringsOf, type LayerFiles } from '../workflow/read-layer.js';
import { chooseLayers } from '../workflow/update.js';
import { PoFile } from './po-file.js';
import type { Edit, LanguageEdits } from './read-edits.js';
import { sameText, textOf, type Text } from './text.js';

export interface Conflict {
  lang: string;
  context: string;
  orig: string;
  file: string;
  line: number | undefined;
  /**
   * `both`: changed on both sides. `rule`: the file has another plural rule. `layer`: deleted in
   * the database, while a catalog that is not yours has a text.
   */
  cause: 'both' | 'rule' | 'layer';
  shipped: Text | undefined;
  inDatabase: Text | undefined;
  inFile: Text | undefined;
}

interface Place {
  file: PoFile;
  strings: ReadonlyMap<string, Entry>;
  /** Not a package's catalog, which the next install would replace. */
  isOwn: boolean;
  database: boolean;
}

const keyed = (entries: Entry[]): Map<string, Entry> =>
  new Map(entries.map((entry) => [entryKey(entry), entry]));

const hasText = (entry: Entry | undefined): entry is Entry =>
  entry !== undefined && !entry.obsolete && entry.forms.some(Boolean);

export class LanguagePull {
  readonly conflicts: Conflict[] = [];
  /** Highest first. */
  private readonly places: Place[];
  /** As `compile` would ship them. */
  private readonly merged: Map<string, Entry>;
  /** The strings with a text in a file that is not ours to write. */
  private readonly foreign: Map<string, Entry>;

  constructor(
    layers: LayerFiles[],
    private readonly lang: string,
    private readonly stored: LanguageEdits,
    private readonly overwrite: boolean,
  ) {
    const own = [...chooseLayers(layers), layers.at(-1)];
    this.places = layers.toReversed().map((layer) => ({
      file: new PoFile(layer, lang),
      strings: keyed(stringsOf(layer)),
      isOwn: own.includes(layer),
      database: layer.database,
    }));
    this.merged = keyed(mergeLanguage(layers, lang).entries);
    const others = layers.flatMap((layer) =>
      own.includes(layer) ? (layer.otherDomains.get(lang) ?? []) : filesOf(layer, lang),
    );
    this.foreign = keyed(others.flatMap(({ entries }) => entries.filter(hasText)));
  }

  /** Gives the files that have changed. */
  run(): PoFile[] {
    this.pullRule();
    for (const edit of this.stored.edits) this.pull(edit);
    return this.places.map(({ file }) => file).filter(({ changed }) => changed);
  }

  private pullRule(): void {
    const { pluralForms, replacedPluralForms: replaced } = this.stored;
    if (!replaced || sameRule(replaced, pluralForms)) return;
    for (const { file, isOwn } of this.places)
      if (isOwn && file.hasPlurals() && sameRule(file.pluralForms, replaced))
        file.pluralForms = pluralForms;
  }

  /** The layer that has the string. The application's overrides one that is not ours to write. */
  private homeOf(edit: Edit): Place | undefined {
    const key = entryKey(edit);
    const { places } = this;
    const home =
      places.find(({ file }) => hasText(file.find(key))) ??
      places.find(({ strings }) => strings.has(key)) ??
      (edit.isKey ? places.find(({ database }) => database) : undefined) ??
      places.find(({ file }) => edit.shipped && file.find(key));
    return home?.isOwn === false ? places[0] : home;
  }

  private pull(edit: Edit): void {
    const { context, orig, plural, shipped } = edit;
    const key = entryKey(edit);
    const file = this.homeOf(edit)?.file;
    if (!file) return;
    const string = this.places.find(({ strings }) => strings.has(key))?.strings.get(key);
    const entry = file.find(key) ?? string ?? { context, orig, plural, forms: [] };
    const isPlural = entry.plural !== undefined;
    const inDatabase = textOf(
      edit.stored && {
        ...edit.stored,
        forms: edit.stored.forms.slice(0, isPlural ? undefined : 1),
      },
    );
    const inFile = textOf(this.merged.get(key) ?? entry);
    if (sameText(inDatabase, inFile)) return;
    // The next deploy replaces such a draft.
    if (!shipped && inDatabase?.fuzzy && inFile && !inFile.fuzzy) return;

    const report = (cause: Conflict['cause']): void => {
      const where = { lang: this.lang, file: shown(file.path), line: entry.line };
      this.conflicts.push({ ...where, context, orig, cause, shipped, inDatabase, inFile });
    };
    const isUntouched =
      [shipped, ...edit.interim].some((text) => sameText(inFile, text)) ||
      (!shipped && file.isGuess(entry));
    if (!isUntouched && !this.overwrite) return report('both');
    if (!inDatabase) return this.blank(key) ? undefined : report('layer');
    if (isPlural && !this.adoptRule(file)) return report('rule');
    file.put({
      ...entry,
      ...inDatabase,
      comment: entry.comment || edit.comment,
      previous: undefined,
      obsolete: entry.obsolete && !string && !edit.isKey,
    });
  }

  /** In every layer, or the text of a lower one would come up. */
  private blank(key: string): boolean {
    if (this.foreign.has(key)) return false;
    for (const { file, isOwn } of this.places) {
      const entry = file.find(key);
      if (isOwn && entry?.forms.some(Boolean))
        file.put({ ...entry, forms: [], fuzzy: false, previous: undefined });
    }
    return true;
  }

  private adoptRule(file: PoFile): boolean {
    const { pluralForms } = this.stored;
    if (file.hasPlurals()) return sameRule(file.pluralForms, pluralForms);
    // A new file of msginit or Poedit may still have the template's "nplurals=INTEGER".
    if (/INTEGER/.test(file.pluralForms) || !sameRule(file.pluralForms, pluralForms))
      file.pluralForms = pluralForms;
    return true;
  }
}
