// The twin of negotiate.sql.
import { ALIASES, LIKELY, PARENTS } from '../../generator/language/tables.js';
import {
  languageAndRegion,
  languageOf,
  lineage,
  normalizeTag,
} from '../../generator/language/tags.js';

const MAX_ITEMS = 50;
const ITEM = /^[ \t-\r]*([^; \t-\r]+)[ \t-\r]*(?:;[ \t-\r]*[qQ]=([01](?:\.\d{0,9})?)[ \t-\r]*)?$/;

/** Whether a tag may be related to one with these parents, which is quicker to tell. */
function isCandidate(tag: string, parents: string[]): boolean {
  const language = languageOf(tag);
  const family = ALIASES.get(language) ?? PARENTS.get(language) ?? language;
  return parents.map(languageOf).some((start) => tag.startsWith(start) || family.startsWith(start));
}

const placeIn = (list: string[], tag: string): number =>
  list.includes(tag) ? list.indexOf(tag) : Infinity;

function compareRanks(a: number[], b: number[]): number {
  const first = a.findIndex((value, index) => value !== b[index]);
  return first < 0 ? 0 : a[first]! - b[first]!;
}

/** The nearest child or sibling of a tag. No private variant is one. */
function nearestRelative(
  asked: string,
  offered: string[],
  accepted: string[],
  refused: string[],
): string | undefined {
  const parents = lineage(asked);
  return offered
    .filter((tag) => !/_x_/i.test(tag) && isCandidate(tag, parents))
    .flatMap((tag) => {
      const own = lineage(tag);
      const shared = parents.find((parent) => own.includes(parent));
      if (!shared || refused.includes(shared)) return [];
      const likely = LIKELY.get(languageAndRegion(tag)) ?? Infinity;
      const rank = [Number(shared !== asked), placeIn(accepted, tag), parents.indexOf(shared)];
      return { tag, rank: [...rank, Number(likely), own.length] };
    })
    .sort((a, b) => compareRanks(a.rank, b.rank))[0]?.tag;
}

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
  const accepted = wishes
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
  const offered = available
    .flatMap((tag) => normalizeTag(tag) ?? [])
    .filter((tag) => !refused.includes(tag))
    .sort();

  for (const asked of accepted) {
    const best =
      lineage(asked).find((parent) => offered.includes(parent)) ??
      nearestRelative(asked, offered, accepted, refused);
    if (best) return best;
  }
  return null;
}
