import {
  GETTEXT_CALLS,
  SourceSyntaxError,
  type Calls,
  type Findings,
  type Mark,
  type Role,
} from './marks.js';
import { lexSql, type Token } from './sql-lexer.js';

const CALLS = new Map<string, Role[]>([
  ['i18n', ['orig']],
  ['tx_or_null', ['orig']],
  ['register_key', ['orig', 'context', 'plural']],
  ...GETTEXT_CALLS,
]);

/** The first line of what `generate` and `compile` write. */
const GENERATED = /^--.{0,300} pg-gettext\b.{0,300}\bGenerated\b/;
/** No literal has more brackets. Each of many nested calls would otherwise read all the rest. */
const MAX_DEPTH = 32;

/** The words after which a string holds more SQL. */
const BEFORE_BODY = /(?:^| )(?:as|do|do language \S+|execute|execute format \()$/;

function mayHoldMark(text: string, more: Calls): boolean {
  const names = [...CALLS.keys(), ...more.keys()].join('|').replaceAll('$', '\\$');
  return new RegExp(`(?<!\\w)(?:${names})(?!\\w)`, 'i').test(text);
}

const isSign = (token: Token | undefined, ...signs: string[]): boolean =>
  token?.kind === 'sign' && signs.includes(token.value);

/** The arguments of the call whose parenthesis opens at `open`. */
function argumentsAt(tokens: Token[], open: number): Token[][] {
  const found: Token[][] = [[]];
  let depth = 0;
  for (let at = open + 1, token; (token = tokens[at]); at++) {
    if (isSign(token, '(', '[') && ++depth > MAX_DEPTH) break;
    if (isSign(token, ')', ']') && --depth < 0) break;
    if (depth === 0 && isSign(token, ',')) found.push([]);
    else found.at(-1)?.push(token);
  }
  return found;
}

/** The value of literals, which may be cast, bracketed and joined with `||`. */
function constantOf(argument: Token[]): string | undefined {
  const shape = argument.map(({ kind, value }) => (kind === 'string' ? "'" : value)).join('');
  if (shape === 'null') return '';
  if (!/^'(?:\|\|')*$/.test(shape.replace(/::(?:text|varchar)|[()]/g, ''))) return undefined;
  return argument.map(({ kind, value }) => (kind === 'string' ? value : '')).join('');
}

function markAt(tokens: Token[], at: number, more: Calls): Mark | undefined {
  const name = tokens[at];
  if (name?.kind !== 'word') return undefined;
  const roles = more.get(name.value) ?? CALLS.get(name.value);
  if (!roles || !isSign(tokens[at + 1], '(')) return undefined;
  const schema = isSign(tokens[at - 1], '.') ? tokens[at - 2]?.value : 'i18n';
  if (schema !== 'i18n' && schema !== 'public' && !more.has(name.value)) return undefined;

  const byRole = new Map<string | undefined, Token[]>();
  for (const [index, argument] of argumentsAt(tokens, at + 1).entries()) {
    const label = isSign(argument[1], '=>', ':=') ? argument[0]?.value : undefined;
    if (label) byRole.set(label === 'singular' ? 'orig' : label, argument.slice(2));
    else byRole.set(roles[index], argument);
  }
  const [context, orig, plural] = ['context', 'orig', 'plural'].map((role) => {
    const argument = byRole.get(role);
    return argument ? constantOf(argument) : '';
  });
  if (context === undefined || !orig || plural === undefined) return undefined;
  return { context, orig, plural, offset: byRole.get('orig')?.[0]?.start ?? 0 };
}

function holdsSql(tokens: Token[], at: number): boolean {
  const before = tokens.slice(Math.max(0, at - 3), at);
  return BEFORE_BODY.test(
    before.map(({ kind, value }) => (kind === 'string' ? "'" : value)).join(' '),
  );
}

function scan(text: string, base: number, findings: Findings, more: Calls): void {
  const { tokens, comments } = lexSql(text);
  for (const { text, start, end } of comments) {
    findings.comments.push({ text, start: base + start, end: base + end });
  }
  for (const [at, { value, contentStart }] of tokens.entries()) {
    const mark = markAt(tokens, at, more);
    if (mark) findings.marks.push({ ...mark, offset: base + mark.offset });
    if (contentStart !== undefined && holdsSql(tokens, at) && mayHoldMark(value, more)) {
      scanBody(value, base + contentStart, findings, more);
    }
  }
}

/** A body may be in another language, or be a piece of a statement. */
function scanBody(body: string, base: number, findings: Findings, more: Calls): void {
  try {
    scan(body, base, findings, more);
  } catch (error) {
    if (!(error instanceof SourceSyntaxError)) throw error;
    const message = 'This quoted body does not read as SQL, so no mark in it was extracted.';
    findings.warnings.push({ offset: base, message });
  }
}

/** Finds the marks in SQL, also within the bodies of functions and `do` blocks. */
export function scanSql(text: string, calls: Calls = new Map()): Findings {
  const more = new Map([...calls].map(([name, roles]) => [name.toLowerCase(), roles]));
  const findings: Findings = { marks: [], comments: [], warnings: [] };
  if (mayHoldMark(text, more) && !GENERATED.test(text)) scan(text, 0, findings, more);
  return findings;
}
