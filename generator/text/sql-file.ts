import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { hang } from './layout.js';

const SQL_FOLDER = new URL('../features/', import.meta.url);

/**
 * Reads `generator/features/<path>.sql` and fills its `{{name}}` slots with finished SQL.
 * A value of several lines takes the indentation of its slot's line.
 */
export function sqlFile(path: string, values: Readonly<Record<string, string>> = {}): string {
  const template = readFileSync(new URL(`${path}.sql`, SQL_FOLDER), 'utf8');
  return template
    .trimEnd()
    .split(/\r?\n/)
    .map((line) =>
      line.replace(/\{\{(\w+)\}\}/g, (_slot, name: string) => {
        const value = values[name];
        if (value === undefined) throw new Error(`${path}.sql needs a value for "${name}".`);
        return hang(value, line.length - line.trimStart().length);
      }),
    )
    .join('\n');
}

export function hasSqlFile(path: string): boolean {
  return existsSync(new URL(`${path}.sql`, SQL_FOLDER));
}

/** The paths of a folder's SQL files, in the order of their names. */
export function sqlFilesIn(folder: string): string[] {
  return readdirSync(new URL(`${folder}/`, SQL_FOLDER))
    .filter((name) => name.endsWith('.sql'))
    .sort()
    .map((name) => `${folder}/${name.slice(0, -'.sql'.length)}`);
}
