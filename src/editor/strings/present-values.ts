import { Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import type { Seek } from '../keyset.js';
import { joinOwn, passes, type KeyFilter } from './catalog-keys.js';
import { SORTED_CHARACTERS, valuePlace, valueRef } from './refs.js';

/** As `v_sources where key_id is null`, but that reads every key, and this only the columns. */
const NEW_VALUES = `
  select context, orig, null::text as plural from i18n_lib.column_values() as present
  where not per_row and not exists (
    select from i18n.i18n_keys where i18n.entry_key(context, orig) = i18n.entry_key(present.context, present.orig))`;

const PLACE = [
  'known.context',
  `left(known.orig, ${SORTED_CHARACTERS})`,
  `encode(sha256(convert_to(known.orig, 'UTF8')), 'hex')`,
].map((key) => `${key} collate "C"`);

/**
 * The refs of the declared columns' next values that are no keys. It reads those columns whole, so
 * the list has them after the keys. It writes nothing, so every role sees the same list.
 */
export async function findValues(
  db: Queryable,
  filter: KeyFilter,
  { from, backward, limit }: Seek<string>,
): Promise<string[]> {
  const parameters = new Parameters();
  const conditions = [passes(filter, parameters)];
  if (filter.context) conditions.push(`known.context = ${parameters.add(filter.context)}`);
  if (from)
    conditions.push(
      `(${PLACE}) ${backward ? '<' : '>'} (${valuePlace(from).map((key) => parameters.add(key))})`,
    );
  const rows = await rowsOf<{ context: string; orig: string }>(
    db,
    `select known.context, known.orig from (${NEW_VALUES}) as known ${joinOwn(filter, parameters)}
    where ${conditions.join(' and ')}
    order by ${PLACE.map((key) => (backward ? `${key} desc` : key))} limit ${limit}`,
    parameters.values,
  );
  return rows.map(({ context, orig }) => valueRef(context, orig));
}
