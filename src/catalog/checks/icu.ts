// ICU messages, such as "{n, plural, one {# file} other {# files}}".
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { N_ } from '../../client/translator.js';
import { difference, distinct, without } from './difference.js';
import type { Fault } from './failure.js';

const TYPED_ARGUMENT =
  /\{\s*[\p{L}\p{N}_]+\s*,\s*(plural|select|selectordinal|number|date|time)\b/u;
const PLURAL_CASE = /^(zero|one|two|few|many|other|=\d+)$/;

export const looksLikeIcu = (text: string): boolean => TYPED_ARGUMENT.test(text);

/** Undefined if it is no valid message. */
export function parseIcu(text: string): MessageFormatElement[] | undefined {
  try {
    return parse(text, { ignoreTag: true, shouldParseSkeletons: false, captureLocation: true });
  } catch {
    return undefined;
  }
}

interface Uses {
  /** Every argument. */
  names: string[];
  /** Those whose value is printed, for any number, and not only chosen by. */
  shown: string[];
  /** By the argument of a select. */
  cases: Map<string, string[]>;
  unknownCases: string[];
}

function usesOf(message: MessageFormatElement[]): Uses {
  const uses: Uses = { names: [], shown: [], cases: new Map(), unknownCases: [] };
  const visit = (elements: MessageFormatElement[], counted: string, general: boolean): void => {
    for (const element of elements) {
      if (element.type === TYPE.literal || element.type === TYPE.tag) continue;
      const name = element.type === TYPE.pound ? counted : `{${element.value}}`;
      uses.names.push(name);
      if (element.type === TYPE.plural) {
        for (const [key, { value }] of Object.entries(element.options)) {
          if (!PLURAL_CASE.test(key)) uses.unknownCases.push(key);
          visit(value, name, general && key === 'other');
        }
      } else if (element.type === TYPE.select) {
        const keys = Object.keys(element.options).filter((key) => key !== 'other');
        uses.cases.set(name, distinct([...(uses.cases.get(name) ?? []), ...keys]));
        for (const { value } of Object.values(element.options)) visit(value, counted, general);
      } else if (general) uses.shown.push(name);
    }
  };
  visit(message, '#', true);
  return uses;
}

/** A language may do without a choice, as one without genders does, but not without a value. */
export function icuFault(source: MessageFormatElement[], text: string): Fault | undefined {
  const message = parseIcu(text);
  if (!message) {
    return {
      message: N_('The translation is no valid ICU message. Check its braces and keywords.'),
      values: {},
    };
  }
  const [wanted, found] = [usesOf(source), usesOf(message)];
  const choices = [...wanted.cases.keys()];
  const lacks = distinct([
    ...without(distinct(wanted.shown), found.shown),
    ...without(distinct(wanted.names), [...found.names, ...choices]),
  ]);
  const adds = [...without(distinct(found.names), wanted.names), ...found.unknownCases];
  for (const [name, cases] of found.cases) {
    const known = wanted.cases.get(name);
    if (!known || cases.length === 0) continue;
    lacks.push(...without(known, cases));
    adds.push(...without(cases, known));
  }
  return difference(lacks, adds);
}
