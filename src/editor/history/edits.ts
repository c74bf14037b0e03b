import { entryKey, isRowText } from '../../catalog/entry.js';
import type { TextChange } from '../../catalog/exchange/import-changes.js';
import { seesHistory } from '../../database/installed.js';
import { rowsOf, type Queryable } from '../../forms/automatic/sql.js';

/** One text's part in a change. As in a file, the context of a row's text is its `row_ref`. */
export interface Edit extends TextChange {
  id: string;
  change: string;
  /** In ISO 8601. */
  at: string;
  who: string;
}

const version = (age: string): string => `
  case when ${age}_trans is not null then json_build_object(
    'forms', array_replace(array[${age}_trans] || ${age}_plurals, null, ''), 'fuzzy', ${age}_fuzzy is true) end`;

export const EDIT_COLUMNS = `id::text, change_id::text as change, to_json(changed_at) as at, coalesce(nullif(author, ''), db_user::text) as who,
  lang, coalesce(row_ref, context) as context, orig, ${version('old')} as before, ${version('new')} as after`;

type Named = Pick<Edit, 'lang' | 'context' | 'orig'>;

/** A row's text keeps its history when its source changes. */
const nameOf = (text: Named): string =>
  `${text.lang}\0${isRowText(text) ? text.context : entryKey(text)}`;

/** The edits of each of the texts, newest first. None for a role that does not see the history. */
export async function editsOf(db: Queryable, texts: readonly Named[]): Promise<Edit[][]> {
  if (!(await seesHistory(db))) return [];
  const found = new Map(texts.map((text): [string, Edit[]] => [nameOf(text), []]));
  const languages = [...new Set(texts.map(({ lang }) => lang))];
  const wanted = {
    'row_ref is null and orig': texts.filter((text) => !isRowText(text)).map(({ orig }) => orig),
    row_ref: texts.filter(isRowText).map(({ context }) => context),
  };
  for (const [column, values] of Object.entries(wanted)) {
    if (values.length === 0) continue;
    const edits = await rowsOf<Edit>(
      db,
      `select ${EDIT_COLUMNS} from i18n.v_history as edit
      where lang = any ($1) and ${column} = any ($2) order by edit.id desc`,
      [languages, values],
    );
    for (const edit of edits) {
      const own = found.get(nameOf(edit));
      const later = own?.at(-1);
      // Nobody saw a text that lasted only within one transaction.
      if (later?.change === edit.change) later.before = edit.before;
      else own?.push(edit);
    }
  }
  return texts.map((text) => found.get(nameOf(text)) ?? []);
}
