import { ALIASES, FOREIGN_PARENTS, PARENTS, SCRIPTS, SPELLINGS } from './tables.js';
import { languageAndRegion, languageOf, lineage } from './tags.js';

const SIMPLE = /^[a-z]{2,3}(_[A-Z]{2})?$/;

/**
 * The tags like `de` or `de_AT` that may read other texts than the tag cut short, where only the
 * `known` tags have texts or fallbacks. A lookup by prefix is right for all other tags of that shape.
 */
export function irregularTags(known: readonly string[]): string[] {
  const listed = [ALIASES, PARENTS, FOREIGN_PARENTS, SCRIPTS, SPELLINGS].flatMap((table) => [
    ...table.keys(),
  ]);
  const tags = [...known.flatMap(lineage).map(languageAndRegion), ...listed].filter((tag) =>
    SIMPLE.test(tag),
  );
  const otherNames = [...ALIASES, ...PARENTS, ...SPELLINGS].filter(([name]) => !name.includes('_'));
  const renamed = otherNames.flatMap(([name, other]) => {
    const start = `${languageOf(other)}_`;
    return tags.filter((tag) => tag.startsWith(start)).map((tag) => `${name}_${tag.slice(-2)}`);
  });
  return [...new Set([...tags, ...renamed])].filter((tag) => SIMPLE.test(tag));
}
