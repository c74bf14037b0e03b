import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { checkerFor, type Checker } from './checker.js';
import { readEntries, type Entry } from './entries.js';

/** One page of strings in one language. */
export interface Sheet {
  lang: string;
  sourceLanguage: string;
  entries: Entry[];
  checker: Checker;
  /** For each plural form of the language, the first numbers that take it. None without plurals. */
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
  const { rows } = await db.query('select i18n.source_language() as source');
  const checker = await checkerFor(db, lang);
  return {
    lang,
    sourceLanguage: rows[0].source,
    entries: await readEntries(db, lang, refs),
    checker,
    pluralExamples: checker.pluralForms ? pluralExamples(checker.pluralForms) : [],
  };
}

/** Whether it gets an input for each plural form. One that is gone may have had a plural. */
export function hasForms({ orig, plural }: Entry, { pluralExamples }: Sheet): boolean {
  return pluralExamples.length > 0 && (plural !== null || orig === '');
}

export function textNames(entry: Entry, sheet: Sheet): string[] {
  return (hasForms(entry, sheet) ? sheet.pluralExamples : ['']).map(
    (_, form) => `text.${entry.id}.${form}`,
  );
}

export const reviewName = ({ id }: Entry): string => `review.${id}`;
export const sourceName = ({ id }: Entry): string => `source.${id}`;
