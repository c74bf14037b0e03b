import { PACKAGE_VERSION } from '../../config/package-version.js';
import { paragraphs } from '../../text/layout.js';
import { sqlFile } from '../../text/sql-file.js';
import { sqlFiles, type Section } from '../feature.js';
import { dropToolsAndLeave } from '../frame/index.js';

const CONTROL = `comment = 'gettext for the data inside PostgreSQL'
default_version = '${PACKAGE_VERSION}'
encoding = UTF8
schema = i18n
relocatable = false
superuser = false
`;

/** For the extension's own script. */
export const takeSchema = (): string => sqlFile('extension/take-schema');

export function extensionEnd(): Section {
  const sql = paragraphs([sqlFiles('extension', ['sweep', 'dump-data']), dropToolsAndLeave()]);
  return { title: 'Clean up, and say what pg_dump includes', sql };
}

/**
 * The script is idempotent, so it also updates. Each version leads to "any" and from there to the
 * newest, which spares a file for every pair of versions.
 */
export function extensionFiles(body: string): Record<string, string> {
  const script = `${paragraphs([sqlFile('extension/header', { package: PACKAGE_VERSION }), body])}\n`;
  return {
    'extension/pg_gettext.control': CONTROL,
    [`extension/pg_gettext--${PACKAGE_VERSION}.sql`]: script,
    [`extension/pg_gettext--any--${PACKAGE_VERSION}.sql`]: script,
    [`extension/pg_gettext--${PACKAGE_VERSION}--any.sql`]: `-- Nothing to do. Keep this file: it leads from ${PACKAGE_VERSION} to every later version.\n`,
  };
}
