// What the client reads of a catalog. The file readers give more.

/** Also lets an object literal have further properties. */
type AtLeast<Known> = Known | (Known & Record<string, unknown>);

export type Entry = AtLeast<{
  /** Empty for no context. */
  context: string;
  orig: string;
  /** The translation, or its plural forms. */
  forms: readonly string[];
  /** Default: the catalog's. */
  lang?: string;
  fuzzy?: boolean;
  obsolete?: boolean;
}>;

export type Catalog = AtLeast<{
  lang?: string;
  /** As in the Plural-Forms header. */
  pluralForms?: string;
  entries: Entry[];
}>;

/** Equal for entries that gettext takes to be the same message. */
export function entryKey({ context, orig }: Pick<Entry, 'context' | 'orig'>): string {
  return `${context}\0${orig}`;
}
