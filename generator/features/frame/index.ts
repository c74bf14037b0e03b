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

export function enterSection(model: Model): Section {
  return { title: '', sql: `set local i18n.lock_timeout = ${literal(model.lockTimeout)};` };
}

export const lockAndCheckVersion = (): string =>
  paragraphs([sqlFile('frame/enter'), sqlFile('frame/lock-and-check-version', { version })]);

function commonTools(): string {
  return paragraphs([
    sqlFile('frame/tools', { ownObjects: ownObjectsQuery() }),
    sqlFile('frame/drop-own-objects'),
  ]);
}

/** `checks` run once the lock is held, before anything is made. */
export function framePart(checks: string): Section {
  return part('frame', [
    lockAndCheckVersion(),
    checks,
    commonTools(),
    sqlFile('frame/create-schema'),
    sqlFile('frame/prepare', { version }),
    sqlFiles('frame', [
      'comment-on',
      'recreate-view',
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
  const sql = `call i18n_install.prepare(package => ${literal(PACKAGE_VERSION)}, config => ${literal(digest)},
  reader => ${literal(model.roles.reader)}, translators => ${textArray(rolesWith(model, 'translator'))},
  watched_tables => ${watched.size > 0 ? `array[${[...watched].join(', ')}]` : textArray([])});`;
  return { title: 'Check the roles, and take the locks', sql };
}

export const checkNothingOverwritten = (): string => sqlFile('frame/clean-up');

export function dropToolsAndLeave(): string {
  const dropRelations = `drop view i18n_install.untouched, i18n_install.own_objects;
drop table i18n_install.state, i18n_install.earlier;`;
  return paragraphs([sqlFile('frame/drop-tools', { dropRelations }), sqlFile('frame/leave')]);
}

export function finishPart(): Section {
  const describeObjects = describeObjectsQuery('table i18n_install.own_objects');
  const sql = paragraphs([
    sqlFile('frame/finish-about'),
    checkNothingOverwritten(),
    sqlFile('frame/sweep'),
    sqlFile('frame/record', { describeObjects }),
    dropToolsAndLeave(),
  ]);
  const rights = { ownerUses: ['i18n.install_record'] };
  return { title: 'Part finish', part: 'finish', sql, rights };
}

export function uninstallStatements(model: Model): string {
  return paragraphs([
    enterSection(model).sql,
    lockAndCheckVersion(),
    commonTools(),
    sqlFiles('frame', ['mark-again', 'uninstall']),
    sqlFile('frame/drop-tools', { dropRelations: 'drop view i18n_install.own_objects;' }),
  ]);
}
