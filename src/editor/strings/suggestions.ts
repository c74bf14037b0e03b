import { distance } from 'fastest-levenshtein';
import { containing, Parameters, rowsOf, type Queryable } from '../../forms/automatic/sql.js';
import type { Entry } from './entries.js';

export interface Suggestion {
  orig: string;
  forms: string[];
  /** From 0 to 1. */
  similarity: number;
}

const LEAST_SIMILARITY = 0.5;
const MOST_FRAGMENTS = 8;
const FINALISTS = 40;
const MOST_SUGGESTIONS = 3;
/** Comparing takes time by the square of the length. */
const COMPARED_CHARACTERS = 2000;

/** Short pieces from all over the text. Words would miss a typo, and scripts without spaces. */
function fragments(text: string): string[] {
  const characters = [...text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())];
  const size = Math.min(4, Math.ceil(characters.length / 2));
  const last = characters.length - size;
  const starts = Array.from({ length: MOST_FRAGMENTS }, (_, n) =>
    Math.round((n * last) / (MOST_FRAGMENTS - 1)),
  );
  return [...new Set(starts.map((start) => characters.slice(start, start + size).join('')))];
}

function similarity(first: string, second: string): number {
  const [a = '', b = ''] = [first, second].map((text) =>
    text.slice(0, COMPARED_CHARACTERS).toLowerCase(),
  );
  // Only the same text gets full marks.
  return Math.min(first === second ? 1 : 0.99, 1 - distance(a, b) / Math.max(a.length, b.length));
}

/** Finished translations of sources like the entry's, best first. Those of retired keys count too. */
export async function suggestionsFor(
  db: Queryable,
  { lang, context, orig, rowRef, forms }: Entry,
): Promise<Suggestion[]> {
  if (orig === '') return [];
  const parameters = new Parameters();
  const bytes = Buffer.byteLength(orig);
  const shared = fragments(orig).map(
    (fragment) => `(plain like ${parameters.add(containing(fragment))})::integer`,
  );
  const own = rowRef
    ? 'false'
    : `(context, orig) = (${parameters.add(context)}, ${parameters.add(orig)})`;
  const candidates = await rowsOf<Omit<Suggestion, 'similarity'>>(
    db,
    `select orig, array_replace(array[trans] || plurals, null, '') as forms from (
      select orig, trans, plurals, lower(orig collate "C") as plain from i18n.i18n_translations
      where lang = ${parameters.add(lang)} and trans <> '' and not fuzzy and not ${own}
        and octet_length(orig) between ${bytes >> 1} and ${bytes * 2} offset 0) as candidate
    order by ${shared.join(' + ')} desc, abs(octet_length(orig) - ${bytes}) limit ${FINALISTS}`,
    parameters.values,
  );
  return candidates
    .map((candidate) => ({ ...candidate, similarity: similarity(orig, candidate.orig) }))
    .filter((found) => found.similarity >= LEAST_SIMILARITY && found.forms[0] !== forms[0])
    .sort((a, b) => b.similarity - a.similarity)
    .filter(
      (found, index, all) => all.findIndex((other) => other.forms[0] === found.forms[0]) === index,
    )
    .slice(0, MOST_SUGGESTIONS);
}
