import { parse, printParseErrorCode, visit } from 'jsonc-parser';

const LENIENT = { allowTrailingComma: true };

function decode(bytes: Buffer, file: string): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${file} is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
}

/** Unlike `JSON.parse`, it names the line of a mistake, and refuses a key that is given twice. */
export function parseJsonConfig(bytes: Buffer, file: string): unknown {
  const text = decode(bytes, file);
  const openObjects: Set<string>[] = [];
  const fail = (line: number, column: number, cause: string): never => {
    throw new Error(`${file}:${line + 1}:${column + 1}: ${cause}`);
  };
  visit(
    text,
    {
      onObjectBegin: () => void openObjects.push(new Set()),
      onObjectEnd: () => void openObjects.pop(),
      onObjectProperty: (key, _offset, _length, line, column) => {
        const keys = openObjects.at(-1);
        if (keys?.has(key)) fail(line, column, `the key "${key}" is given twice. Remove one.`);
        keys?.add(key);
      },
      onError: (code, _offset, _length, line, column) => {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        fail(line, column, `not valid JSON: ${cause}.`);
      },
    },
    LENIENT,
  );
  return parse(text, [], LENIENT);
}
