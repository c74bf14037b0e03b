import fc from 'fast-check';

const OPERATORS = '|| && == != < > <= >= + - * / %'.split(' ');
const EDGES = [2n ** 31n, 2n ** 32n, 2n ** 63n - 1n];

export const counts = fc.oneof(
  { weight: 5, arbitrary: fc.bigInt(0n, 12n) },
  fc.bigInt(0n, 2n ** 63n - 1n),
  fc.constantFrom(...EDGES),
);

const literals = fc.oneof({ weight: 9, arbitrary: counts }, fc.bigInt(2n ** 63n, 2n ** 70n));

/** Most operands get no parentheses, so that precedence decides. */
export const { expression: expressions } = fc.letrec<{ expression: string }>((tie) => {
  const inner = tie('expression');
  const binary = fc.tuple(inner, fc.constantFrom(...OPERATORS), inner);
  return {
    expression: fc.oneof(
      { maxDepth: 5, depthSize: 'large' },
      fc.oneof(fc.constant('n'), literals.map(String)),
      { weight: 4, arbitrary: binary.map((parts) => parts.join(' ')) },
      fc.tuple(inner, inner, inner).map(([a, b, c]) => `${a}?${b}:${c}`),
      inner.map((a) => `(${a})`),
      inner.map((a) => `!${a}`),
    ),
  };
});

/** Any run of tokens and near misses. Few are expressions. */
export const tokenSoup = fc
  .array(fc.constantFrom(...OPERATORS, ...'n n n 1 1 20 ( ( ) ) ? : ! = & | x é . \t'.split(' ')), {
    maxLength: 7,
  })
  .map((tokens) => tokens.join(''));
