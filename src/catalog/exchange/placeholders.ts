import type { Entry } from '../entry.js';
import { describeEntry } from '../formats/entry-set.js';

const PRINTF = String.raw`%(?:\(\w+\)|\d+\$)?[-+#0']*I?(?:\d+|\*(?:\d+\$)?)?(?:\.(?:\d+|\*(?:\d+\$)?))?(?:<PRI\w+>|(?:hh?|ll?|[Ljzt])?[diouxXeEfgGcspm]|[IL@])`;
/** printf and format(), then {name}, {{name}}, %{name} and ${name}, then $1. */
const PLACEHOLDER = new RegExp(
  String.raw`%%|${PRINTF}|[%$]?\{\{? ?[\w.]*(?:[:!][^{}\s]*)? ?\}\}?|\$[1-9]\b`,
  'g',
);
/** What a form such as "one file" may leave out. */
const NUMBER = /^%.*([diu]|<PRI\w+>)$|\{ ?(n|0|count|num|number)? ?\}/;

/** Without positions and widths, which a translation may change. */
function placeholdersOf(text: string): string[] {
  return (text.match(PLACEHOLDER) ?? [])
    .filter((found) => found !== '%%')
    .map((found) => found.replace(/^(%(?:\(\w+\))?)(?:\d+\$)?[-+#0']*(?:I(?=.))?[\d.*$]*/, '$1'));
}

/** A named placeholder may be used any number of times, and one of printf's just as often. */
function without(placeholders: readonly string[], others: readonly string[]): string[] {
  const unused = [...others];
  return placeholders.filter((placeholder) => {
    const index = unused.indexOf(placeholder);
    if (index >= 0 && /^%[^({]|^\{\}/.test(placeholder)) unused.splice(index, 1);
    return index < 0;
  });
}

/** How a translation's placeholders differ from its source's, if they do. */
export function placeholderProblem(entry: Entry): string | undefined {
  const { orig, plural, forms, fuzzy, flags } = entry;
  if (fuzzy || flags?.some((flag) => /^no-.*-format$/.test(flag))) return undefined;
  const sources = (plural === undefined ? [orig] : [orig, plural]).map(placeholdersOf);
  for (const form of forms) {
    if (form === '') continue;
    const found = placeholdersOf(form);
    const problems = sources.map((wanted) => {
      const lacking = without(wanted, found).filter((name) => !(plural && NUMBER.test(name)));
      return [
        ...lacking.map((name) => `lacks ${name}`),
        ...without(found, wanted).map((name) => `adds ${name}`),
      ].join(' and ');
    });
    if (problems.every(Boolean)) {
      return `placeholders differ: the translation of ${describeEntry(entry)} ${problems.at(-1)}.`;
    }
  }
  return undefined;
}
