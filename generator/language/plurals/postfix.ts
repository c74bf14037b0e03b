// The twin of generator/features/plurals/postfix.sql.

/** As in C. `?` binds loosest, and `(` holds back whatever stands before it. */
const PRECEDENCE = new Map(
  ['?:', '||', '&&', '== !=', '< > <= >=', '+ -', '* / %', '!'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level + 1] as const),
  ),
);
const TOKEN = /[0-9]+|[=!<>]=|&&|\|\||[^ \t\r]/gu;

/** Puts each operator after its operands. The conditional becomes the one operator `?:`. */
export function toPostfix(expression: string): string[] {
  const output: string[] = [];
  const waiting: string[] = [];
  const release = (level: number): void => {
    while ((PRECEDENCE.get(waiting.at(-1) ?? '') ?? 0) >= level) output.push(waiting.pop()!);
  };

  let wantsOperand = true;
  for (const token of expression.match(TOKEN) ?? []) {
    const level = PRECEDENCE.get(token);
    let fits: boolean;
    if (wantsOperand) {
      fits = /^([0-9]+|[n!(])$/.test(token);
      wantsOperand = token === '!' || token === '(';
      (wantsOperand ? waiting : output).push(token);
    } else if (token === ')' || token === ':') {
      release(1);
      fits = waiting.pop() === (token === ')' ? '(' : '?');
      wantsOperand = token === ':';
      if (wantsOperand) waiting.push('?:');
    } else {
      fits = token === '?' || (level !== undefined && token !== '!');
      // The conditional groups from the right, so it leaves an earlier one waiting.
      release(level ?? 2);
      waiting.push(token);
      wantsOperand = true;
    }
    if (!fits) throw new Error(`its expression has an unexpected "${token}"`);
  }
  release(1);
  if (wantsOperand || waiting.length > 0) throw new Error('its expression is incomplete');
  return output;
}
