// pg-gettext/client: all that needs no generator, no config and no files.
export { translationsFromCatalogs } from './from-catalogs.js';
export { translationsFromDatabase } from './from-database.js';
export {
  _,
  __,
  currentTranslator,
  ngettext,
  npgettext,
  pgettext,
  withTranslator,
} from './marks.js';
export { negotiate } from './negotiate.js';
export {
  sqlFunctions,
  type MissingTranslation,
  type Progress,
  type RowTranslation,
  type SimilarSources,
  type SqlFunctions,
  type UnusedKey,
} from './sql-functions.js';
export type { Translations } from './translations.js';
export { fillPlaceholders, N_, type Translator } from './translator.js';
export { watchTranslations, type WatchedTranslations } from './watch.js';
export { withLanguage } from './with-language.js';
