import { parse, type ParserPlugin } from '@babel/parser';
import type { CallExpression, File, Node, OptionalCallExpression } from '@babel/types';
import { GETTEXT_CALLS, SourceSyntaxError, type Findings, type Role } from './marks.js';

const CALLS = new Map<string, Role[]>([['N_', ['orig']], ...GETTEXT_CALLS]);

/** Spares parsing the files, usually most, that name no mark. */
const MAY_HOLD_MARK = /\bN?_\b|gettext\b/;

function parseCode(text: string, fileName: string): File {
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors'];
  if (/\.[cm]?tsx?$/i.test(fileName)) plugins.push('typescript');
  // In a .ts file, <T>x is a cast.
  if (!/\.[cm]?ts$/i.test(fileName)) plugins.push('jsx');
  try {
    // What the parser can recover from is the compiler's business.
    const lenient = { errorRecovery: true, allowAwaitOutsideFunction: true };
    return parse(text, { sourceType: 'unambiguous', attachComment: false, plugins, ...lenient });
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    throw new SourceSyntaxError(message.replace(/ \(\d+:\d+\)$/, ''), pos ?? 0);
  }
}

function* nodesOf(root: Node): Generator<Node> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    if ('type' in next) yield next as Node;
    else if (!Array.isArray(next)) continue;
    for (const child of Object.values(next)) pending.push(child);
  }
}

function withoutTypes(node: Node): Node {
  return node.type.startsWith('TS') && 'expression' in node && typeof node.expression === 'object'
    ? withoutTypes(node.expression)
    : node;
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

function calledName(wrapped: Node): string {
  const callee = withoutTypes(wrapped);
  if (callee.type === 'Identifier') return callee.name;
  const isMember = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
  return isMember && !callee.computed ? calledName(callee.property) : '';
}

function readCall(call: CallExpression | OptionalCallExpression, findings: Findings): void {
  const name = calledName(call.callee);
  const roles = CALLS.get(name);
  if (!roles) return;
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
export function scanCode(text: string, fileName: string): Findings {
  const findings: Findings = { marks: [], comments: [], warnings: [] };
  if (!MAY_HOLD_MARK.test(text)) return findings;
  const { program, comments } = parseCode(text, fileName);
  for (const node of nodesOf(program)) {
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
      readCall(node, findings);
    }
  }
  for (const { value, start = 0, end = 0 } of comments ?? []) {
    findings.comments.push({ text: value, start, end });
  }
  return findings;
}
