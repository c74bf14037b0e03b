import type { Model } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import { irregularTags } from '../../language/irregular-tags.js';
import { languageOf } from '../../language/tags.js';
import { routines, sqlFiles, type Section } from '../feature.js';
import { paragraphs } from '../../text/layout.js';
import { literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';

/** What an indexed view serves for each tag whose chain can differ from its parent's. */
function servedLanguages(model: Model): Record<string, string> {
  const known = [...model.languages, model.sourceLanguage, ...model.fallbacks.keys()];
  const served = (tag: string): string =>
    languageChain(tag, model).find((step) => model.languages.includes(step)) ?? '';
  const special = irregularTags(known).filter(
    (tag) => served(tag) !== served(tag.includes('_') ? languageOf(tag) : ''),
  );
  return Object.fromEntries(['', ...special].sort().map((tag) => [tag, served(tag)]));
}

export function orderSection(model: Model): Section {
  return {
    title: 'Alphabetical order',
    sql: paragraphs([
      sqlFile('indexed/current-language', {
        served: literal(JSON.stringify(servedLanguages(model))),
      }),
      sqlFiles('alphabetical', ['collation', 'alphabetical']),
    ]),
    objects: routines('reader', [
      'current_indexed_language()',
      'collation_for(text)',
      'sort_text(text, text)',
      'sort_key(text, regtype)',
      'alphabetical_query(regtype, jsonb, text)',
      'alphabetical(anyelement, integer, jsonb, text)',
    ]),
  };
}
