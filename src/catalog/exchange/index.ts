export { FileError } from '../formats/file-error.js';
export {
  EXPORT_FORMATS,
  IMPORT_FORMATS,
  type ExportFormat,
  type ImportFormat,
} from '../formats/format-names.js';
export { exportCatalog, type ExportOptions } from './export-catalog.js';
export { importCatalogs, type ImportOptions, type ImportReport } from './import-catalogs.js';
export type { CatalogFile } from './read-files.js';
