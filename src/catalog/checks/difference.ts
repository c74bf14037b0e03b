import { N_ } from '../../client/translator.js';
import type { Fault } from './failure.js';

/** Each of `others` takes away one equal item. */
export function without(items: readonly string[], others: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const other of others) counts.set(other, (counts.get(other) ?? 0) + 1);
  return items.filter((item) => {
    const left = counts.get(item) ?? 0;
    counts.set(item, left - 1);
    return left <= 0;
  });
}

export const distinct = (items: readonly string[]): string[] => [...new Set(items)];

export function difference(lacks: readonly string[], adds: readonly string[]): Fault | undefined {
  const [lacking, added] = [lacks.join(', '), adds.join(', ')];
  if (lacking && added) {
    const message = N_('The translation lacks {lacking} and adds {added}.');
    return { message, values: { lacking, added } };
  }
  if (lacking) return { message: N_('The translation lacks {lacking}.'), values: { lacking } };
  return added ? { message: N_('The translation adds {added}.'), values: { added } } : undefined;
}
