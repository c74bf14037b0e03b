import { N_ } from '../../client/translator.js';
import { FormError, type FormErrorOptions } from '../form-error.js';

export const MAY_NOT_WRITE = N_('Your role may not make this change.');

/** By the start of the SQLSTATE. The first that fits counts. */
const CAUSES: [start: string, text: string, status: FormErrorOptions['status']][] = [
  ['42501', N_('Your role lacks a right that this needs.'), 403],
  ['23505', N_('Another row has this value already.'), 422],
  ['23', N_('This breaks a rule of the table.'), 422],
  ['22', N_('The database cannot take one of the values.'), 422],
  ['54', N_('The database cannot take one of the values.'), 422],
  ['P0', N_('The database refused this.'), 422],
  ['25006', N_('The database is read-only.'), 503],
  ['0A000', N_('The database refused this.'), 503],
  ['55P03', N_('The database is busy. Try again in a moment.'), 503],
  ['40', N_('The database is busy. Try again in a moment.'), 503],
  ['57014', N_('The database is busy. Try again in a moment.'), 503],
];

const ROW_IN_DETAIL = ['23502', '23514', '44000'];

/** Turns an error of PostgreSQL that a user can act on into a `FormError`. Others stay as they are. */
export function explained(error: unknown): unknown {
  if (!(error instanceof Error) || !('severity' in error)) return error;
  const { code = '', detail } = error as { code?: string; detail?: string };
  const [, text, status] = CAUSES.find(([start]) => code.startsWith(start)) ?? [];
  if (!text) return error;
  // The detail of a failed check or a missing value is the whole row, with columns that no form shows.
  const lines = [error.message, ROW_IN_DETAIL.includes(code) ? undefined : detail];
  return new FormError((t) => [t.__(text), ...lines].filter(Boolean).join('\n'), {
    status,
    cause: error,
  });
}
