import type { Catalog } from '../entry.js';
import { EXPORT_FORMATS, type ExportFormat, type XliffVersion } from './format-names.js';

export interface WriteOptions {
  format: ExportFormat;
  sourceLanguage: string;
  /** By default 1.2. */
  xliffVersion?: XliffVersion;
}

/** Each format's libraries load only when it is used. */
export async function writeCatalog(
  catalog: Catalog & { lang: string },
  { format, sourceLanguage, xliffVersion = '1.2' }: WriteOptions,
): Promise<string | Uint8Array> {
  switch (format) {
    case 'po':
      return (await import('./po.js')).writePo(catalog);
    case 'mo':
      return (await import('./mo.js')).writeMo(catalog);
    case 'sql':
      return (await import('./sql-script.js')).writeSqlScript(catalog);
    case 'csv':
      return (await import('./csv.js')).writeCsv(catalog);
    case 'xlsx':
      return (await import('./xlsx-writer.js')).writeXlsx(catalog);
    case 'xliff':
      return (await import('./xliff-writer.js')).writeXliff(catalog, sourceLanguage, xliffVersion);
    case 'json':
      return (await import('./json.js')).writeJson(catalog);
    default:
      throw new Error(`"${String(format)}" is no format. Use one of ${EXPORT_FORMATS.join(', ')}.`);
  }
}
