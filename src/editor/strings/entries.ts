import { placeholderProblem } from '../../catalog/exchange/placeholders.js';
import { rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import { withStored, type Source, type Stored } from '../../forms/automatic/stored-translations.js';
import { digest } from '../../forms/field-state.js';
import { isKeyId } from './find-strings.js';
import { partsOf } from './row-texts.js';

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

const DESCRIBE = `
  select coalesce(known.orig, case when row_ref is not null then i18n.row_source(row_ref) end, '') as orig,
    coalesce(known.context, (
      select min(context) from i18n.v_declared_columns
      where row_ref is not null
        and array[table_schema, table_name, column_name] = (i18n.row_ref_parts(row_ref))[:3]), '') as context,
    row_ref as "rowRef", known.plural, known.comment as note, known.locations, known.flags
  from unnest($1::bigint[], $2::text[]) with ordinality as wanted (id, row_ref, place)
  left join i18n.i18n_keys as known using (id)
  order by place`;

export async function readEntries(
  db: Queryable,
  lang: string,
  refs: readonly string[],
): Promise<Entry[]> {
  const described = await rowsOf<Described>(db, DESCRIBE, [
    refs.map((ref) => (isKeyId(ref) ? ref : null)),
    refs.map((ref) => (partsOf(ref).length > 3 ? ref : null)),
  ]);
  const wanted = refs.map((ref, index) => ({
    ...(described[index] as Described),
    ref,
    lang,
    id: isKeyId(ref) ? ref : digest(ref),
  }));
  return withStored(db, wanted);
}

export function placeholdersDiffer({ context, orig, plural, forms, flags }: Entry): boolean {
  const entry = { context, orig, forms, plural: plural ?? undefined, flags: flags ?? undefined };
  return placeholderProblem(entry) !== undefined;
}

/** Changes when the text to translate does. */
export function sourceDigest({ context, orig, plural }: Entry): string {
  return digest([context, orig, plural]);
}
