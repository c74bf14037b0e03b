import type { Catalog, Entry } from '../entry.js';
import type { Spend } from './memory-budget.js';

/** What a reader is told besides the content. */
export interface Reading {
  fileName: string;
  /** Picks the source column of a sheet whose columns are all languages. */
  sourceLanguage: string;
  /** The language that the user named. It makes a heading a language, however odd it looks. */
  lang?: string;
  warn(message: string): void;
  spend: Spend;
}

export type Spelling = Pick<Entry, 'orig' | 'plural' | 'forms'>;

/** A file's catalog, or one of several: a workbook has one for each sheet. */
export interface Part extends Catalog {
  /** As messages call it. */
  name: string;
  /** The language that a sheet's name suggests. */
  suggestedLang?: string;
  /** A spreadsheet may have saved it. */
  isSheet?: boolean;
  /** The language that it declares its source strings to be in. */
  sourceLang?: string;
  /** Keys such as `file_one` and `file_other` may be the forms of one entry. */
  hasPluralKeys?: boolean;
  /** The exact texts of the entries whose indentation was taken out. */
  indented?: Map<Entry, Spelling>;
}
