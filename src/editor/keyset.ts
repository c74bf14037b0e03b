import { ident } from '../../generator/index.js';
import type { Table } from '../forms/automatic/describe-table.js';
import type { Parameters } from '../forms/automatic/sql.js';
import { param, type FormRequest } from '../forms/request.js';

export const PAGE_SIZE = 25;

/** A page starts next to a known item, not at an offset, so a deep one costs what the first does. */
export interface Seek<Key> {
  /** Undefined at the start of the list, or going backward at its end. */
  from: Key | undefined;
  backward: boolean;
  limit: number;
}

export interface Slice<Item> {
  items: Item[];
  hasPrevious: boolean;
  hasNext: boolean;
}

export function cursorOf(request: FormRequest): { after?: string; before?: string } {
  return {
    after: param(request, 'after') || undefined,
    before: param(request, 'before') || undefined,
  };
}

export async function readSlice<Key, Item>(
  { after, before }: { after?: Key; before?: Key },
  read: (seek: Seek<Key>) => Promise<Item[]>,
): Promise<Slice<Item>> {
  const backward = before !== undefined;
  const found = await read({ from: before ?? after, backward, limit: PAGE_SIZE + 1 });
  const [items, more] = [found.slice(0, PAGE_SIZE), found.length > PAGE_SIZE];
  if (!backward) return { items, hasPrevious: after !== undefined, hasNext: more };
  // Back at the start, show a full page.
  return more ? { items: items.reverse(), hasPrevious: true, hasNext: true } : readSlice({}, read);
}

/** The end of a query on a table called `source`: a condition, then the order and the limit. */
export function seekRows(
  table: Table,
  seek: Seek<readonly string[]>,
  parameters: Parameters,
): string {
  const { from, backward, limit } = seek;
  const key = table.key.map(({ name }) => `source.${ident(name)}`);
  const start = from && key.map((_column, index) => parameters.add(from[index]));
  const condition = start ? `(${key}) ${backward ? '<' : '>'} (${start})` : 'true';
  const order = key.map((column) => (backward ? `${column} desc` : column));
  return `${condition} order by ${order} limit ${limit}`;
}
