import { N_ } from '../../client/translator.js';
import { difference, distinct } from './difference.js';
import type { Fault } from './failure.js';
import { findPlaceholders, syntaxOf, type Placeholder } from './placeholders.js';

export interface Sources {
  orig: string;
  plural: string | undefined;
  flags: readonly string[];
}

const NUMBER_NAME = /^\W*(n|nb|0|\w*(count|num|number|total|amount|quantity|qty)\w*)\W*$/i;

const keyOf = ({ argument, type }: Placeholder): string => `${argument} ${type}`;
const isPositional = ({ argument, type }: Placeholder): boolean =>
  type !== '' && /^%\d/.test(argument);
const texts = (list: Placeholder[]): string[] => [
  ...new Map(list.map((item) => [item.index, item.text])).values(),
];

function absent(
  items: Placeholder[],
  others: Placeholder[],
  key: (item: Placeholder) => string = keyOf,
): Placeholder[] {
  const keys = new Set(others.map(key));
  return items.filter((item) => !keys.has(key(item)));
}

/** Whatever their places, so that one lost placeholder is not reported as a shift of all the others. */
function unmatched(items: Placeholder[], others: Placeholder[]): Placeholder[] {
  const kindOf = (item: Placeholder): string => (isPositional(item) ? item.type : keyOf(item));
  const spare = absent(others, items).map(kindOf);
  return absent(items, others).filter((item) => {
    const index = spare.indexOf(kindOf(item));
    if (index >= 0) spare.splice(index, 1);
    return index < 0;
  });
}

function compare(wanted: Placeholder[], found: Placeholder[]): Fault | undefined {
  if (absent(wanted, found).length + absent(found, wanted).length === 0) return undefined;
  const fault = difference(texts(unmatched(wanted, found)), texts(unmatched(found, wanted)));
  if (fault) return fault;
  const numbered = wanted
    .filter((item) => isPositional(item) && item.type !== '*')
    .map(({ text, argument }) => text.replace(/^%(\d+\$)?/, () => `${argument}$`));
  return {
    message: N_('The translation puts values in the wrong places. Number them: {numbered}.'),
    values: { numbered: distinct(numbered).join(', ') },
  };
}

/** Whether the words after it change with the number, as in "{x} new file" and "{x} new files". */
function countsWords({ text }: Placeholder, { orig, plural = '' }: Sources): boolean {
  const [one, many] = [orig, plural].map(
    (source) => /^(?: \p{L}+)+/u.exec(source.split(text)[1] ?? '')?.[0] ?? '',
  ) as [string, string];
  return one !== many && one.split(' ').length === many.split(' ').length;
}

/** The placeholders of a plural that may be its number. */
function numbers(many: Placeholder[], one: Placeholder[], sources: Sources): Placeholder[] {
  const guesses = [
    absent(many, one, ({ text }) => text),
    many.filter(({ argument, type }) => /d$|^<PRI/.test(type) || NUMBER_NAME.test(argument)),
    many.filter((item) => countsWords(item, sources)),
    many.filter(isPositional),
  ];
  return guesses.find((guess) => guess.length > 0) ?? [];
}

/** A form that stands for a few numbers only, such as "one file", may leave the number out. */
export function placeholderFault(
  sources: Sources,
  text: string,
  mayOmitNumber: boolean,
): Fault | undefined {
  const { orig, plural = orig, flags } = sources;
  if (!/[%{$]/.test(orig + plural + text)) return undefined;
  const syntax = syntaxOf(`${orig}\n${plural}`, flags);
  // "$1" is a price if the translation says "1 $".
  if (syntax.numbered === '$' && /(?<![$%\d])1(?!\d)/.test(text) && !text.includes('$1')) {
    syntax.numbered = undefined;
  }
  const [one, many, found] = [orig, plural, text].map((each) => findPlaceholders(each, syntax)) as [
    Placeholder[],
    Placeholder[],
    Placeholder[],
  ];
  const onlyInSingular = absent(one, many, ({ argument }) => argument);
  const given = absent(found, onlyInSingular);
  const fault = compare(many, given);
  if (!fault || !mayOmitNumber) return fault;
  if (!compare(one, found)) return undefined;
  const faults = numbers(many, one, sources).map((number) =>
    compare(absent(many, [number]), given),
  );
  if (faults.includes(undefined)) return undefined;
  return faults.find((other) => other && !other.values.added) ?? fault;
}
