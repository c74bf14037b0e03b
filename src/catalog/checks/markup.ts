// HTML and XML tags. A word in angle brackets, as in "cp <file>", is prose.
import { N_ } from '../../client/translator.js';
import { difference, distinct, without } from './difference.js';
import type { Fault } from './failure.js';

export interface Tag {
  text: string;
  index: number;
  name: string;
  kind: 'open' | 'close' | 'empty';
  /** Equal for tags that mean the same. */
  canonical: string;
}

const VALUE = String.raw`"[^"]*"|'[^']*'|[^\s"'<>]+`;
const TAG = /<(\/?)([A-Za-z](?:[\w:.-]*\w)?|\d+)(?=[\s/>])((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/g;
const ATTRIBUTE = new RegExp(String.raw`([^\s=/]+)(?:\s*=\s*(${VALUE}))?`, 'g');
const VOID = /^(br|hr|img|wbr)$/;
const SURELY_HTML = /^(br|hr|img|wbr|p|li|em|strong|span|div|script|iframe|h[1-6])$/;
const STYLE = /^[abiu]$/;
/** Their values are for people, or describe the language. */
const FREE_ATTRIBUTE = /^(alt|title|placeholder|label|aria-label|aria-description)$/;
const LANGUAGE_ATTRIBUTE = /^(lang|xml:lang|dir)$/;

function attributesOf(text: string): string {
  return [...text.matchAll(ATTRIBUTE)]
    .map(([, name = '', value = '']) => [name.toLowerCase(), value] as const)
    .filter(([name]) => !LANGUAGE_ATTRIBUTE.test(name))
    .map(([name, value]) =>
      FREE_ATTRIBUTE.test(name)
        ? ` ${name}="…"`
        : ` ${name}="${value.replace(/^["']|["']$|(?<=%)\d+\$/g, '')}"`,
    )
    .sort()
    .join('');
}

function candidates(text: string): Tag[] {
  return [...text.matchAll(TAG)].map(
    ({ 0: found, 1: slash, 2: word = '', 3: rest = '', index }) => {
      const name = word.toLowerCase();
      const isEmpty = VOID.test(name) || rest.endsWith('/');
      const kind = slash ? 'close' : isEmpty ? 'empty' : 'open';
      const end = kind === 'empty' && !VOID.test(name) ? '/>' : '>';
      const canonical = `<${slash}${name}${attributesOf(rest.replace(/\/$/, ''))}${end}`;
      return { text: found, index, name, kind, canonical };
    },
  );
}

/** The tags of each text. What is an element in one of them is one in all. */
export function findTags(...texts: string[]): Tag[][] {
  const lists = texts.map(candidates);
  const hasBracketedWords = texts[0]?.includes('<');
  const elements = new Set(
    lists
      .flat()
      .filter(
        ({ kind, name, text }) =>
          kind !== 'open' ||
          SURELY_HTML.test(name) ||
          (STYLE.test(name) && !hasBracketedWords) ||
          /\s[\w:-]+=(["']|\S+>)/.test(text),
      )
      .map(({ name }) => name),
  );
  return lists.map((tags) => tags.filter(({ name }) => elements.has(name)));
}

function isWellNested(tags: readonly Tag[]): boolean {
  const open: string[] = [];
  for (const { kind, name } of tags) {
    if (kind === 'open') open.push(name);
    else if (kind === 'close' && open.pop() !== name) return false;
  }
  return open.length === 0;
}

/** `repeats`: the text has alternatives, as an ICU message has, so a tag's count says nothing. */
export function markupFault(source: string, text: string, repeats: boolean): Fault | undefined {
  if (!source.includes('<') && !text.includes('<')) return undefined;
  const [wanted = [], found = []] = findTags(source, text);
  const [before = [], after = []] = [wanted, found]
    .map((tags) => tags.map(({ canonical }) => canonical))
    .map((tags) => (repeats ? distinct(tags) : tags));
  const fault = difference(without(before, after), without(after, before));
  if (fault || isWellNested(found) || !isWellNested(wanted)) return fault;
  return { message: N_('The translation opens and closes tags in the wrong order.'), values: {} };
}
