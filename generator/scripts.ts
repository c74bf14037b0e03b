import type { Model } from './config/model.js';
import { installSections, renderSections } from './install-plan.js';
import { lockAndCheckVersion } from './features/frame/preflight.js';
import { grantees } from './features/frame/rights.js';
import { SCHEMA_VERSION } from './steps/index.js';
import { paragraphs } from './text/layout.js';
import { commentText } from './text/quote.js';
import { sqlFile } from './text/sql-file.js';

const PSQL_NOTE = `Run it with psql -f, as the database's owner. It is one transaction.`;
const MIGRATION_NOTE = 'For drivers and migration tools: run all of it in one transaction.';

/** Frames statements for `psql -f`: one transaction, and a failure ends psql with an error. */
export function psqlScript(body: string): string {
  return `${paragraphs([sqlFile('frame/psql-begin'), body, 'commit;'])}\n`;
}

function installHeader(model: Model, howToRun: string): string {
  const views = model.tables.map(({ schema, table, view, ...options }) => {
    const modes = (['perRow', 'indexed', 'writable'] as const).filter((mode) => options[mode]);
    const suffix = modes.length > 0 ? ` (${modes.join(', ')})` : '';
    return `the view ${schema}.${view} on ${table}${suffix}`;
  });
  const wrappers = model.publicWrappers ? ['public._(text) and public._(text, text)'] : [];
  const trigrams = model.tables.some(({ indexed }) => indexed)
    ? ['the extension pg_trgm, if it is missing and you may']
    : [];
  const watchesTables = model.tables.some(({ perRow, indexed }) => perRow || indexed);
  return sqlFile('frame/install-header', {
    version: String(SCHEMA_VERSION),
    howToRun,
    creates: ['the schemas i18n and i18n_internal', ...trigrams, ...wrappers, ...views]
      .map(commentText)
      .join('\n--            '),
    tableLocks: watchesTables
      ? 'Tables marked perRow or indexed get triggers, and writes to them wait too.'
      : 'Your tables are only read, and get no trigger.',
    lockTimeout: model.lockTimeout,
    readers: commentText(grantees(model, 'reader')),
    translators: commentText(grantees(model, 'translator') || 'the owner alone'),
  });
}

export function installScript(model: Model): string {
  const body = psqlScript(renderSections(installSections(model)));
  return paragraphs([installHeader(model, PSQL_NOTE), body]);
}

export function migrationScript(model: Model): string {
  const body = renderSections(installSections(model));
  // A GNUmed database is read-only by default.
  const writable = model.compat === 'gnumed' && 'set transaction read write;';
  return `${paragraphs([installHeader(model, MIGRATION_NOTE), writable, body])}\n`;
}

export function uninstallScript(model: Model): string {
  const body = paragraphs([lockAndCheckVersion(model), sqlFile('frame/uninstall')]);
  return paragraphs([sqlFile('frame/uninstall-header'), psqlScript(body)]);
}
