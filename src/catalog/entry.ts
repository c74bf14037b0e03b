import type { PoLayout } from './formats/po-layout.js';

export { entryKey } from '../client/catalog.js';

/** One message of a catalog, whichever file or database it came from. */
export interface Entry {
  /** Empty for no context. */
  context: string;
  orig: string;
  /** The plural of the source string. */
  plural?: string;
  /** Normalized. Undefined in a template, or where the file does not say. */
  lang?: string;
  /** The translation, or its plural forms. None, or an empty one, where it is untranslated. */
  forms: string[];
  fuzzy?: boolean;
  /** The translator's note (`#` in a PO file). */
  comment?: string;
  /** The developers' note (`#.`). */
  sourceComment?: string;
  /** Where the string is used (`#:`). */
  locations?: string[];
  /** gettext flags other than fuzzy, such as c-format. */
  flags?: string[];
  /** What a fuzzy translation was made for (`#|`). */
  previous?: { context?: string; orig: string; plural?: string };
  /** No longer in the sources (`#~`). */
  obsolete?: boolean;
  /** Where it starts in its file, for messages. */
  line?: number;
}

export interface Catalog {
  /** Normalized. The language that the file declares. */
  lang?: string;
  /** As in the Plural-Forms header. */
  pluralForms?: string;
  /** The other headers of a PO or MO file, in their order. */
  headers?: Record<string, string>;
  headerComment?: string;
  /** The lines of the PO file that it was read from. `writePo` keeps those that still hold. */
  layout?: PoLayout;
  entries: Entry[];
}

/** Whether the entry is one row's text. Its context is then the row's `row_ref`. */
export function isRowText({ context }: Pick<Entry, 'context'>): boolean {
  return context.startsWith('row:[');
}
