import { SCHEMA_VERSION } from '../config/package-version.js';
import { paragraphs } from '../text/layout.js';
import { sqlFile, sqlFilesIn } from '../text/sql-file.js';

const file = (name: string, values?: Record<string, string>): string =>
  sqlFile(`../steps/${name}`, values);

/** The statements that take the tables from the version before to this one. */
export function stepStatements(version: number): string {
  const files = sqlFilesIn(`../steps/${String(version).padStart(3, '0')}`);
  return paragraphs(files.map((path) => sqlFile(path)));
}

/** Runs the statements on an older database only, and stamps it. */
export function step(version: number, statements = stepStatements(version)): string {
  return file('step', { version: String(version), statements });
}

export function allSteps(): string {
  return paragraphs(Array.from({ length: SCHEMA_VERSION }, (_, index) => step(index + 1)));
}
