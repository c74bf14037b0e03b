// The names under which a file calls the marks: ours, the config's, and its own aliases.
import type { Node } from '@babel/types';
import type { Calls } from './marks.js';

export function withoutTypes(node: Node): Node {
  return node.type.startsWith('TS') && 'expression' in node && typeof node.expression === 'object'
    ? withoutTypes(node.expression)
    : node;
}

const isMember = (node: Node) =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

/** `_` of `_` and of `translator._`. */
function nameOf(wrapped: Node): string {
  const node = withoutTypes(wrapped);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'StringLiteral') return node.value;
  return isMember(node) && !node.computed ? nameOf(node.property) : '';
}

/** The function behind `translator._.bind(translator)`. */
function unbound(node: Node): Node {
  if (node.type !== 'CallExpression' || node.arguments.length > 1) return node;
  return isMember(node.callee) && nameOf(node.callee) === 'bind' ? node.callee.object : node;
}

/** `import { _ as t }`, `const { _: t } = translator` and `const t = translator._`. */
function renamings(node: Node): [local: Node, original: Node][] {
  if (node.type === 'ImportSpecifier') return [[node.local, node.imported]];
  if (node.type === 'VariableDeclarator' && node.init && node.init.type !== 'StringLiteral') {
    return [[node.id, unbound(node.init)]];
  }
  if (node.type !== 'ObjectPattern') return [];
  return node.properties.flatMap((property) =>
    property.type === 'ObjectProperty' && !property.computed
      ? [[property.value, property.key]]
      : [],
  );
}

export class CallNames {
  private readonly aliases = new Map<string, string>();

  constructor(private readonly calls: Calls) {}

  /** An alias holds for the whole file. */
  learn(node: Node): void {
    for (const [local, original] of renamings(node)) {
      const name = nameOf(original);
      if (local.type === 'Identifier' && this.calls.has(name)) this.aliases.set(local.name, name);
    }
  }

  /** The name of the mark that a callee stands for. Svelte reads a store `t` as `$t`. */
  markOf(callee: Node): string | undefined {
    const written = nameOf(callee);
    const isBare = withoutTypes(callee).type === 'Identifier';
    return [written, written.replace(/^\$/, '')]
      .map((name) => (isBare && this.aliases.get(name)) || name)
      .find((name) => this.calls.has(name));
  }

  /** Spares parsing the code, usually most, that names no mark. */
  occurIn(text: string): boolean {
    const isKnown = (name: string): boolean => this.calls.has(name) || this.aliases.has(name);
    for (const [word] of text.matchAll(/[\p{ID_Continue}$]+/gu)) {
      if (isKnown(word) || (word.startsWith('$') && isKnown(word.slice(1)))) return true;
    }
    return false;
  }
}
