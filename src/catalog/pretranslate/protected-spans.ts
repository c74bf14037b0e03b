// The parts of a source that a machine must not translate.
import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { looksLikeIcu, parseIcu } from '../checks/icu.js';
import { LINK } from '../checks/links.js';
import { findTags } from '../checks/markup.js';
import { findPlaceholders, syntaxOf } from '../checks/placeholders.js';

export interface Span {
  start: number;
  end: number;
  /** For a placeholder that takes the next value: its spelling for when the order changes. */
  numbered?: string;
}

const ENTITY = /&(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+);/gi;
/** Engines take a line break for white space like any other. */
const LAYOUT = /(?<!\s)[^\S\n\t]*[\n\t]\s*/g;
const VERBATIM =
  /%%|\{\{[^{}]*\}\}|\{%[^{}]*%\}|`[^`\n]+`|<!--.{0,1000}?-->|<(script|style|code)\b[^<]*<\/\1>/gs;
const ICU_QUOTED = /''|'[{}#][^']*'/g;

const spanOf = (text: string, index: number): Span => ({ start: index, end: index + text.length });
const matches = (text: string, pattern: RegExp): Span[] =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => spanOf(found, index));

function literals(elements: MessageFormatElement[]): Span[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.plural || element.type === TYPE.select)
      return Object.values(element.options).flatMap(({ value }) => literals(value));
    const { type, location } = element;
    if (type !== TYPE.literal || !location) return [];
    return { start: location.start.offset, end: location.end.offset };
  });
}

/** All that lies between the words of an ICU message. */
function icuSyntax(text: string, message: MessageFormatElement[]): Span[] {
  const words = literals(message).sort((a, b) => a.start - b.start);
  const gaps = [...words, { start: text.length }].map(({ start }, index) => ({
    start: words[index - 1]?.end ?? 0,
    end: start,
  }));
  return [...gaps.filter(({ start, end }) => start < end), ...matches(text, ICU_QUOTED)];
}

function placeholders(text: string, flags: readonly string[]): Span[] {
  const found = findPlaceholders(text, syntaxOf(text, flags));
  const hasStar = found.some(({ type }) => type === '*');
  return found.map(({ text: written, index, argument }) => {
    const span = spanOf(written, index);
    if (written === '{}') return { ...span, numbered: argument };
    const isSequential = /^%\d+$/.test(argument) && !/^%\d+(\$|$)/.test(written) && !hasStar;
    return isSequential ? { ...span, numbered: `${argument}$${written.slice(1)}` } : span;
  });
}

/** In their order, and with no overlap. */
export function protectedSpans(
  text: string,
  flags: readonly string[],
): { spans: Span[]; isIcu: boolean } {
  const message = looksLikeIcu(text) ? parseIcu(text) : undefined;
  const all = [
    ...(message ? icuSyntax(text, message) : placeholders(text, flags)),
    ...findTags(text)
      .flat()
      .map((tag) => spanOf(tag.text, tag.index)),
    ...[LINK, ENTITY, LAYOUT, VERBATIM].flatMap((pattern) => matches(text, pattern)),
  ].sort((a, b) => a.start - b.start || b.end - a.end);
  const spans: Span[] = [];
  for (const span of all) {
    const last = spans.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else spans.push(span);
  }
  return { spans, isIcu: message !== undefined };
}
