import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from './file-error.js';

export type JsonValue = string | boolean | null | JsonContainer;

/** An array, or an object with every key that it was written with, repeats included. */
export interface JsonContainer {
  /** Undefined for an array. */
  keys?: string[];
  values: JsonValue[];
  /** The line of each value. */
  lines: number[];
}

const MAX_DEPTH = 20;

export function isContainer(value: JsonValue | undefined): value is JsonContainer {
  return typeof value === 'object' && value !== null;
}

/** Allows comments and trailing commas. A number is kept as it was written. */
export function parseJson(text: string, fileName: string): JsonValue | undefined {
  const root: JsonContainer = { values: [], lines: [] };
  const open = [root];
  const add = (value: JsonValue, line: number): void => {
    open.at(-1)?.values.push(value);
    open.at(-1)?.lines.push(line + 1);
  };
  const begin = (container: JsonContainer, line: number): void => {
    if (open.length > MAX_DEPTH)
      throw new FileError(fileName, line + 1, 'it is nested too deeply.');
    add(container, line);
    open.push(container);
  };
  // An array that has grown holds spare room, several times what a short one needs.
  const end = (): void => {
    const container = open.pop() ?? root;
    container.keys &&= container.keys.slice();
    container.values = container.values.slice();
    container.lines = container.lines.slice();
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({ keys: [], values: [], lines: [] }, line),
      onArrayBegin: (_offset, _length, line) => begin({ values: [], lines: [] }, line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key) => void open.at(-1)?.keys?.push(key),
      onLiteralValue: (value: JsonValue | number, offset, length, line) =>
        add(typeof value === 'number' ? text.slice(offset, offset + length) : value, line),
      onError: (code, _offset, _length, line) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        throw new FileError(fileName, line + 1, `not valid JSON: ${cause.toLowerCase()}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return root.values[0];
}
