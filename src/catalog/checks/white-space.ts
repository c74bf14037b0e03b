import { N_ } from '../../client/translator.js';
import type { Fault } from './failure.js';

const BLANK = /^[\s\p{Default_Ignorable_Code_Point}]*$/u;
/** Full-width punctuation has its space built in. */
const WIDE = /[\u3000-\u303f\uff01-\uff65]/;
const PHRASE = /^\s*(\S+\s+){3}\S/;

const START = {
  lacks: N_('The translation lacks the space or line break that the source starts with.'),
  adds: N_('The translation starts with a space or line break, unlike the source.'),
};
const END = {
  lacks: N_('The translation lacks the space or line break that the source ends with.'),
  adds: N_('The translation ends with a space or line break, unlike the source.'),
};

export const isBlank = (text: string): boolean => BLANK.test(text);

/** 0 for none, 1 for a space, 2 for a line break. How many there are is a matter of alignment. */
function gapOf(character: string): number {
  return /[\r\n]/.test(character) ? 2 : Number(/\p{White_Space}/u.test(character));
}

function edgeFault(
  edge: Record<'lacks' | 'adds', string>,
  inSource = '',
  inText = '',
): Fault | undefined {
  const [wanted, found] = [gapOf(inSource), gapOf(inText)];
  if (wanted === found || (wanted === 1 && WIDE.test(inText))) return undefined;
  return { message: wanted > found ? edge.lacks : edge.adds, values: {} };
}

/** A line's indentation, a padded number, and the space that French sets before these signs. */
function isLayoutAtStart(source: string, text: string): boolean {
  if (/^[\r\n]/.test(source) || /^[\r\n]/.test(text)) return false;
  return source.endsWith('\n') || (/^\S/.test(source) && /^\s(\d\p{L}|[:;!?»])/u.test(text));
}

/** A name is compared, and set into other texts. One space after a longer text shows nowhere. */
function isLayoutAtEnd(source: string, text: string): boolean {
  if (/\s/.test(source.slice(-1))) return false;
  const end = text.slice(-40);
  return (/\S $/.test(end) && PHRASE.test(source)) || /«\s$|\p{Script=Han} {2,}$/u.test(end);
}

export function whiteSpaceFault(source: string, text: string): Fault | undefined {
  if (isBlank(source)) return undefined;
  if (isBlank(text)) return { message: N_('The translation is only white space.'), values: {} };
  const atStart = edgeFault(START, source.at(0), text.at(0));
  if (atStart && !isLayoutAtStart(source, text)) return atStart;
  const atEnd = edgeFault(END, source.at(-1), text.at(-1));
  return atEnd && !isLayoutAtEnd(source, text) ? atEnd : undefined;
}
