// A source goes out as a line of HTML in which <x0/>, <x1/>, … stand for all that is protected.
// Engines keep such tags in their HTML and XML modes, and language models do when they are told.
import { protectedSpans } from './protected-spans.js';

export interface Masked {
  /** Undefined if there is no word to translate. */
  html: string | undefined;
  /** Undefined if the answer has lost, repeated or made up a tag. */
  restore(answer: string): string | undefined;
}

/** An HTML parser on the way may change the case, and add an end tag. */
const TOKEN = /<x(\d+) ?\/?>/gi;
const END_TAG = /<\/x\d+>/gi;
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
};

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function unescape(html: string): string {
  return html.replace(/&(?:#(x[\da-f]+|\d+)|([a-z]+));/gi, (entity, code?: string, name = '') => {
    if (!code)
      return Object.hasOwn(ENTITIES, name.toLowerCase())
        ? `${ENTITIES[name.toLowerCase()]}`
        : entity;
    const point = Number(`0${code}`);
    return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

export function mask(source: string, flags: readonly string[] = []): Masked {
  const text = source.trim();
  const [before, after] = [
    source.slice(0, source.indexOf(text)),
    source.slice(source.trimEnd().length),
  ];
  const { spans, isIcu } = protectedSpans(text, flags);
  const words = [...spans, { start: text.length }].map(({ start }, index) =>
    text.slice(spans[index - 1]?.end ?? 0, start),
  );
  if (!words.some((part) => /\p{L}/u.test(part))) return { html: undefined, restore: () => source };

  function restore(answer: string): string | undefined {
    const parts = answer.replace(END_TAG, '').trim().split(TOKEN);
    const order = parts.filter((_, index) => index % 2 === 1).map(Number);
    const isWhole = order.toSorted((a, b) => a - b).join() === spans.map((_, id) => id).join();
    if (!isWhole || answer.trim() === '') return undefined;
    const sequential = order.filter((id) => spans[id]?.numbered);
    const isReordered = sequential.some((id, index) => id < (sequential[index - 1] ?? -1));
    const restored = parts.map((part, index) => {
      // In an ICU message, the apostrophe of "l'{name}" would start a quotation.
      if (index % 2 === 0) return isIcu ? unescape(part).replace(/'$/, "''") : unescape(part);
      const { start, end, numbered } = spans[Number(part)] ?? {};
      return (isReordered && numbered) || text.slice(start, end);
    });
    return before + restored.join('') + after;
  }
  const html = words.map((part, id) => escape(part) + (id < spans.length ? `<x${id}/>` : ''));
  return { html: html.join(''), restore };
}
