// gettext-parser is not used: it gives no lines, garbles escapes, and loads truncated files.
import type { Catalog, Entry } from '../entry.js';
import { asBuffer, decodeText, type Decoded } from './decode.js';
import { excerpt, FileError } from './file-error.js';
import { charsetLabel, declaredFormCount, parseHeader } from './gettext-header.js';
import { ENTRY_BYTES, VALUE_BYTES, type Spend } from './memory-budget.js';
import type { PoLine, Section } from './po-layout.js';
import { unescape } from './po-strings.js';

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\s*\[\s*(\d+)\s*\])?\s*(?="|$)/;
/** A file name with spaces stands between Unicode isolates. */
const LOCATION = /(?:\u2068[^\u2068\u2069]*\u2069|\S)+/g;
const OBSOLETE_MARKS = /^(?:#~(?!\|)\s*){1,9}/;
const PROPERTIES = { msgctxt: 'context', msgid: 'orig', msgid_plural: 'plural' } as const;
const COMMENTS: Record<string, Section> = {
  '|': 'previous',
  '.': 'sourceComment',
  ':': 'locations',
  ',': 'flags',
};

type Keyword = keyof typeof PROPERTIES | 'msgstr';

interface ParseOptions {
  /** Is filled with each entry's lines. */
  linesOf?: Map<Entry, PoLine[]>;
  spend?: Spend;
}

const addLine = (text: string | undefined, line: string): string =>
  text === undefined ? line : `${text}\n${line}`;

class PoParser {
  private readonly catalog: Catalog = { entries: [] };
  private entry: Entry = { context: '', orig: '', forms: [] };
  /** The entry's last keyword, and that of its `#|` lines. */
  private keyword?: Keyword;
  private previousKeyword?: Keyword;
  private line = 0;

  constructor(
    private readonly fileName: string,
    private readonly charset: string,
    private readonly options: ParseOptions,
  ) {}

  private readonly refuse = (cause: string, line = this.line): never => {
    throw new FileError(this.fileName, line, cause);
  };

  parse(text: string): Catalog {
    const { linesOf, spend } = this.options;
    const lines = /([^\r\n]*)(?:\r{0,3}\n|\r|$)/y;
    while (lines.lastIndex < text.length) {
      this.line++;
      const line = lines.exec(text)?.[1] ?? '';
      const section = this.readLine(line.trimStart());
      spend?.(VALUE_BYTES * (section === 'locations' || section === 'flags' ? line.length / 8 : 1));
      if (linesOf && !linesOf.get(this.entry)?.push({ text: line, section })) {
        linesOf.set(this.entry, [{ text: line, section }]);
      }
    }
    this.checkEnd();
    if (this.keyword) this.finishEntry();
    return this.catalog;
  }

  private checkEnd(): void {
    const { forms, plural, fuzzy, obsolete, locations, flags, previous, line } = this.entry;
    if (!this.keyword && (locations || flags || fuzzy || previous)) {
      this.refuse('the file ends after the comments of an entry. Is it truncated?');
    }
    const count = declaredFormCount(this.catalog.pluralForms) ?? 0;
    if (plural !== undefined && forms[0] && forms.length < count && !fuzzy && !obsolete) {
      this.refuse(
        `the file ends after ${forms.length} of ${count} plural forms. Is it truncated?`,
        line,
      );
    }
  }

  private readLine(line: string): Section | undefined {
    if (line === '' || line === '\x1a') return undefined;
    if (!line.startsWith('#')) return this.readField(line, false);
    const marks = OBSOLETE_MARKS.exec(line)?.[0] ?? '';
    const rest = line.slice(marks.length);
    if (rest === '') return undefined;
    if (!rest.startsWith('#')) return this.readField(rest.trimEnd(), true);
    if (this.keyword === 'msgstr') this.finishEntry();
    return this.readComment(rest.startsWith('#~') ? `#${rest.slice(2)}` : rest);
  }

  private readComment(line: string): Section {
    const { entry } = this;
    const rest = line.slice(2);
    if (line[1] === '|') this.readPrevious(rest.trim());
    else if (line[1] === '.')
      entry.sourceComment = addLine(entry.sourceComment, rest.replace(/^ /, ''));
    else if (line[1] === ':') {
      for (const location of rest.match(LOCATION) ?? []) {
        (entry.locations ??= []).push(location.replace(/[\u2068\u2069]/g, ''));
      }
    } else if (line[1] === ',') {
      for (const flag of rest.split(',').map((name) => name.trim())) {
        if (flag === 'fuzzy') entry.fuzzy = true;
        else if (flag !== '') (entry.flags ??= []).push(flag);
      }
    } else entry.comment = addLine(entry.comment, line.replace(/^# ?/, ''));
    return COMMENTS[line[1] ?? ''] ?? 'comment';
  }

  private readPrevious(line: string): void {
    const [start = '', keyword] = KEYWORD.exec(line) ?? [];
    if (keyword) this.previousKeyword = keyword as Keyword;
    else if (!line.startsWith('"')) return;
    if (!this.previousKeyword || this.previousKeyword === 'msgstr') return;
    const previous = (this.entry.previous ??= { orig: '' });
    const property = PROPERTIES[this.previousKeyword];
    previous[property] = (previous[property] ?? '') + this.readStrings(line, start.length);
  }

  private readField(line: string, obsolete: boolean): Section {
    const [start = '', keyword, index] = KEYWORD.exec(line) ?? [];
    if (keyword) this.startField(keyword as Keyword, index);
    else if (!line.startsWith('"') || !this.keyword) {
      this.refuse(`expected msgid, msgstr or a comment, but found ${excerpt(line)}.`);
    }
    const { entry } = this;
    const text = this.readStrings(line, start.length);
    if (obsolete) entry.obsolete = true;
    if (this.keyword === 'msgstr') entry.forms[entry.forms.length - 1] += text;
    else if (this.keyword) entry[PROPERTIES[this.keyword]] += text;
    return this.keyword === 'msgstr' ? 'translation' : 'source';
  }

  private startField(keyword: Keyword, index: string | undefined): void {
    const startsEntry =
      keyword === 'msgctxt' || (keyword === 'msgid' && this.keyword !== 'msgctxt');
    if (startsEntry && this.keyword) this.finishEntry();
    const { entry } = this;
    if (startsEntry) entry.line = this.line;
    if (keyword === 'msgid_plural') {
      if (this.keyword !== 'msgid') this.refuse('msgid_plural must follow a msgid.');
      entry.plural = '';
    } else if (keyword === 'msgstr') {
      const plain = entry.plural === undefined;
      if (plain ? this.keyword !== 'msgid' : !this.keyword)
        this.refuse('this msgstr has no msgid.');
      if (plain && index !== undefined) this.refuse(`msgstr[${index}] needs a msgid_plural.`);
      if (!plain && index !== String(entry.forms.length)) {
        this.refuse(`expected msgstr[${entry.forms.length}] here.`);
      }
      // Most entries have one form, and an array that has grown holds room for many.
      if (entry.forms.length === 0) entry.forms = [''];
      else entry.forms.push('');
    }
    this.keyword = keyword;
  }

  /** The strings from `start` to the end of the line. */
  private readStrings(line: string, start: number): string {
    if (line[start] !== '"') this.refuse('a string is missing here. Is the file truncated?');
    let [text, at] = ['', start];
    while (line[at] === '"') {
      let end = at + 1;
      while (end < line.length && line[end] !== '"') end += line[end] === '\\' ? 2 : 1;
      if (end >= line.length)
        this.refuse('the string has no closing quote. Is the file truncated?');
      text += unescape(line.slice(at + 1, end), this.charset, this.refuse);
      for (at = end + 1; line[at]?.trim() === '';) at++;
    }
    if (at === line.length || line[at] === '#') return text;
    const rest = excerpt(line.slice(at).trim());
    return this.refuse(`${rest} follows the string. Write a quote within a text as \\".`);
  }

  private finishEntry(): void {
    const { entry, catalog } = this;
    if (this.keyword !== 'msgstr') {
      this.refuse('this entry has no msgstr. Is the file truncated?', entry.line);
    }
    this.options.spend?.(ENTRY_BYTES);
    if (entry.orig !== '' || entry.context !== '') catalog.entries.push(entry);
    else if (!entry.obsolete) this.readHeader(entry);
    this.entry = { context: '', orig: '', forms: [] };
    this.keyword = this.previousKeyword = undefined;
  }

  private readHeader({ forms, comment, line }: Entry): void {
    if (this.catalog.headers)
      this.refuse('this is a second header. Join PO files with msgcat.', line);
    Object.assign(this.catalog, parseHeader(forms[0] ?? ''));
    if (comment !== undefined) this.catalog.headerComment = comment;
  }
}

export function decodePo(bytes: Uint8Array, fileName: string, encoding?: string): Decoded {
  const start = asBuffer(bytes).toString('latin1', 0, 2 ** 16);
  const header = /msgid\s*""\s*msgstr((?:\s*".*")+)/.exec(start)?.[1] ?? '';
  const label = charsetLabel(header.replace(/"\s*"/g, '').replaceAll('\\n', '\n'));
  return decodeText(bytes, fileName, { encoding, label });
}

/** Entries that repeat a key are all kept. */
export function parsePo(
  { text, charset }: Decoded,
  fileName: string,
  options: ParseOptions,
): Catalog {
  const catalog = new PoParser(fileName, charset, options).parse(text);
  if (catalog.lang) for (const entry of catalog.entries) entry.lang = catalog.lang;
  return catalog;
}
