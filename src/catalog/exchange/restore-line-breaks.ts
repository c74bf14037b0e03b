import type pg from 'pg';
import { entryKey, isRowText, type Entry } from '../entry.js';
import type { Incoming } from './read-files.js';

const PLACES_OF_CRLF_SOURCES = `
select place::integer - 1 as index
from unnest($1::text[], $2::text[], $3::boolean[]) with ordinality as typed (context, orig, per_row, place),
  replace(typed.orig, E'\\n', E'\\r\\n') as restored
where case
  when per_row then i18n.row_source(typed.context) = restored
  else exists (
      select from i18n.i18n_keys as known
      where i18n.entry_key(known.context, known.orig) = i18n.entry_key(typed.context, restored))
    and not exists (
      select from i18n.i18n_keys as known
      where i18n.entry_key(known.context, known.orig) = i18n.entry_key(typed.context, typed.orig))
end`;

const withCrLf = (text: string): string => text.replace(/\r?\n/g, '\r\n');

/**
 * Spreadsheets turn CRLF within a cell into LF. Where the database knows a source string only with
 * CRLF, as web forms store it, the entry gets that back, or it would translate nothing.
 */
export async function restoreLineBreaks(client: pg.ClientBase, incoming: Incoming): Promise<void> {
  const { multilineCells } = incoming;
  const slot = (entry: Entry, orig: string): string =>
    `${entry.lang}\0${entryKey({ ...entry, orig })}`;
  const taken = new Set(
    [...incoming.byLanguage.values()]
      .flatMap(({ entries }) => entries.filter(({ orig }) => orig.includes('\r')))
      .map((entry) => slot(entry, entry.orig)),
  );
  const suspects = multilineCells.filter((entry) => !taken.has(slot(entry, withCrLf(entry.orig))));
  if (suspects.length === 0) return;
  const { rows } = await client.query<{ index: number }>(PLACES_OF_CRLF_SOURCES, [
    suspects.map(({ context }) => context),
    suspects.map(({ orig }) => orig),
    suspects.map(isRowText),
  ]);
  for (const entry of rows.flatMap(({ index }) => suspects[index] ?? [])) {
    entry.orig = withCrLf(entry.orig);
    entry.plural &&= withCrLf(entry.plural);
    entry.forms = entry.forms.map(withCrLf);
  }
}
