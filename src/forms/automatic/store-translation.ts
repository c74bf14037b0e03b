// Each write holds only if the stored text is still the one that was read: plain SQL takes no lock on
// a string, so `lockTexts` does not keep it out.
import { N_ } from '../../client/translator.js';
import { conflictMessage, digest } from '../field-state.js';
import { FormError } from '../form-error.js';
import { CONFLICT } from '../form.js';
import { verbatim } from '../text.js';
import type { Queryable } from './sql.js';
import { withStored, type Stored, type Wanted } from './stored-translations.js';

export interface TextWrite {
  /** As it was read. */
  text: Wanted & Stored;
  /** A blank removes the translation. A single form leaves stored plural forms as they are. */
  forms: readonly string[];
  fuzzy: boolean;
  /** The field that is marked if somebody else was first. */
  field: string;
}

const IS_AS_READ = `array_replace(array[own.trans] || own.plurals, null, '') = $4::text[]`;

async function storeRowText(db: Queryable, { text, forms, fuzzy }: TextWrite): Promise<boolean> {
  const { rowRef, lang, orig, madeFor } = text;
  const before = [madeFor ?? orig, text.forms[0] || null, text.fuzzy];
  const { rows } = await db.query(
    'select i18n_lib.swap_row_text($1, $2, $3, $4, $5, $6, $7, $8) is not false as done',
    [rowRef, lang, ...before, orig, forms[0] || null, fuzzy],
  );
  return rows[0].done;
}

async function removeShared(db: Queryable, { text }: TextWrite): Promise<boolean> {
  const own = `lang = $1 and i18n.entry_key(context, orig) = i18n.entry_key($2, $3) and ${IS_AS_READ}`;
  const values = [text.lang, text.context, text.orig, text.forms];
  const deleted = await db.query(
    `delete from i18n.i18n_translations as own where ${own} and comment is null`,
    values,
  );
  // The translator's comment stays.
  const emptied = await db.query(
    `update i18n.i18n_translations as own set trans = '', plurals = null, fuzzy = false where ${own}`,
    values,
  );
  return Boolean(deleted.rowCount || emptied.rowCount);
}

async function storeShared(db: Queryable, { text, forms, fuzzy }: TextWrite): Promise<boolean> {
  const [trans, ...plurals] = forms;
  const { rowCount } = await db.query(
    `insert into i18n.i18n_translations as own (lang, context, orig, trans, plurals, fuzzy)
    values ($1, $2, $3, $5, nullif($6::text[], '{}'), $7)
    on conflict (lang, i18n.entry_key(context, orig)) do update set trans = excluded.trans,
      plurals = coalesce(excluded.plurals, own.plurals), fuzzy = excluded.fuzzy
    where ${IS_AS_READ}`,
    [text.lang, text.context, text.orig, text.forms, trans, plurals, fuzzy],
  );
  return Boolean(rowCount);
}

/** Throws if nothing was written, which a policy, a trigger or a deleted row can cause without an error. */
export async function storeTranslation(db: Queryable, write: TextWrite): Promise<void> {
  const { text, forms, field } = write;
  const shared = forms[0] ? storeShared : removeShared;
  if (await (text.rowRef === null ? shared : storeRowText)(db, write)) return;

  const [now = text] = await withStored(db, [text]);
  if (digest([now.forms, now.fuzzy]) === digest([text.forms, text.fuzzy])) {
    throw new FormError(N_('The database did not store this.'), { status: 403 });
  }
  const fields = { [field]: conflictMessage(now.forms.map(verbatim)) };
  throw new FormError(CONFLICT, { fields, status: 409 });
}
