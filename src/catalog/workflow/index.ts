export { translateHtml } from '../extract/translate-html.js';
export { compileCatalogs, type CompiledFiles } from './compile.js';
export { catalogFileStatus, catalogStatus, type LanguageStatus } from './status.js';
export {
  updateCatalogs,
  type UpdatedFile,
  type UpdateOptions,
  type UpdateReport,
} from './update.js';
