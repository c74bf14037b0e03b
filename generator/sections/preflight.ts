import type { Model } from '../config/model.js';
import { hang, paragraphs, wrapList } from '../text/layout.js';
import { literal, textArray } from '../text/quote.js';
import { sqlFile } from '../text/sql-file.js';
import { isRoutine, objectName, type DbObject, type Section } from './section.js';
import { SCHEMA_VERSION } from './storage.js';

/** The objects' names as an SQL array, for `to_regclass` or `to_regprocedure`. */
export function nameArray(objects: DbObject[]): string {
  if (objects.length === 0) return textArray([]);
  const names = wrapList(objects.map((object) => literal(objectName(object))));
  return names.includes('\n') ? `array[\n  ${hang(names, 2)}\n]` : `array[${names}]`;
}

/** How install and uninstall both start. */
export function lockAndCheckVersion(model: Model): string {
  return paragraphs([
    sqlFile('frame/enter', { lockTimeout: literal(model.lockTimeout) }),
    sqlFile('frame/lock-and-check-version', { version: String(SCHEMA_VERSION) }),
    sqlFile('frame/mark-views'),
  ]);
}

export function checkNames(model: Model, objects: DbObject[]): string {
  const roles = [model.roles.reader, model.roles.translator ?? 'public'];
  return sqlFile('frame/check-names', {
    roles: textArray([...new Set(roles)].filter((role) => role !== 'public')),
    relations: nameArray(objects.filter((object) => !isRoutine(object))),
    routines: nameArray(objects.filter(isRoutine)),
  });
}

export function schemaSection(): Section {
  return { title: 'The schema', sql: sqlFile('frame/create-schema'), objects: [] };
}
