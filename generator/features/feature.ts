import { paragraphs } from '../text/layout.js';
import { qualified } from '../text/quote.js';
import { sqlFile } from '../text/sql-file.js';

/** The least role that may do a thing. Translators may do all that readers may. */
export type Access = 'reader' | 'translator' | 'owner';

/** An object that the install creates. The name checks, the grants and the clean-up follow from it. */
export interface DbObject {
  kind: 'table' | 'view' | 'function' | 'procedure';
  schema: string;
  name: string;
  /** A routine's argument types, as SQL. */
  args?: string;
  /** Who may select from it or execute it. */
  use: Access;
  /** Who may insert, update and delete. Default: the owner. */
  write?: Access;
}

export interface Section {
  title: string;
  sql: string;
  objects: DbObject[];
}

/** Starts the comment on each object that follows from the config, and goes when it leaves it. */
export const CONFIG_MARK = 'pg-gettext (config): ';

export function isRoutine({ kind }: DbObject): boolean {
  return kind === 'function' || kind === 'procedure';
}

/** The name as SQL, or with `catalogName` as the text for a `regclass` or `regprocedure`. */
export function objectName(object: DbObject, qualify = qualified): string {
  const name = qualify(object.schema, object.name);
  return isRoutine(object) ? `${name}(${object.args ?? ''})` : name;
}

/** Routines in schema i18n, from signatures such as `_(text, text)`. */
export function routines(
  use: Access,
  signatures: readonly string[],
  kind: 'function' | 'procedure' = 'function',
): DbObject[] {
  return signatures.map((signature) => {
    const [name = '', args = ''] = signature.split(/[()]/);
    return { kind, schema: 'i18n', name, args, use };
  });
}

/** Tables or views in schema i18n that readers may select from. */
export function relations(
  kind: 'table' | 'view',
  names: readonly string[],
  write: Access = 'owner',
): DbObject[] {
  return names.map((name) => ({ kind, schema: 'i18n', name, use: 'reader', write }));
}

/** The fixed SQL files of one folder, in the given order. */
export function sqlFiles(folder: string, names: readonly string[]): string {
  return paragraphs(names.map((name) => sqlFile(`${folder}/${name}`)));
}
