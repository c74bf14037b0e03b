import { ident, literal, qualified } from '../../../../generator/index.js';
import { isLabel, isTechnical, snakeCase } from '../../init/names.js';
import type { SurveyedTable } from '../../init/survey.js';

/** Where the texts of one language stand: a column, a key, or the rows with one language code. */
export interface Place {
  lang: string;
  /** As the old layout calls it. */
  label: string;
  /** Set where it is a column of the table itself. */
  column?: string;
}

/** The translations that a table already has of one of its texts. */
export interface OldLayout {
  table: SurveyedTable;
  /** What the text is called, as `name` is for `name_de`. */
  stem: string;
  /** The column with the source text, unless that is one of the places or is missing. */
  source: string | undefined;
  /** What holds the translations, for people to read. */
  holder: string;
  sideTable?: SurveyedTable;
  places: Place[];
  /** What it also holds, and cannot be copied. */
  ignored: string[];
  /** A lateral subquery for the language and the text of these places, in the row `source`. */
  texts(places: Place[]): string;
  /** SQL that adds a source column with the texts of a place. */
  addSource?(column: string, place: Place): string;
}

export const tableName = ({ schema, table }: { schema: string; table: string }): string =>
  qualified(schema, table);

/** Byte for byte, whatever the column's type and collation. */
export const asText = (alias: string, column: string): string =>
  `${alias}.${ident(column)}::text collate "C"`;

export function valuesOf(places: Place[], text: (place: Place) => string): string {
  return `values ${places.map((place) => `(${literal(place.lang)}, ${text(place)})`).join(', ')}`;
}

/** A from list with each row as `source`, and each of its translations as `old (lang, trans)`. */
export function oldTexts(
  layout: OldLayout,
  places = layout.places,
  rows = tableName(layout.table),
): string {
  return `${rows} as source cross join lateral (${layout.texts(places)}) as old (lang, trans)`;
}

/** A translation of nothing but spaces would blank the text. */
export const HAS_TEXT = `old.trans ~ '[^[:space:]]'`;

const MARKER =
  /(^|_)(translat(ions?|ed)|trans|tr|tx|i18n|l10n|intl|loc(ales?|ali[sz]ed|ali[sz]ations?)?|langs?|languages|ml|jsonb?|hstore)(?=_|$)/g;

/** `name` for `name_i18n` and `translatedName`. Empty for `translations`. */
export const withoutMarker = (name: string): string =>
  snakeCase(name).replace(MARKER, '').replace(/^_|_$/g, '');

export const columnNamed = ({ textColumns }: SurveyedTable, name: string): string | undefined =>
  textColumns.find((column) => column === name) ??
  textColumns.find((column) => snakeCase(column) === snakeCase(name));

/** The column that a holder of this name translates. One without a name translates the only label. */
export function sourceNamed(table: SurveyedTable, name: string): string | undefined {
  const stem = withoutMarker(name);
  if (stem !== '') {
    return [name, stem, `${name}_source`, `${stem}_source`, stem.replace(/s$/, '')]
      .map((candidate) => columnNamed(table, candidate))
      .find((column) => column !== undefined);
  }
  const readable = table.textColumns.filter((column) => !isTechnical(column));
  return [readable.filter(isLabel), readable].find((columns) => columns.length === 1)?.[0];
}
