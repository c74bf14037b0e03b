import { hidePasswords, knownPasswords } from '../database/hide-passwords.js';

/** invalid_schema_name, undefined_table and undefined_function */
const UNDEFINED_OBJECT = ['3F000', '42P01', '42883'];
const RUN_THE_INSTALL =
  'pg-gettext is not installed in this database, or is out of date. Run the install: "pg-gettext apply", or psql -f install.sql.';

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError && !error.message) {
    return error.errors.map(describe).join('\n');
  }
  const { code = '', detail, hint } = error as { code?: string; detail?: string; hint?: string };
  const notInstalled = UNDEFINED_OBJECT.includes(code) && /[\s"»«]i18n[."»«]/.test(error.message);
  return [error.message, detail, notInstalled ? RUN_THE_INSTALL : hint].filter(Boolean).join('\n');
}

/** An error as a person should read it: the cause, with no stack trace and no password. */
export function describeError(error: unknown): string {
  const passwords = knownPasswords(process.argv.slice(2), process.env);
  return hidePasswords(describe(error), passwords);
}
