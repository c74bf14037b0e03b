// Where a page or a component holds code. An HTML parser would misread a component: it knows no
// <Tag />, and no expression that holds a quote or a bracket.
import { defaultTreeAdapter as tree, parseFragment } from 'parse5';
import type { Piece } from './code.js';
import type { Comment } from './marks.js';

export type Dialect = 'html' | 'vue' | 'svelte';

const ATTRIBUTES = String.raw`(?:[^>"']|"[^"]*"|'[^']*'){0,4000}?`;
const COMMENT = String.raw`<!--(?<comment>[^]*?)(?:-->|$)`;
const RAW = String.raw`(?<start><(?<raw>script|style)(?=[\s>])${ATTRIBUTES}(?<!\/)>)(?<body>[^]*?)(?:<\/\k<raw>\s*>|$)`;
const TAG = String.raw`(?<tag><[a-z]${ATTRIBUTES}>)`;
const TOKENS: Record<Dialect, string[]> = {
  html: [COMMENT, RAW, TAG],
  vue: [COMMENT, RAW, TAG, String.raw`\{\{(?<mustache>[^]*?)(?:\}\}|$)`],
  // {/if} closes a block.
  svelte: [COMMENT, RAW, String.raw`(?<brace>\{)(?!\/\w)`],
};
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
const HOLDS_CODE = { html: /^on[a-z]+$/i, vue: /^(v-|[:@#.])/, svelte: /^$/ };
const CODE_TYPE = /^(|module|(text|application)\/(x-)?((java|ecma|type)script|babel|jsx))$/i;

/** Strings, comments, a regular expression where one can start, and the signs that nest. */
const CODE_TOKEN =
  /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[(,=:?!&|]\s?\/(?![/*])(?:[^/\\\n]|\\.)+\/|[{}`]/g;
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g;

/** The offset of the brace that closes the one before `start`. */
function closingBrace(text: string, start: number): number {
  const open = ['{'];
  for (let at = start; ;) {
    const pattern = open.at(-1) === '`' ? TEMPLATE_TOKEN : CODE_TOKEN;
    pattern.lastIndex = at;
    const [token] = pattern.exec(text) ?? [];
    if (token === undefined) return text.length;
    at = pattern.lastIndex;
    if (token === '}' || (token === '`' && open.at(-1) === '`')) open.pop();
    else if (['{', '${', '`'].includes(token)) open.push(token);
    if (open.length === 0) return at - 1;
  }
}

function decodeEntities(text: string): string {
  if (!/&#?\w+;/.test(text)) return text;
  const [area] = parseFragment(`<textarea> ${text}`).childNodes;
  const [content] = area && tree.isElementNode(area) ? area.childNodes : [];
  return content && tree.isTextNode(content) ? content.value.slice(1) : text;
}

function* attributesOf(tag: string): Generator<{ name: string; value: string; at: number }> {
  for (const { 0: whole, 1: name = '', 2: double, 3: single, 4: bare, index } of tag.matchAll(
    ATTRIBUTE,
  )) {
    const value = double ?? single ?? bare ?? '';
    yield { name, value, at: index + whole.length - value.length - (bare ? 0 : 1) };
  }
}

/** The extension of a file with this script's code. Undefined for data, such as JSON. */
function extensionOf(startTag: string): string | undefined {
  const found = new Map(
    [...attributesOf(startTag)].map(({ name, value }) => [name.toLowerCase(), value]),
  );
  const [type, lang] = [found.get('type') ?? '', found.get('lang') ?? ''];
  if (!CODE_TYPE.test(type)) return undefined;
  return lang === 'tsx' ? '.tsx' : /^ts$|typescript/.test(lang || type) ? '.ts' : '.js';
}

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Blanks out Svelte's own words, as in `{#if open}`, `{@html text}` and `{...rest}`. */
const withoutKeyword = (tag: string): string =>
  tag.replace(/^\s*(?:[#:@]\w+(?: if\b)?|\.\.\.)/, blank);

export function embeddedCode(
  text: string,
  dialect: Dialect,
): { pieces: Piece[]; comments: Comment[] } {
  const pieces: Piece[] = [];
  const comments: Comment[] = [];
  const addExpression = (code: string, offset: number): void =>
    void pieces.push({ code, offset, extension: '.ts', isExpression: true, isLenient: true });
  const tokens = new RegExp(TOKENS[dialect].join('|'), 'gi');
  for (let token; (token = tokens.exec(text));) {
    const { comment, start = '', raw, body = '', tag, mustache, brace } = token.groups ?? {};
    const { index } = token;
    if (comment !== undefined)
      comments.push({ text: comment, start: index, end: tokens.lastIndex });
    if (mustache) addExpression(decodeEntities(mustache), index + 2);
    if (brace) {
      tokens.lastIndex = closingBrace(text, index + 1);
      addExpression(withoutKeyword(text.slice(index + 1, tokens.lastIndex)), index + 1);
    }
    for (const { name, value, at } of attributesOf(tag ?? '')) {
      if (HOLDS_CODE[dialect].test(name)) addExpression(decodeEntities(value), index + at);
    }
    const extension = raw?.toLowerCase() === 'script' && extensionOf(start);
    // A page's script may hold a template engine's signs.
    const isLenient = dialect === 'html';
    if (extension) pieces.push({ code: body, offset: index + start.length, extension, isLenient });
  }
  return { pieces, comments };
}
