// Needs the parts keys and alphabetical.
import type { Model } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import { irregularTags } from '../../language/irregular-tags.js';
import { languageOf } from '../../language/tags.js';
import { paragraphs } from '../../text/layout.js';
import { internal } from '../../text/names.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { inI18n, part, sqlFiles, type Section } from '../feature.js';
import { refPrefix } from '../rows/index.js';
import { storeSection } from './store-sections.js';
import { storeOf, type Store } from './store.js';

export { storedTexts } from './store-sections.js';
export { storedKey, storeOf, type Store } from './store.js';

export function indexedPart(): Section {
  const files = ['sees-all-rows', 'follow-store', 'refresh-store', 'install-store'];
  return part('indexed', [sqlFiles('indexed', files)], {
    readersUse: ['i18n_internal.sees_all_rows'],
    translatorsUse: inI18n('lock_indexes'),
    ownerUses: inI18n('outdated_stores', 'refresh_indexed'),
  });
}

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

function retranslating(stores: Store[], model: Model): string {
  const follows = ({ name }: Store): string =>
    `i18n_internal.follows_translations('${internal(name)}')`;
  const chainLanguages = new Set(model.languages.flatMap((lang) => languageChain(lang, model)));
  const rowCalls = stores
    .filter(({ table }) => table.perRow)
    .map(
      (store) => `perform ${internal(store.name)}_refresh((i18n.row_ref_parts(row_ref))[4:])
where starts_with(row_ref, ${refPrefix(store.table)}) and ${follows(store)};`,
    );
  return paragraphs([
    sqlFile('indexed/retranslate', {
      chainLanguages: textArray([...chainLanguages]),
      calls: stores
        .map(
          (store) =>
            `perform ${internal(store.name)}_retranslate(contexts, origs)\nwhere ${follows(store)};`,
        )
        .join('\n'),
    }),
    rowCalls.length > 0 && sqlFile('indexed/retranslate-row', { calls: rowCalls.join('\n') }),
  ]);
}

export function storeSections(model: Model): Section[] {
  const stores = model.tables
    .filter(({ indexed }) => indexed)
    .map((table) => storeOf(table, model));
  if (stores.length === 0) return [];
  const served = literal(JSON.stringify(servedLanguages(model)));
  return [
    ...stores.map((store) => storeSection(store, model)),
    {
      title: 'Which stored texts a reader gets, and how they follow the translations',
      sql: paragraphs([
        sqlFile('indexed/current-language', { served }),
        retranslating(stores, model),
      ]),
    },
  ];
}
