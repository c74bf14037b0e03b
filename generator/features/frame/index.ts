// What every script has around its features: locks, tools, rights, the clean-up and the record.
import type { Model } from '../../config/model.js';
import { PACKAGE_VERSION, SCHEMA_VERSION } from '../../config/package-version.js';
import { paragraphs } from '../../text/layout.js';
import { tableLiteral } from '../../text/names.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';
import { rolesWith } from './rights.js';

export { combineRights, rightsSection, rolesWith, type Access } from './rights.js';

const version = String(SCHEMA_VERSION);

export const ownObjectsQuery = (): string => sqlFile('frame/own-objects');

/** A query for the definitions of the objects that `own` lists by `kind`, `identity` and `id`. */
export const describeObjectsQuery = (own: string): string =>
  sqlFile('frame/describe-objects', { own });

/** A query that names the triggers and rules of others that a drop of the relation would take along. */
export const attachmentsQuery = (relation: string): string =>
  sqlFile('frame/attachments', { relation });

export function enterSection(model: Model): Section {
  return { title: '', sql: `set local i18n.lock_timeout = ${literal(model.lockTimeout)};` };
}

function lockAndCheck(moreChecks = ''): string {
  const checks = sqlFile('frame/lock-and-check-version', { version, moreChecks });
  return paragraphs([sqlFile('frame/enter'), checks]);
}

/** How install.sql starts. */
export const lockAndCheckVersion = (): string =>
  lockAndCheck(`\n${sqlFile('frame/check-extension', { package: literal(PACKAGE_VERSION) })}`);

function commonTools(): string {
  return paragraphs([
    sqlFile('frame/tools', { ownObjects: ownObjectsQuery() }),
    sqlFile('frame/drop-own-objects', { attachments: attachmentsQuery('own.id') }),
  ]);
}

/** The extension's script gives `takeSchema`, which runs before anything is made. */
export function framePart(takeSchema?: string): Section {
  return part('frame', [
    ...(takeSchema ? [lockAndCheck(), takeSchema] : [lockAndCheckVersion()]),
    commonTools(),
    sqlFile('frame/prepare', { version }),
    sqlFiles('frame', [
      'check-table',
      'comment-on',
      'restoration',
      'install-view',
      'install-trigger',
      'grant-rights',
    ]),
  ]);
}

export function prepareSection(model: Model, digest: string): Section {
  const watched = new Set(
    model.tables.filter(({ perRow, indexed }) => perRow || indexed).map(tableLiteral),
  );
  const roles = textArray([model.roles.reader, ...rolesWith(model, 'translator')]);
  const tables = watched.size > 0 ? `,\n  watched_tables => array[${[...watched].join(', ')}]` : '';
  const sql = `call i18n_install.prepare(package => ${literal(PACKAGE_VERSION)}, config => ${literal(digest)}, roles => ${roles}${tables});`;
  return { title: 'Check the roles, make the schemas, and take the locks', sql };
}

const dropRoutines = (): string => sqlFile('frame/drop-routines');

export const dropToolsAndLeave = (): string =>
  sqlFile('frame/leave', { dropRoutines: dropRoutines() });

export function finishPart(): Section {
  const describeObjects = describeObjectsQuery('table i18n_install.own_objects');
  const sql = paragraphs([
    sqlFile('frame/finish-about'),
    sqlFile('frame/sweep-and-record', { describeObjects }),
    dropToolsAndLeave(),
  ]);
  const rights = { ownerUses: ['i18n.install_record'] };
  return { title: 'Part finish', part: 'finish', sql, rights };
}

export function uninstallStatements(model: Model): string {
  return paragraphs([
    enterSection(model).sql,
    lockAndCheck(),
    commonTools(),
    sqlFiles('frame', ['mark-again', 'uninstall']),
    sqlFile('frame/uninstall-end', { dropRoutines: dropRoutines() }),
  ]);
}
