// Needs the parts indexed and alphabetical.
import type { Model } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import { field, tableLiteral } from '../../text/names.js';
import { literal, qualified, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { part, sqlFiles, type Section } from '../feature.js';
import { storedKey, storeOf, type Store } from '../indexed/index.js';
import { keyOf, sameKey } from '../keys/index.js';

/** A hit in each further column counts this much of one in the column before. */
const NEXT_WEIGHT = 0.25;

/** SQL on the columns of a store. The rank needs a `pattern`. */
function expressions(store: Store, model: Model): Record<'keys' | 'vector' | 'rank', string> {
  const places = store.table.translate.flatMap(({ search }, index) => (search ? index + 1 : []));
  const texts = places.map((place) => `text_${place}`);
  const langs = places.map((place) => `coalesce(lang_${place}, ${literal(model.sourceLanguage)})`);
  return {
    keys: store.keys.join(', '),
    vector: `i18n_lib.search_vector(array[${texts.join(', ')}], array[${langs.join(', ')}])`,
    rank: texts
      .map((text, index) => {
        const rank = `i18n_lib.search_rank(${text}, pattern)`;
        return index === 0 ? rank : `(${rank} operator(pg_catalog.*) ${NEXT_WEIGHT ** index})`;
      })
      .join(' operator(pg_catalog.+) '),
  };
}

function codeCases(model: Model): string {
  const codes = (langs: string[]): string => {
    const tags = [...langs.flatMap((lang) => languageChain(lang, model)), model.sourceLanguage];
    return textArray([...new Set(tags.map((tag) => tag.replace(/[_@].*/, '')))]);
  };
  return [
    `when '' then ${codes([])}`,
    ...model.languages.map((lang) => `when ${literal(lang)} then ${codes([lang])}`),
    `else ${codes(model.languages)}`,
  ].join('\n');
}

const viewName = ({ table }: Store): string => qualified(table.schema, table.view);

function lookUp(store: Store): string {
  const given = store.table.key.map(
    (column, index) =>
      `(select i18n_lib.parse_key($2[${index + 1}], ${field(`(null::${viewName(store)})`, column)}))`,
  );
  return `if store operator(pg_catalog.=) '${store.name}' then
  return exists (select from ${viewName(store)} as shown where ${sameKey(keyOf(store.table, 'shown'), given)});
end if;`;
}

function plainSearch(store: Store, model: Model): string {
  const { table } = store;
  return sqlFile('search/plain-search', {
    ...expressions(store, model),
    store: store.name,
    table: tableLiteral(table),
    view: viewName(store),
    viewPath: textArray([table.schema, table.view]),
    sameKey: sameKey(keyOf(table, 'shown'), storedKey(store, 'matched')),
    matchedKeys: storedKey(store, 'matched').join(', '),
  });
}

/** They come after the views. */
export function searchSections(model: Model): Section[] {
  const stores = model.tables
    .filter(({ translate }) => translate.some(({ search }) => search))
    .map((table) => storeOf(table, model));
  if (stores.length === 0) return [];

  const plans = Object.fromEntries(stores.map((store) => [store.name, expressions(store, model)]));
  const settings = sqlFile('search/settings', {
    stores: literal(JSON.stringify(plans)),
    codes: codeCases(model),
    lookUps: stores.map(lookUp).join('\n'),
  });
  const search = sqlFile('search/search', {
    plainSearches: stores.map((store) => plainSearch(store, model)).join('\n'),
    languages: textArray(['', ...model.languages]),
  });
  const files = ['words', 'stems', 'terms', 'matches', 'install-search'];
  return [
    { title: 'What is searched', sql: settings },
    part('search', [sqlFiles('search', files)], { readersUse: ['i18n_internal.all_matches'] }),
    { title: 'Search', sql: search },
  ];
}
