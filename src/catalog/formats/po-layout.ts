// How a PO file was written, so that writing it again changes only the lines that must change.
import { entryKey, type Entry } from '../entry.js';
import type { Decoded } from './decode.js';
import { charsetLabel } from './gettext-header.js';
import { WIDTH } from './po-strings.js';

/** The groups of an entry's lines, in gettext's order. */
export const SECTIONS = [
  'comment',
  'sourceComment',
  'locations',
  'flags',
  'previous',
  'source',
  'translation',
] as const;

export type Section = (typeof SECTIONS)[number];

export interface PoLine {
  text: string;
  /** Undefined for a blank line. */
  section: Section | undefined;
}

export interface WrittenEntry {
  entry: Entry;
  lines: PoLine[];
  /** The sections whose lines would mean something else in UTF-8. */
  outdated: Set<Section | undefined>;
}

export interface PoLayout {
  /** By `slotOf`. The header is among them. */
  entries: Map<string, WrittenEntry>;
  /** The comments after the last entry. */
  tail: string[];
  lineBreak: string;
  /** False for a file that was written with `--no-wrap`. */
  wraps: boolean;
}

const BYTE_ESCAPE = /\\[0-7x]/;
const UTF_8 = /^utf-?8$/i;

export function slotOf(entry: Entry): string {
  return `${entry.obsolete ? '~' : ' '}${entryKey(entry)}`;
}

const isHeader = ({ context, orig }: Entry): boolean => context === '' && orig === '';

function wraps(written: readonly WrittenEntry[]): boolean {
  let hasLongLine = false;
  for (const { lines } of written.filter(({ entry }) => !isHeader(entry))) {
    const strings = lines.filter(
      ({ section }) => section === 'source' || section === 'translation',
    );
    for (const [index, { text }] of strings.entries()) {
      const goesOn = /^(#~ )?"/.test(strings[index + 1]?.text ?? '');
      if (goesOn && !/(\\n| ")"$/.test(text)) return true;
      hasLongLine ||= text.length > WIDTH && /^[^"]*"[^ ]* ./.test(text);
    }
  }
  return !hasLongLine;
}

export function layoutOf(linesOf: Map<Entry, PoLine[]>, { text, charset }: Decoded): PoLayout {
  const written: WrittenEntry[] = [];
  let tail: string[] = [];
  for (const [entry, all] of linesOf) {
    const isFilled = ({ section }: PoLine): boolean => section !== undefined;
    const lines = all.slice(all.findIndex(isFilled), all.findLastIndex(isFilled) + 1);
    if (entry.line === undefined) {
      tail = lines.map((line) => line.text);
      continue;
    }
    const escaped = UTF_8.test(charset) ? [] : lines.filter((line) => BYTE_ESCAPE.test(line.text));
    const outdated = new Set(escaped.map(({ section }) => section));
    if (isHeader(entry) && !UTF_8.test(charsetLabel(entry.forms[0] ?? '') ?? '')) {
      outdated.add('translation');
    }
    // A copy, since callers may edit the entries that they were given.
    written.push({ entry: structuredClone(entry), lines, outdated });
  }
  return {
    entries: new Map(written.toReversed().map((one) => [slotOf(one.entry), one])),
    tail,
    lineBreak: /^[^\n]*\r\n/.test(text) ? '\r\n' : '\n',
    wraps: wraps(written),
  };
}
