// Kept apart from the readers and writers, so that the command line starts without them.
import { extname } from 'node:path';

export const IMPORT_FORMATS = ['po', 'mo', 'csv', 'xlsx', 'xliff', 'json'] as const;
export const EXPORT_FORMATS = [...IMPORT_FORMATS, 'sql'] as const;
export const XLIFF_VERSIONS = ['1.2', '2.0'] as const;

export type ImportFormat = (typeof IMPORT_FORMATS)[number];
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type XliffVersion = (typeof XLIFF_VERSIONS)[number];

const BY_EXTENSION = new Map<string, ExportFormat>([
  ...EXPORT_FORMATS.map((format) => [format, format] as const),
  ['pot', 'po'],
  ['gmo', 'mo'],
  ['tsv', 'csv'],
  ['tab', 'csv'],
  ['txt', 'csv'],
  ['xlsm', 'xlsx'],
  ['xlf', 'xliff'],
  ['xml', 'xliff'],
  ['jsonc', 'json'],
]);

export function formatOfName(fileName: string): ExportFormat | undefined {
  return BY_EXTENSION.get(extname(fileName).slice(1).toLowerCase());
}
