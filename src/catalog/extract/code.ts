import { parse, type ParserPlugin } from '@babel/parser';
import type { CallExpression, File, Node, OptionalCallExpression } from '@babel/types';
import { withoutStackTraces } from '../formats/without-stack-traces.js';
import { CallNames, withoutTypes } from './call-names.js';
import { GETTEXT_CALLS, SourceSyntaxError, type Calls, type Findings, type Role } from './marks.js';

const CALLS: [string, Role[]][] = [['N_', ['orig']], ...GETTEXT_CALLS];

/** A whole file's code, or some that stands in a page or a component. */
export interface Piece {
  code: string;
  /** Where it starts in the file. */
  offset: number;
  /** Tells its language. */
  extension: string;
  /** It is a template's expression, and no script. */
  isExpression?: boolean;
  /** A syntax error in it is only a warning. */
  isLenient?: boolean;
}

/** The words of `v-for="a of list"`, `{#each list as a}` and `{#await job then a}`. */
const LOOP_WORD = / (?:of|as|then|catch) (?=(?:[^'"`]|'[^']*'|"[^"]*"|`[^`]*`){0,2000}$)/;

function parseCode(code: string, startIndex: number, extension: string): File {
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors'];
  if (/\.[cm]?tsx?$/i.test(extension)) plugins.push('typescript');
  // In a .ts file, <T>x is a cast.
  if (!/\.[cm]?ts$/i.test(extension)) plugins.push('jsx');
  const place = { startIndex, startColumn: startIndex };
  const options = { attachComment: false, allowAwaitOutsideFunction: true, plugins, ...place };
  for (let errorRecovery = false; ; errorRecovery = true) {
    try {
      return parse(code, { ...options, sourceType: 'unambiguous', errorRecovery });
    } catch (error) {
      const { message, pos, reasonCode } = error as Error & { pos?: number; reasonCode?: string };
      // What the parser can recover from is the compiler's business. Stray backslashes are no
      // code at all, and it would keep kilobytes for each.
      if (!errorRecovery && reasonCode !== 'MissingUnicodeEscape') continue;
      throw new SourceSyntaxError(message.replace(/ \(\d+:\d+\)$/, ''), pos ?? startIndex);
    }
  }
}

/** A template's code is an expression, the head of a loop, or a handler's statements. */
function parsePiece({ code, offset, extension, isExpression }: Piece): File {
  const listed = isExpression && code.replace(LOOP_WORD, (word) => ','.padEnd(word.length));
  for (const expression of listed ? [code, listed] : []) {
    try {
      return parseCode(`(${expression}\n)`, offset - 1, extension);
    } catch {
      continue;
    }
  }
  return parseCode(code, offset, extension);
}

function* nodesOf(root: Node | undefined): Generator<Node> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    if ('type' in next) yield next as Node;
    else if (!Array.isArray(next)) continue;
    for (const child of Object.values(next)) pending.push(child);
  }
}

/** The pieces of a string that is added up or interpolated; undefined for each computed one. */
function pieces(wrapped: Node | undefined): (string | undefined)[] {
  const node = wrapped && withoutTypes(wrapped);
  if (node?.type === 'StringLiteral') return [node.value];
  if (node?.type === 'TemplateLiteral') {
    const computed = node.expressions.map(() => undefined);
    return [...node.quasis.map(({ value }) => value.cooked ?? undefined), ...computed];
  }
  if (node?.type === 'BinaryExpression' && node.operator === '+') {
    return [...pieces(node.left), ...pieces(node.right)];
  }
  return [undefined];
}

/** `_(open ? 'Open' : 'Closed')` marks both. */
function branches(node: Node | undefined): (Node | undefined)[] {
  return node?.type === 'ConditionalExpression'
    ? [...branches(node.consequent), ...branches(node.alternate)]
    : [node];
}

function readCall(
  call: CallExpression | OptionalCallExpression,
  name: string,
  roles: readonly (Role | undefined)[],
  findings: Findings,
): void {
  const argument = (role: Role): Node | undefined => call.arguments[roles.indexOf(role)];
  const other = (role: Role): (string | undefined)[] =>
    roles.includes(role) ? pieces(argument(role)) : [];
  const [context, plural] = [other('context'), other('plural')];

  for (const branch of branches(argument('orig'))) {
    const orig = pieces(branch);
    const offset = branch?.start ?? 0;
    // A plain variable holds a string that is marked elsewhere.
    if (!orig.some(Boolean)) continue;
    if ([...context, ...orig, ...plural].includes(undefined)) {
      const message = `${name}() has a computed string, which cannot be extracted. Use a placeholder, or __() for a computed id.`;
      findings.warnings.push({ offset, message });
    } else {
      const texts = { context: context.join(''), orig: orig.join(''), plural: plural.join('') };
      findings.marks.push({ ...texts, offset });
    }
  }
}

/** Finds the marks in TypeScript, JavaScript and JSX, called as functions or as methods. */
export function scanCode(code: readonly Piece[], more: Calls): Findings {
  const findings: Findings = { marks: [], comments: [], warnings: [] };
  const calls: Calls = new Map([...CALLS, ...more]);
  const names = new CallNames(calls);
  const parsed = new Map<Piece, File | undefined>();
  const read = (piece: Piece): void => {
    if (parsed.has(piece) || !names.occurIn(piece.code)) return;
    try {
      parsed.set(
        piece,
        withoutStackTraces(() => parsePiece(piece)),
      );
    } catch (error) {
      if (!piece.isLenient || !(error instanceof SourceSyntaxError)) throw error;
      const message = `This does not read as JavaScript, so no mark in it was extracted: ${error.message}`;
      findings.warnings.push({ offset: error.offset, message });
      parsed.set(piece, undefined);
    }
  };
  // A script may rename a mark for the template and the other scripts.
  code.forEach(read);
  for (const file of parsed.values()) for (const node of nodesOf(file?.program)) names.learn(node);
  code.forEach(read);

  for (const file of parsed.values()) {
    for (const node of nodesOf(file?.program)) {
      if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') continue;
      const name = names.markOf(node.callee);
      if (name) readCall(node, name, calls.get(name) ?? [], findings);
    }
    for (const { value, start = 0, end = 0 } of file?.comments ?? []) {
      findings.comments.push({ text: value, start, end });
    }
  }
  return findings;
}
