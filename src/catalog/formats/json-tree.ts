import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from './file-error.js';
import { VALUE_BYTES } from './memory-budget.js';
import type { Reading } from './reading.js';

export type JsonValue = string | boolean | null | JsonContainer;

/** An array, or an object with every key that it was written with, repeats included. */
export interface JsonContainer {
  /** Undefined for an array. */
  keys?: string[];
  values: JsonValue[];
  /** The line of each value. */
  lines: number[];
}

export type JsonObject = Required<JsonContainer>;

export interface Member {
  key: string;
  value: JsonValue;
  line: number | undefined;
}

const MAX_DEPTH = 20;

export function isContainer(value: JsonValue | undefined): value is JsonContainer {
  return typeof value === 'object' && value !== null;
}

export function isObject(value: JsonValue | undefined): value is JsonObject {
  return isContainer(value) && value.keys !== undefined;
}

export function isList(value: JsonValue | undefined): value is JsonContainer & { keys: undefined } {
  return isContainer(value) && value.keys === undefined;
}

export function member({ keys = [], values }: JsonContainer, name: RegExp): JsonValue | undefined {
  return values[keys.findIndex((key) => name.test(key))];
}

/** The keys of a list are its indexes. */
export function membersOf(container: JsonValue): Member[] {
  if (!isContainer(container)) return [];
  const { keys, values, lines } = container;
  return values.map((value, at) => ({ key: keys?.[at] ?? String(at), value, line: lines[at] }));
}

/** A text or a list of texts. Null is a blank. */
export function textsOf(value: JsonValue): string[] | undefined {
  const items = isList(value) ? value.values : [value];
  return items.some(isContainer) ? undefined : items.map((item) => String(item ?? ''));
}

/** Allows comments and trailing commas. A number is kept as it was written. */
export function parseJson(text: string, { fileName, spend }: Reading): JsonValue | undefined {
  const root: JsonContainer = { values: [], lines: [] };
  const open = [root];
  const add = (value: JsonValue, line: number): void => {
    spend(VALUE_BYTES * (isContainer(value) ? 4 : 2));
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
