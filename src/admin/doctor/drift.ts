import type { ClientBase } from 'pg';
import type { Model } from '../../../generator/index.js';
import type { InstalledObjects } from '../installed-objects.js';

/** Its parts are done in this order. */
export interface Fix {
  /** What takes a decision, or cannot be written as SQL. */
  advice?: string;
  sql?: string[];
  /** Run the install again. */
  apply?: true;
}

export interface Drift {
  problem: string;
  fix: Fix;
}

/** The value of `i18n.install_record()`. */
export interface InstallRecord {
  package: string;
  /** The `installDigest` of the config. */
  config: string;
  /** PostgreSQL's `server_version_num`. Even a minor version may print a definition differently. */
  server: number;
  objects: InstalledObjects;
  /** The declared tables whose strings have been collected. */
  collected: string[];
}

export interface Examination {
  client: ClientBase;
  model: Model;
  record: InstallRecord;
  /** PostgreSQL's `server_version_num` now. */
  server: number;
}

export type Check = (examination: Examination) => Promise<Drift[]>;

export const REINSTALL: Fix = { apply: true };

/** Names the first few, and counts the rest. */
export function someOf(names: readonly string[], most = 5): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : '';
  return names.slice(0, most).join(', ') + rest;
}
