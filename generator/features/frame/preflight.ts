import type { Model } from '../../config/model.js';
import { hang, paragraphs, wrapList } from '../../text/layout.js';
import { catalogName, literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { isRoutine, objectName, type DbObject, type Section } from '../feature.js';
import { SCHEMA_VERSION } from '../../steps/index.js';

function nameArray(objects: DbObject[]): string {
  if (objects.length === 0) return textArray([]);
  const names = wrapList(objects.map((object) => literal(objectName(object, catalogName))));
  return names.includes('\n') ? `array[\n  ${hang(names, 2)}\n]` : `array[${names}]`;
}

/** The objects' names as SQL arrays, for `to_regclass` and `to_regprocedure`. */
export function nameArrays(objects: DbObject[]): { relations: string; routines: string } {
  return {
    relations: nameArray(objects.filter((object) => !isRoutine(object))),
    routines: nameArray(objects.filter(isRoutine)),
  };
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
    ...nameArrays(objects),
  });
}

export function schemaSection(): Section {
  return { title: 'The schema', sql: sqlFile('frame/create-schema'), objects: [] };
}
