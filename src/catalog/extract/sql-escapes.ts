const NAMED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE =
  /''|((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8})|\\([^])/g;

function character(hex: string): string {
  const code = parseInt(hex, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

/** A run of octal and hex escapes spells UTF-8. */
function decodeBytes(escapes: string): string {
  const codes = escapes.split('\\').slice(1);
  const bytes = codes.map((code) =>
    code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  return Buffer.from(bytes).toString('utf8');
}

/** The value of what stands between the quotes of `E'…'`. */
export function decodeEscapes(content: string): string {
  return content.replace(ESCAPE, (_escape, bytes?: string, unicode?: string, single?: string) => {
    if (bytes) return decodeBytes(bytes);
    if (unicode) return character(unicode.slice(1));
    return single ? (NAMED[single] ?? single) : "'";
  });
}

/** The same for `U&'…'`, whose escapes start with `sign`. */
export function decodeUnicodeEscapes(content: string, sign: string): string {
  const quoted = `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escape = new RegExp(`${quoted}(?:${quoted}|([\\da-fA-F]{4}|\\+[\\da-fA-F]{6}))`, 'g');
  return content.replace(escape, (_escape, hex?: string) => (hex ? character(hex) : sign));
}
