import { extname } from 'node:path';
import type { Entry } from '../entry.js';
import { asBuffer, decodeText } from '../formats/decode.js';
import { FileError, lineCounter, place } from '../formats/file-error.js';
import { scanCode } from './code.js';
import { embeddedCode, type Dialect } from './embedded-code.js';
import { scanHtml } from './html.js';
import { SourceSyntaxError, type Calls, type Comment, type Findings } from './marks.js';
import { scanSql } from './sql.js';

type Scanner = (text: string, more: Calls, extension: string) => Findings;

function scanMarkup(text: string, more: Calls, dialect: Dialect): Findings {
  const { pieces, comments } = embeddedCode(text, dialect);
  const code = scanCode(pieces, more);
  const page = dialect === 'html' ? scanHtml(text) : undefined;
  return {
    marks: code.marks.concat(page?.marks ?? []),
    comments: code.comments.concat(comments),
    warnings: code.warnings.concat(page?.warnings ?? []),
  };
}

const SCANNERS: [extension: RegExp, scan: Scanner][] = [
  [
    /\.(?:[cm]?[jt]s|[jt]sx)$/i,
    (code, more, extension) => scanCode([{ code, offset: 0, extension }], more),
  ],
  [/\.(?:sql|psql|pgsql)$/i, scanSql],
  [
    /\.(?:html?|xhtml|hbs|handlebars|mustache|njk|ejs|liquid)$/i,
    (text, more) => scanMarkup(text, more, 'html'),
  ],
  [/\.vue$/i, (text, more) => scanMarkup(text, more, 'vue')],
  [/\.svelte$/i, (text, more) => scanMarkup(text, more, 'svelte')],
];

const NOTE_START = /^[\s*]*translators:/i;
const BLANK_LINE = /\n[^\S\n]*\n/;

export interface Extracted {
  entries: Entry[];
  warnings: string[];
}

export function isSourceFile(fileName: string): boolean {
  return SCANNERS.some(([extension]) => extension.test(fileName));
}

/** The comments for translators, each joined with the comment lines that follow it. */
function notesIn(text: string, comments: Comment[]): Comment[] {
  const notes: Comment[] = [];
  for (const comment of comments.toSorted((a, b) => a.start - b.start)) {
    const last = notes.at(-1);
    if (last && /^\n[ \t]*$/.test(text.slice(last.end, comment.start))) {
      Object.assign(last, { text: `${last.text}\n${comment.text}`, end: comment.end });
    } else if (NOTE_START.test(comment.text)) {
      notes.push({ ...comment, text: comment.text.replace(NOTE_START, '') });
    }
  }
  return notes;
}

const tidy = (note: string): string => note.replace(/^[ \t]*\*? *|(?<![ \t])[ \t]+$/gm, '').trim();

/** Empty for a file that is no text, but has no mark in it either. */
function decode(bytes: Uint8Array, fileName: string, more: Calls): string {
  try {
    // The same strings, whichever line ends the checkout has.
    return decodeText(bytes, fileName).text.replace(/\r\n?/g, '\n');
  } catch (error) {
    const signs = ['_(', 'gettext', 'i18n', ...[...more.keys()].map((name) => `${name}(`)];
    if (signs.some((sign) => asBuffer(bytes).includes(sign))) throw error;
    return '';
  }
}

function scan(text: string, fileName: string, more: Calls): Findings | undefined {
  try {
    return SCANNERS.find(([extension]) => extension.test(fileName))?.[1](
      text,
      more,
      extname(fileName),
    );
  } catch (thrown) {
    // The scanners recurse as deep as the source nests.
    const error =
      thrown instanceof RangeError ? new SourceSyntaxError('It is nested too deeply.', 0) : thrown;
    if (!(error instanceof SourceSyntaxError)) throw error;
    const cause = `${error.message}\nFix the file, or leave it out with "!${fileName}" in the catalog's sources.`;
    throw new FileError(fileName, lineCounter(text)(error.offset), cause);
  }
}

/** An entry for each mark in a source file, in the order of the file. `more` are the config's. */
export function extractFile(
  bytes: Uint8Array,
  fileName: string,
  more: Calls = new Map(),
): Extracted {
  const text = decode(bytes, fileName, more);
  const { marks = [], comments = [], warnings = [] } = scan(text, fileName, more) ?? {};
  const notes = notesIn(text, comments);
  const lineAt = lineCounter(text);
  const entries: Entry[] = [];

  for (const { context, orig, plural, offset } of marks.toSorted((a, b) => a.offset - b.offset)) {
    let note: Comment | undefined;
    while (notes[0] && notes[0].end <= offset) note = notes.shift();
    const all = `${context} ${orig} ${plural ?? ''}`;
    if (all.includes('\0') || all.includes('\x04') || !all.isWellFormed()) {
      const cause = 'the marked string holds U+0000, U+0004 or half a surrogate pair. Remove it.';
      throw new FileError(fileName, lineAt(offset), cause);
    }
    entries.push({
      context,
      orig,
      ...(plural && { plural }),
      forms: [],
      locations: [place(fileName, lineAt(offset))],
      ...(note &&
        !BLANK_LINE.test(text.slice(note.end, offset)) && { sourceComment: tidy(note.text) }),
    });
  }
  const warningLine = lineCounter(text);
  return {
    entries,
    warnings: warnings
      .toSorted((a, b) => a.offset - b.offset)
      .map(({ offset, message }) => `${place(fileName, warningLine(offset))}: ${message}`),
  };
}
