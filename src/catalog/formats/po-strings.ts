// The C strings of a PO file.
import { decodePart } from './decode.js';

const ESCAPES = new Map(
  Object.entries({ a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' }),
);
const LETTERS = new Map([...ESCAPES].map(([letter, character]) => [character, letter]));
const BYTE = /\\(?:([0-7]{1,3})|x([0-9a-fA-F]{1,2}))/g;
const ESCAPE = /((?:\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2})+)|\\(.)/gs;
export const WIDTH = 79;

/** `body` is what stands between the quotes. Octal and hex escapes are bytes in `charset`. */
export function unescape(body: string, charset: string, refuse: (cause: string) => never): string {
  if (!body.includes('\\')) return body;
  return body.replace(ESCAPE, (escape, run: string | undefined, letter: string) => {
    if (run === undefined) {
      if (`"\\'?`.includes(letter)) return letter;
      return ESCAPES.get(letter) ?? refuse(`${escape} is no escape. Write a backslash as \\\\.`);
    }
    const bytes = Uint8Array.from(run.matchAll(BYTE), ([, octal, hex = '']) =>
      octal ? parseInt(octal, 8) : parseInt(hex, 16),
    );
    if (bytes.includes(0)) refuse('the string holds a NUL character, which is no text.');
    return decodePart(bytes, charset) ?? refuse(`${run} is not valid ${charset.toUpperCase()}.`);
  });
}

function escape(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/["\\\x07-\r]/g, (character) => `\\${LETTERS.get(character) ?? character}`);
}

/** Fills lines with `pieces`, and breaks none of them. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line !== '' && line.length + piece.length > width) {
      lines.push(line);
      line = '';
    }
    line += piece;
  }
  return [...lines, line];
}

export interface Style {
  /** Starts each line. */
  prefix: string;
  width: number;
}

/** A keyword with its string, broken after newlines and at spaces as gettext's tools do. */
export function field({ prefix, width }: Style, keyword: string, text: string): string {
  const whole = `${prefix}${keyword} "${escape(text)}"`;
  if (whole.length <= width && !text.slice(0, -1).includes('\n')) return `${whole}\n`;
  const lines = text
    .split(/(?<=\n)/)
    .flatMap((line) => fill(escape(line).split(/(?<= )(?! )/), width - prefix.length - 2));
  return `${prefix}${keyword} ""\n${lines.map((line) => `${prefix}"${line}"\n`).join('')}`;
}
