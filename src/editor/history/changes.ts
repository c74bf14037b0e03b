import { Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import type { Seek } from '../keyset.js';
import { EDIT_COLUMNS, type Edit } from './edits.js';

/** What one transaction did. */
export interface Change {
  id: string;
  /** How many edits it has, in all languages. */
  size: number;
  languages: string[];
  /** Its first ones. */
  edits: Edit[];
}

const SHOWN_EDITS = 3;

/** Newest first. It hops from change to change, because one import can have 200,000 edits. */
export function findChanges(
  db: Queryable,
  lang: string,
  { from, backward, limit }: Seek<string>,
): Promise<Change[]> {
  const parameters = new Parameters();
  const inLanguage = lang ? `lang = ${parameters.add(lang)}` : 'true';
  const [beyond, order] = backward ? ['>', 'asc'] : ['<', 'desc'];
  const next = (start: string | undefined): string => `(
    select change_id from i18n.v_history where ${inLanguage} ${start ? `and change_id ${beyond} ${start}` : ''}
    order by change_id ${order} limit 1)`;
  return rowsOf(
    db,
    `with recursive hop (change, place) as (
      select ${next(from && parameters.add(from))}, 1
      union all
      select ${next('hop.change')}, place + 1 from hop where change is not null and place < ${limit})
    select change::text as id, whole.*, (
      select json_agg(first) from (
        select ${EDIT_COLUMNS} from i18n.v_history as edit
        where change_id = change and ${inLanguage} order by edit.id limit ${SHOWN_EDITS}) as first) as edits
    from hop, lateral (
      select sum(size)::integer as size, array_agg(lang order by lang) as languages
      from (select lang, count(*) as size from i18n.v_history where change_id = change group by lang) as part) as whole
    where change is not null order by place`,
    parameters.values,
  );
}

export function findEdits(
  db: Queryable,
  change: string,
  { from, backward, limit }: Seek<string>,
): Promise<Edit[]> {
  const parameters = new Parameters();
  return rowsOf(
    db,
    `select ${EDIT_COLUMNS} from i18n.v_history as edit
    where change_id = ${parameters.add(change)} ${from ? `and edit.id ${backward ? '<' : '>'} ${parameters.add(from)}` : ''}
    order by edit.id ${backward ? 'desc' : 'asc'} limit ${limit}`,
    parameters.values,
  );
}
