// The twin of language-chain.sql.
import { FOREIGN_PARENTS } from './tables.js';
import { lineage, normalizeTag } from './tags.js';

/** All tags are normalized. */
export interface LanguageRules {
  sourceLanguage: string;
  defaultLanguage?: string | undefined;
  fallbacks: ReadonlyMap<string, readonly string[]>;
}

/** All that a language's configured fallbacks lead to: each, its parents, then their fallbacks. */
export function expandFallbacks(tag: string, fallbacks: LanguageRules['fallbacks']): string[] {
  const expanded = new Set<string>();
  const follow = (language: string): string[] => {
    if (expanded.has(language)) return [];
    expanded.add(language);
    return (fallbacks.get(language) ?? [])
      .map(lineage)
      .flatMap((parents) => [...parents, ...parents.flatMap(follow)]);
  };
  return [...new Set(follow(tag))];
}

/** A tag, its parents and their fallbacks. Empty for text that is no tag. */
export function ownChain(tag: string | null | undefined, rules: LanguageRules): string[] {
  const normalized = normalizeTag(tag ?? '');
  const parents = normalized ? lineage(normalized) : [];
  const foreign = parents.flatMap((parent) => FOREIGN_PARENTS.get(parent) ?? []);
  return [
    ...parents,
    ...parents.flatMap((parent) => expandFallbacks(parent, rules.fallbacks)),
    ...foreign.flatMap(lineage),
  ];
}

/** The languages to try for a reader who chose `tag`, best first. The source text comes after. */
export function languageChain(tag: string | null | undefined, rules: LanguageRules): string[] {
  const own = ownChain(tag, rules);
  const readsSource = lineage(rules.sourceLanguage).some((parent) => own.includes(parent));
  const chain = [
    ...new Set([...own, ...(readsSource ? [] : ownChain(rules.defaultLanguage, rules))]),
  ];
  const source = chain.indexOf(rules.sourceLanguage);
  return source < 0 ? chain : chain.slice(0, source + 1);
}
