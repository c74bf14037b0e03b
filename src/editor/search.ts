import { literal } from '../../generator/index.js';
import { containing, type Parameters, type Queryable } from '../forms/automatic/sql.js';

/** Adds its pattern to a statement, and gives the condition for any text of that statement. */
export type Search = (parameters: Parameters) => (text: string) => string;

/** Accents, and the vowel marks of Hebrew and Arabic. */
const MARKS = String.raw`[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670]`;

/**
 * SQL for a text without case and accents. It needs no extension. ASCII takes a short cut.
 * Users build indexes on this very expression, from docs/editor.md.
 */
const folded = (text: string): string => `
  case when octet_length(${text}) = length(${text}) then lower(${text} collate "C")
  else replace(translate(lower(regexp_replace(normalize(${text}, nfd), ${literal(MARKS)}, '', 'g')),
    'øłđıς', 'oldiσ'), 'ß', 'ss') collate "C" end`;

/** The search for part of a text, or undefined if nothing was typed. */
export async function searchIn(db: Queryable, typed: string): Promise<Search | undefined> {
  if (typed === '') return undefined;
  const { rows } = await db.query(`select current_setting('server_encoding') = 'UTF8' as unicode`);
  return (parameters) => {
    const pattern = `${parameters.add(containing(typed))}::text`;
    // PostgreSQL can take accents apart in UTF-8 only.
    return (text) =>
      rows[0].unicode ? `${folded(text)} like ${folded(pattern)}` : `${text} ilike ${pattern}`;
  };
}
