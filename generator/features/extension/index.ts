import type { Model } from '../../config/model.js';
import { coreSections, renderSections } from '../../install-plan.js';
import { checkNames, lockAndCheckVersion, nameArrays } from '../frame/preflight.js';
import { paragraphs } from '../../text/layout.js';
import { sqlFile } from '../../text/sql-file.js';
import { PACKAGE_VERSION } from '../../config/package-version.js';

const CONTROL = `comment = 'gettext for the data inside PostgreSQL'
default_version = '${PACKAGE_VERSION}'
encoding = UTF8
schema = i18n
relocatable = false
superuser = false
`;

function extensionScript(model: Model): string {
  const core = coreSections(model);
  const objects = core.flatMap((section) => section.objects);
  const stored = objects.filter(({ kind, name }) => kind === 'table' && name.startsWith('i18n_'));
  const dumpData = sqlFile('extension/dump-data', { tables: nameArrays(stored).relations });
  const start = paragraphs([lockAndCheckVersion(model), sqlFile('extension/take-schema')]);
  const body = renderSections([
    { title: 'Locks and version', sql: start, objects: [] },
    { title: 'Roles and names', sql: checkNames(model, objects), objects: [] },
    ...core,
    { title: 'What pg_dump includes', sql: dumpData, objects: [] },
    { title: 'Done', sql: sqlFile('frame/leave'), objects: [] },
  ]);
  return `${paragraphs([sqlFile('extension/header', { package: PACKAGE_VERSION }), body])}\n`;
}

/**
 * The script is idempotent, so it also updates. Each version leads to "any" and from there to the
 * newest, which spares a file for every pair of versions.
 */
export function extensionFiles(model: Model): Record<string, string> {
  const script = extensionScript(model);
  return {
    'extension/pg_gettext.control': CONTROL,
    [`extension/pg_gettext--${PACKAGE_VERSION}.sql`]: script,
    [`extension/pg_gettext--any--${PACKAGE_VERSION}.sql`]: script,
    [`extension/pg_gettext--${PACKAGE_VERSION}--any.sql`]: `-- Nothing to do. Keep this file: it leads from ${PACKAGE_VERSION} to every later version.\n`,
  };
}
