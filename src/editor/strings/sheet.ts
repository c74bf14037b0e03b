import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { readEntries, type Entry } from './entries.js';

/** One page of strings in one language. */
export interface Sheet {
  lang: string;
  sourceLanguage: string;
  entries: Entry[];
  /** For each plural form of the language, the first numbers that take it. */
  pluralExamples: string[];
}

const EXAMPLES = 3;
/** French and others have a form for millions. */
const NUMBERS = [...Array.from({ length: 200 }, (_, n) => n), 1000, 1_000_000];

function pluralExamples(header: string): string[] {
  const rule = parsePluralForms(header);
  return Array.from({ length: rule.count }, (_, form) => {
    const numbers = NUMBERS.filter((n) => rule.select(n) === form);
    return [...numbers.slice(0, EXAMPLES), ...(numbers.length > EXAMPLES ? ['…'] : [])].join(', ');
  });
}

export async function readSheet(
  db: Queryable,
  lang: string,
  refs: readonly string[],
): Promise<Sheet> {
  const { rows } = await db.query(
    'select i18n.source_language() as source, i18n.plural_forms($1) as header',
    [lang],
  );
  const [{ source, header }] = rows;
  const entries = await readEntries(db, lang, refs);
  return { lang, sourceLanguage: source, entries, pluralExamples: pluralExamples(header) };
}

/** The names of an entry's text inputs. One that is gone may have had a plural. */
export function textNames({ id, orig, plural }: Entry, { pluralExamples }: Sheet): string[] {
  return (plural === null && orig !== '' ? [''] : pluralExamples).map(
    (_, form) => `text.${id}.${form}`,
  );
}

export const reviewName = ({ id }: Entry): string => `review.${id}`;
export const sourceName = ({ id }: Entry): string => `source.${id}`;
