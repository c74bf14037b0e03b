import { rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import { withStored, type Source, type Stored } from '../../forms/automatic/stored-translations.js';
import { digest } from '../../forms/field-state.js';
import { isKeyId, rowParts, valueOf } from './refs.js';

interface Described extends Source {
  plural: string | null;
  /** The developers' note. */
  note: string | null;
  locations: string[] | null;
  flags: string[] | null;
}

/** A string of the list, with its translation. One that is gone has an empty `orig`. */
export interface Entry extends Described, Stored {
  ref: string;
  lang: string;
  /** Names its inputs. */
  id: string;
}

const KEYS = `
  select id::text as ref, context, orig, plural, comment as note, locations, flags
  from i18n.i18n_keys where id = any ($1)`;

const ROWS = `
  select ref, ref as "rowRef", coalesce(i18n.row_source(ref), '') as orig, coalesce((
    select min(context) from i18n.v_declared_columns
    where array[table_schema, table_name, column_name] = (i18n.row_ref_parts(ref))[:3]), '') as context
  from unnest($1::text[]) as ref`;

const GONE: Described = {
  context: '',
  orig: '',
  rowRef: null,
  plural: null,
  note: null,
  locations: null,
  flags: null,
};

function describe(
  db: Queryable,
  sql: string,
  refs: string[],
): Promise<(Partial<Described> & { ref: string })[]> {
  return refs.length === 0 ? Promise.resolve([]) : rowsOf(db, sql, [refs]);
}

export async function readEntries(
  db: Queryable,
  lang: string,
  refs: readonly string[],
): Promise<Entry[]> {
  const described = [
    ...(await describe(db, KEYS, refs.filter(isKeyId))),
    ...(await describe(
      db,
      ROWS,
      refs.filter((ref) => rowParts(ref).length > 3),
    )),
  ];
  const byRef = new Map(described.map((found) => [found.ref, found]));
  const wanted = refs.map((ref) => ({
    ...GONE,
    ...(valueOf(ref) ?? byRef.get(ref)),
    ref,
    lang,
    id: isKeyId(ref) ? ref : digest(ref),
  }));
  return withStored(db, wanted);
}

/** Changes when the text to translate does. */
export function sourceDigest({ context, orig, plural }: Entry): string {
  return digest([context, orig, plural]);
}
