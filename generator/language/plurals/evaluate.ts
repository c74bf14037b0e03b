// The twin of generator/features/plurals/evaluate.sql.

/** Undefined is the outcome of a division by zero. It spreads unless C would have skipped it. */
type Value = bigint | undefined;

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => Value | boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
};

function unsigned(value: Value | boolean | string): Value {
  return value === undefined ? undefined : BigInt.asUintN(64, BigInt(value));
}

function choose(condition: Value, ifTrue: Value, ifFalse: Value): Value {
  if (condition === undefined) return undefined;
  return condition === 0n ? ifFalse : ifTrue;
}

function binary(operator: string, a: Value, b: Value): Value {
  if (operator === '&&') return choose(a, choose(b, 1n, 0n), 0n);
  if (operator === '||') return choose(a, 1n, choose(b, 1n, 0n));
  return a === undefined || b === undefined ? undefined : unsigned(ARITHMETIC[operator]?.(a, b));
}

/** Computes in unsigned 64-bit integers, as gettext does. */
export function evaluate(postfix: readonly string[], n: bigint): Value {
  const stack: Value[] = [];
  for (const token of postfix) {
    if (token === 'n') {
      stack.push(unsigned(n));
    } else if (/^[0-9]/.test(token)) {
      stack.push(unsigned(token));
    } else if (token === '!') {
      stack.push(choose(stack.pop(), 0n, 1n));
    } else if (token === '?:') {
      const [condition, ifTrue, ifFalse] = stack.splice(-3);
      stack.push(choose(condition, ifTrue, ifFalse));
    } else {
      const [a, b] = stack.splice(-2);
      stack.push(binary(token, a, b));
    }
  }
  return stack[0];
}
