import { paragraphs } from '../text/layout.js';
import { sqlFile, sqlFilesIn } from '../text/sql-file.js';
import { relations, routines, type Section } from '../features/feature.js';

/** The number of folders in generator/steps/. A released step never changes. */
export const SCHEMA_VERSION = 1;

/** The statements that take the tables from the version before to this one. */
export function stepStatements(version: number): string {
  const files = sqlFilesIn(`../steps/${String(version).padStart(3, '0')}`);
  return paragraphs(files.map((file) => sqlFile(file)));
}

/** Runs the statements on an older database only, and stamps it. */
export function step(version: number, statements = stepStatements(version)): string {
  return sqlFile('frame/step', { version: String(version), statements });
}

export function storageSection(): Section {
  return {
    title: 'Tables. A step runs once, on a database that is older than its number',
    sql: paragraphs([
      ...Array.from({ length: SCHEMA_VERSION }, (_, index) => step(index + 1)),
      sqlFile('frame/storage-comments'),
    ]),
    objects: [
      ...relations('table', ['i18n_keys', 'i18n_translations', 'i18n_languages'], 'translator'),
      ...relations('table', ['i18n_curr_lang', 'resolved_texts', 'language_routes', 'role_routes']),
      { kind: 'table', schema: 'i18n', name: 'catalog_lock', use: 'owner' },
      ...routines('reader', [
        'schema_version()',
        'entry_key(text, text)',
        'lookup_key(text)',
        'prefer_index(text)',
      ]),
    ],
  };
}
