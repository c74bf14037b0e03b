export interface Span {
  start: number;
  end: number;
}

const WORD = String.raw`[\w\u0080-\uffff]`;
const TOKEN = new RegExp(
  [
    String.raw`--[^\n]*`,
    String.raw`/\*.*?\*/`,
    String.raw`e'(?:[^'\\]+|\\.|'')*'`,
    `'[^']*'`,
    `"[^"]*"`,
    String.raw`(\$${WORD}*\$).*?\1`,
    String.raw`begin\s+atomic\b`,
    `${WORD}+`,
    String.raw`\S`,
  ].join('|'),
  'gis',
);

/** Where each statement of a generated script stands, without the comments before it. */
export function* splitStatements(script: string): Generator<Span> {
  let start: number | undefined;
  let depth = 0;
  for (const { 0: token, index } of script.matchAll(TOKEN)) {
    if (token.startsWith('--') || token.startsWith('/*')) continue;
    if (/^(\(|case|begin\s+atomic)$/i.test(token)) depth++;
    else if (/^(\)|end)$/i.test(token)) depth = Math.max(0, depth - 1);
    if (token !== ';' || depth > 0) {
      start ??= index;
    } else if (start !== undefined) {
      yield { start, end: index + 1 };
      start = undefined;
    }
  }
  if (start !== undefined) yield { start, end: script.length };
}
