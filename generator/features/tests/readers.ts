// The readers that the tests play. Their chains come from the config, and not from the database.
import type { Model, TableModel } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import { languageOf, normalizeTag } from '../../language/tags.js';

export interface Reader {
  /** Empty for one who chose no language. */
  tag: string;
  /** The languages that the test translates into, best first. */
  chain: string[];
}

function chainIn(table: TableModel, tag: string, model: Model): string[] {
  const chain = languageChain(tag, model);
  if (!table.indexed) return chain;
  const served = chain.find((step) => model.languages.includes(step));
  return served === undefined ? [] : languageChain(served, model);
}

/** One for each language of the config, one from a region that has no texts, and one with none. */
export function readersOf(table: TableModel, model: Model): Reader[] {
  const { languages, defaultLanguage, fallbacks, sourceLanguage } = model;
  const named = [...languages, defaultLanguage ?? sourceLanguage, ...[...fallbacks].sort().flat(2)];
  const foreign = [...new Set(named)].filter((tag) => tag !== sourceLanguage);
  if (foreign.length === 0) foreign.push(languageOf(sourceLanguage) === 'de' ? 'fr' : 'de');
  const regional = foreign.map((tag) => `${tag}_ZZ`).find((tag) => normalizeTag(tag) === tag);
  const translated = [...foreign, ...foreign.map(languageOf)].filter(
    (tag) => tag !== sourceLanguage,
  );
  return [...foreign, ...(regional ? [regional] : []), ''].map((tag) => ({
    tag,
    chain: chainIn(table, tag, model).filter((step) => translated.includes(step)),
  }));
}
