import type pg from 'pg';
import { hasFeature } from '../../database/installed.js';
import { entryKey, isRowText, type Entry } from '../entry.js';
import type { Spelling } from '../formats/reading.js';
import type { Incoming } from './read-files.js';

const placesOfKnownSources = (hasRows: boolean): string => `
with typed as (select * from unnest($1::text[], $2::text[], $3::boolean[]) with ordinality as listed (context, orig, per_row, place))
select place::integer - 1 as index from typed
where (context, orig) in (select context, orig from i18n.i18n_keys union all select context, orig from i18n.v_sources)
${hasRows ? 'union all select place::integer - 1 from typed where case when per_row then i18n.row_source(context) = orig end' : ''}`;

type Candidate = [entry: Entry, spelling: Spelling];

/** The candidates whose other spelling the database has as a source string. */
async function known(client: pg.ClientBase, candidates: Candidate[]): Promise<Candidate[]> {
  if (candidates.length === 0) return [];
  const query = placesOfKnownSources(await hasFeature(client, 'rows'));
  const { rows } = await client.query<{ index: number }>(query, [
    candidates.map(([{ context }]) => context),
    candidates.map(([, { orig }]) => orig),
    candidates.map(([entry]) => isRowText(entry)),
  ]);
  const indexes = new Set(rows.map(({ index }) => index));
  return candidates.filter((_, index) => indexes.has(index));
}

const withCrLf = (text: string): string => text.replace(/\r?\n/g, '\r\n');

function spelledWithCrLf({ orig, plural, forms }: Entry): Spelling {
  return { orig: withCrLf(orig), plural: plural && withCrLf(plural), forms: forms.map(withCrLf) };
}

const slot = (entry: Entry): string => `${entry.lang}\0${entryKey(entry)}`;

/**
 * Gives an entry its white space back where the database knows the source string that way, or it
 * would translate nothing. Spreadsheets turn CRLF within a cell into LF, though web forms store
 * CRLF; and what looks like the indentation of an XLIFF file may be part of the text.
 */
export async function restoreLineBreaks(client: pg.ClientBase, incoming: Incoming): Promise<void> {
  const { multilineCells, indented, byLanguage } = incoming;
  const asTyped = await known(
    client,
    multilineCells.map((entry) => [entry, entry]),
  );
  const matched = new Set(asTyped.map(([entry]) => entry));
  const converted = multilineCells
    .filter((entry) => !matched.has(entry))
    .map((entry): Candidate => [entry, spelledWithCrLf(entry)]);
  const restorable = await known(client, [...converted, ...indented]);
  if (restorable.length === 0) return;

  const kept = new Set([...byLanguage.values()].flatMap(({ entries }) => entries));
  const taken = new Set([...kept].map(slot));
  for (const [entry, spelling] of restorable) {
    const restored = { ...entry, ...spelling };
    if (taken.has(slot(restored))) continue;
    taken.add(slot(restored));
    if (kept.has(entry)) Object.assign(entry, spelling);
    else {
      // Only without its indentation did it repeat another entry.
      byLanguage.get(entry.lang)?.add(restored, '');
      incoming.repeated--;
    }
  }
}
