import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import type { Failure } from '../../catalog/checks/index.js';
import { checkTexts } from '../../forms/automatic/check-texts.js';
import { servedPluralForms } from '../../forms/automatic/installation.js';
import type { Queryable } from '../../forms/automatic/sql.js';
import { editsOf, type Edit } from '../history/edits.js';
import { readEntries, type Entry } from './entries.js';

/** One page of strings in one language. */
export interface Sheet {
  lang: string;
  sourceLanguage: string;
  entries: Entry[];
  /** Undefined without the feature `plurals`. */
  pluralForms: string | undefined;
  /** By the entry's id: the checks that its stored text fails. */
  failures: Map<string, Failure[]>;
  /** By the entry's id, newest first. */
  edits: Map<string, Edit[]>;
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
  const pluralForms = await servedPluralForms(db, lang);
  const entries = await readEntries(db, lang, refs);
  const named = entries.map(({ context, orig, rowRef }) => ({
    lang,
    context: rowRef ?? context,
    orig,
  }));
  const edits = await editsOf(db, named);
  const failures = await checkTexts(db, entries, pluralForms);
  const byId = <Item>(lists: Item[][]): Map<string, Item[]> =>
    new Map(entries.map(({ id }, index) => [id, lists[index] ?? []]));
  return {
    lang,
    sourceLanguage: rows[0].source,
    entries,
    edits: byId(edits),
    failures: byId(failures),
    pluralForms,
    pluralExamples: pluralForms ? pluralExamples(pluralForms) : [],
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
