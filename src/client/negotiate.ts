// The twin of generator/sql/choice/negotiate.sql.
import { lineage, normalizeTag } from '../../generator/language/tags.js';

const MAX_ITEMS = 50;
const ITEM = /^[ \t-\r]*([^; \t-\r]+)[ \t-\r]*(?:;[ \t-\r]*[qQ]=([01](?:\.\d{0,9})?)[ \t-\r]*)?$/;

/** The best of the `available` languages for an Accept-Language header, normalized, or null. */
export function negotiate(
  acceptLanguage: string | null | undefined,
  available: readonly string[],
): string | null {
  const wishes = (acceptLanguage ?? '').split(',', MAX_ITEMS).flatMap((item) => {
    const [, typed = '', weight = '1'] = ITEM.exec(item) ?? [];
    const tag = normalizeTag(typed);
    return tag ? [{ tag, weight: Number(weight) }] : [];
  });
  const refused = wishes.filter(({ weight }) => weight === 0).map(({ tag }) => tag);
  const offered = available
    .flatMap((tag) => normalizeTag(tag) ?? [])
    .filter((tag) => !refused.includes(tag))
    .sort();

  // The asked tag or its nearest parent, else one of its children: pt finds pt_BR.
  for (const { tag, weight } of wishes.sort((a, b) => b.weight - a.weight)) {
    if (weight === 0) break;
    const language = tag.replace(/[_@].*/, '');
    const best =
      lineage(tag).find((parent) => offered.includes(parent)) ??
      offered.find((child) => child.startsWith(language) && lineage(child).includes(tag));
    if (best) return best;
  }
  return null;
}
