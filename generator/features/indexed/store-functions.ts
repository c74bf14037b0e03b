// The functions that keep a store equal to its table and the translations.
import type { Model } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import { hang } from '../../text/layout.js';
import { internal } from '../../text/names.js';
import { literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { keyTexts, sameKey } from '../keys/index.js';
import { rowRef } from '../rows/index.js';
import { bestText } from '../views/index.js';
import { storedKey, type Store } from './store.js';

/** It takes values and not the row, so that it neither reads nor depends on the table. */
export function wantedFunction({ table, name, keys, partitions }: Store, model: Model): string {
  const each = (sql: (place: number) => string, separator = ', '): string =>
    table.translate.map((_, index) => sql(index + 1)).join(separator);
  const served = partitions.map(({ lang }) =>
    lang === ''
      ? `('', null, null)`
      : `(${literal(lang)}, (select text_set from i18n.language_routes where lang = ${literal(lang)}), ${textArray(languageChain(lang, model))})`,
  );
  const joins = table.translate.map((translated, index) => {
    const ref = rowRef(
      table,
      translated.column,
      keys.map((_, place) => `row_key[${place + 1}]`),
    );
    const query = bestText('trans, lang', {
      translated,
      source: `source_${index + 1}`,
      textSet: 'served.text_set',
      chain: 'served.chain::text[]',
      own: translated.perRow ? { relation: 'i18n.i18n_row_translations', ref } : undefined,
    });
    const fence = translated.perRow ? '' : ' limit 1';
    return `left join lateral (\n  ${hang(query, 2)}${fence}\n) as best_${index + 1} on true`;
  });
  return sqlFile('indexed/wanted', {
    name: internal(name),
    sourceParameters: each((place) => `source_${place} text`),
    sourceTypes: each(() => 'text'),
    resultColumns: each((place) => `text_${place} text, lang_${place} text`),
    resolved: each(
      (place) => `coalesce(best_${place}.trans, source_${place}), best_${place}.lang`,
      ',\n',
    ),
    served: served.join(',\n'),
    joins: joins.join('\n'),
  });
}

/** An old snapshot still shows the texts of a former row of the same key. Their lock then fails. */
function refuseFormerTexts(store: Store): string {
  const refs = store.table.translate
    .filter(({ perRow }) => perRow)
    .map(({ column }) => rowRef(store.table, column, keyTexts(storedKey(store, 'new'))));
  if (refs.length === 0) return '';
  return `\nperform from i18n.i18n_row_translations
where row_ref in (${refs.join(', ')}) and tg_op = 'INSERT' for key share;`;
}

export function storeFunctions(store: Store): string {
  const { table, keys, texts } = store;
  const contexts = table.translate.map(({ context }) => context);
  const array = (items: string[]): string => `array[${items.join(', ')}]`;
  const keyArray = (row: string): string => array(keyTexts(storedKey(store, row)));
  const resolved = texts.flatMap((text, index) => [text, `lang_${index + 1}`]);
  const listed = (row: string, names: string[]): string =>
    names.map((name) => `${row}.${name}`).join(', ');
  return sqlFile('indexed/store-triggers', {
    name: internal(store.name),
    store: store.name,
    keys: keys.join(', '),
    contexts: textArray([...new Set(contexts)]),
    parseKey: storedKey(store, 'changed')
      .map((key, index) => `${key} := i18n_lib.parse_key(row_key[${index + 1}], ${key});`)
      .join('\n'),
    changedKey: storedKey(store, 'changed').join(', '),
    changedKeyTexts: keyArray('changed'),
    storedKeyTexts: keyArray('stored'),
    refuseFormerTexts: refuseFormerTexts(store),
    newTexts: listed('new', texts),
    storedTexts: listed('stored', resolved),
    wantedTexts: listed('wanted', resolved),
    storedIsNew: sameKey(storedKey(store, 'stored'), storedKey(store, 'new')),
    newKeyTexts: keyArray('new'),
    changedTexts: `array[${listed('changed', texts)}]`,
    storedIsChanged: sameKey(storedKey(store, 'stored'), storedKey(store, 'changed')),
    sourceArguments: texts.map((_, index) => `sources[${index + 1}] collate "default"`).join(', '),
    setExcluded: [...keys, ...resolved]
      .map((column) => `${column} = excluded.${column}`)
      .join(', '),
    newStrings: texts
      .map((text, index) => `${literal(`${contexts[index]} `)} || nullif(new.${text}, old.${text})`)
      .join(', '),
    origsByColumn: contexts
      .map(
        (context, index) =>
          `origs_${index + 1} constant text[] collate "default" := array(
  select orig from unnest(contexts, origs) as entry (context, orig) where context = ${literal(context)});`,
      )
      .join('\n'),
    hasOrigs: texts.map((text, index) => `${text} = any (origs_${index + 1})`).join(' or '),
  });
}
