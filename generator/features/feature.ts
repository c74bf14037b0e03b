import { paragraphs } from '../text/layout.js';
import { sqlFile } from '../text/sql-file.js';

/**
 * Who may use and write the objects named `schema.name`. Readers may use all that is not named
 * here, unless it stands in i18n_internal. The owner may do everything.
 */
export interface Rights {
  readersUse?: string[];
  translatorsUse?: string[];
  ownerUses?: string[];
  readersWrite?: string[];
  translatorsWrite?: string[];
}

export interface Section {
  title: string;
  sql: string;
  /** Set where the SQL is the same for every config, and so is a file of parts/. */
  part?: string;
  rights?: Rights;
}

/** Starts the comment on each object that follows from the config, and goes when it leaves it. */
export const CONFIG_MARK = 'pg-gettext (config): ';

/** The fixed SQL files of one folder, in the given order. */
export function sqlFiles(folder: string, names: readonly string[]): string {
  return paragraphs(names.map((name) => sqlFile(`${folder}/${name}`)));
}

/** A feature's fixed SQL, under the about.sql of its folder. */
export function part(name: string, statements: string[], rights?: Rights): Section {
  const sql = paragraphs([sqlFile(`${name}/about`), ...statements]);
  return { title: `Part ${name}`, part: name, sql, rights };
}

export const inI18n = (...names: string[]): string[] => names.map((name) => `i18n.${name}`);
