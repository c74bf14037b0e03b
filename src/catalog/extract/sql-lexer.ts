// PostgreSQL's lexical rules, and as much of psql's as keeps a script's quotes in step.
import { SourceSyntaxError, type Comment } from './marks.js';
import { decodeEscapes, decodeUnicodeEscapes } from './sql-escapes.js';

export interface Token {
  kind: 'word' | 'string' | 'sign';
  /** A bare word is in lower case, and a string is decoded. */
  value: string;
  start: number;
  /** Where the content of a string starts. */
  contentStart?: number;
}

const SPACE = /\s+/y;
const REST_OF_LINE = /[^\n]*/y;
const WORD = /[\w\u0080-\uffff][\w$\u0080-\uffff]*/y;
const SIGN = /::|\|\||=>|:=|[^]/y;
const QUOTED_NAME = /"[^"]*(?:""[^"]*)*"/y;
const DOLLAR_TAG = /\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/iy;
const STRING_PREFIX = /(?:[enbx]|u&)?(?=')/iy;
const PLAIN_STRING = /'[^']*(?:''[^']*)*'/y;
const ESCAPE_STRING = /'[^'\\]*(?:(?:''|\\[^])[^'\\]*)*'/y;
/** Two literals are one if a line break, and no more than space and comments, is between them. */
const CONTINUATION = /[ \t]*(?:--[^\n]*)?\n(?:\s|--[^\n]*\n)*(?=')/y;
const UESCAPE = /\s*uescape\s*'[^']'/iy;
const COPY_DATA = /[^]*?(?:\n\\\.(?=\n|$)|$)/y;

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Comment[] = [];
  private at = 0;
  private statementStart = 0;

  constructor(private readonly text: string) {
    while (this.at < text.length) this.step();
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private unclosed(what: string, start: number): never {
    throw new SourceSyntaxError(`${what} that starts here is never closed.`, start);
  }

  private step(): void {
    if (this.take(SPACE)) return;
    const start = this.at;
    if (this.text.startsWith('--', start)) {
      this.comments.push({ text: this.take(REST_OF_LINE)?.slice(2) ?? '', start, end: this.at });
    } else if (this.text.startsWith('/*', start)) {
      this.blockComment();
    } else if (this.text[start] === '\\') {
      if (/^\\copy\b.*\bfrom\s+stdin\b/i.test(this.take(REST_OF_LINE) ?? '')) this.take(COPY_DATA);
    } else if (this.text[start] === '"') {
      const name = this.take(QUOTED_NAME) ?? this.unclosed('The quoted name', start);
      this.tokens.push({ kind: 'word', value: name.slice(1, -1), start });
    } else {
      const token = this.quotedString() ?? this.dollarString() ?? this.wordOrSign();
      this.tokens.push(token);
      if (token.kind === 'sign' && token.value === ';') this.endStatement();
    }
  }

  private blockComment(): void {
    const start = this.at;
    const edges = /\/\*|\*\//g;
    edges.lastIndex = start;
    let depth = 0;
    do {
      const [edge] = edges.exec(this.text) ?? this.unclosed('The comment', start);
      depth += edge === '/*' ? 1 : -1;
    } while (depth > 0);
    this.at = edges.lastIndex;
    this.comments.push({ text: this.text.slice(start + 2, this.at - 2), start, end: this.at });
  }

  private quotedString(): Token | undefined {
    const start = this.at;
    const prefix = this.take(STRING_PREFIX)?.toLowerCase();
    if (prefix === undefined) return undefined;
    let content = '';
    do {
      const quoted = this.take(prefix === 'e' ? ESCAPE_STRING : PLAIN_STRING);
      content += (quoted ?? this.unclosed('The string', start)).slice(1, -1);
    } while (this.take(CONTINUATION));
    let value = prefix === 'e' ? decodeEscapes(content) : content.replaceAll("''", "'");
    if (prefix === 'u&') value = decodeUnicodeEscapes(value, this.take(UESCAPE)?.at(-2) ?? '\\');
    return { kind: 'string', value, start, contentStart: start + prefix.length + 1 };
  }

  private dollarString(): Token | undefined {
    const start = this.at;
    const tag = this.take(DOLLAR_TAG);
    if (tag === undefined) return undefined;
    const contentStart = this.at;
    const end = this.text.indexOf(tag, contentStart);
    if (end < 0) this.unclosed(`The ${tag} quote`, start);
    this.at = end + tag.length;
    return { kind: 'string', value: this.text.slice(contentStart, end), start, contentStart };
  }

  private wordOrSign(): Token {
    const start = this.at;
    const word = this.take(WORD);
    return word
      ? { kind: 'word', value: word.toLowerCase(), start }
      : { kind: 'sign', value: this.take(SIGN) ?? '', start };
  }

  /** The lines after `copy … from stdin;` are data. */
  private endStatement(): void {
    const statement = this.tokens.slice(this.statementStart);
    this.statementStart = this.tokens.length;
    const readsStdin = ({ value }: Token, index: number): boolean =>
      value === 'from' && statement[index + 1]?.value === 'stdin';
    if (statement[0]?.value === 'copy' && statement.some(readsStdin)) this.take(COPY_DATA);
  }
}

/** `text` has `\n` line ends. */
export function lexSql(text: string): { tokens: Token[]; comments: Comment[] } {
  return new Lexer(text);
}
