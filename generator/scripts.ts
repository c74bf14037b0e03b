import type { Model } from './config/model.js';
import { SCHEMA_VERSION } from './config/package-version.js';
import type { Section } from './features/feature.js';
import { rolesWith, uninstallStatements } from './features/frame/index.js';
import { installSections } from './install-plan.js';
import { heading, paragraphs } from './text/layout.js';
import { commentText, ident } from './text/quote.js';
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
  const named = (roles: string[]): string =>
    commentText(roles.map((role) => (role === 'public' ? role : ident(role))).join(', '));
  return sqlFile('frame/install-header', {
    version: String(SCHEMA_VERSION),
    howToRun,
    creates: ['the schemas i18n, i18n_lib and i18n_internal', ...trigrams, ...wrappers, ...views]
      .map(commentText)
      .join('\n--            '),
    features: model.features.join(', ') || 'none of the optional ones',
    tableLocks: watchesTables
      ? 'Tables marked perRow or indexed get triggers, and their writers wait too.'
      : 'Your tables are only read, and get no trigger.',
    lockTimeout: model.lockTimeout,
    readersMay: `read the catalog and the views, ${model.readersRegister ? 'register strings, ' : ''}set their own language`,
    readers: named(rolesWith(model, 'reader')),
    translators: named(rolesWith(model, 'translator')) || 'the owner alone',
  });
}

export function renderSections(sections: readonly Section[]): string {
  return paragraphs(
    sections.map(({ title, sql }) => sql && `${title && `${heading(title)}\n`}${sql}`),
  );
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

/** The statements of install.sql, by file: project.sql has all that depends on the config. */
export function partFiles(model: Model): Record<string, string> {
  const sections = installSections(model).filter(({ sql }) => sql);
  const lines = sections.map(({ part, title, sql }, index) => {
    if (!part) return `\n${title && `-- ${commentText(title)}\n`}${sql}`;
    return `${sections[index - 1]?.part ? '' : '\n'}\\ir ${part}.sql`;
  });
  const project = psqlScript(lines.join('\n').trimStart());
  return Object.fromEntries([
    ['parts/project.sql', paragraphs([installHeader(model, PSQL_NOTE), project])],
    ...sections.flatMap(({ part, sql }) => (part ? [[`parts/${part}.sql`, `${sql}\n`]] : [])),
  ]);
}

export function uninstallScript(model: Model): string {
  return paragraphs([sqlFile('frame/uninstall-header'), psqlScript(uninstallStatements(model))]);
}
