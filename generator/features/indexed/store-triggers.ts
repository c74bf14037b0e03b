import { paragraphs } from '../../text/layout.js';
import { ident, literal } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { changed, keyOf, parsedKey, sameKey } from '../keys/index.js';
import { field, internal, tableOid, tableName } from '../../text/names.js';
import { storedKey, type Store } from './store.js';

/** The triggers that keep a store equal to its views `_rows` and `_wanted`. */
export function storeTriggers(store: Store): string {
  const { table, keys, texts } = store;
  const name = internal(store.name);
  const key = (alias: string): string[] =>
    ['old', 'new', 'source'].includes(alias) ? keyOf(table, alias) : storedKey(store, alias);
  const same = (one: string, other: string): string => sameKey(key(one), key(other));
  const assign = (columns: string[], from: string): string =>
    columns.map((column) => `${column} = ${from}.${column}`).join(', ');
  const textsOf = (alias: string): string => texts.map((text) => `${alias}.${text}`).join(', ');
  const sources = table.translate.map(({ column }) => column);
  const watched = [...new Set([...table.key, ...sources])];
  const rowsWithOrig = (text: string): string =>
    `select ${keys.join(', ')} from ${name}_source where ${text} = any (origs)`;

  const slots = {
    name,
    trigger: `i18n_store_${store.name}`,
    table: tableName(table),
    relation: tableOid(table),
    keys: keys.join(', '),
    texts: texts.join(', '),
    watched: watched.map(ident).join(', '),
    changed: changed(watched),
    newValues: [...key('new'), ...sources.map((source) => `${field('new', source)}::text`)].join(
      ', ',
    ),
    setTexts: assign(texts, 'wanted'),
    setExcluded: assign([...keys, ...texts], 'excluded'),
    textsDiffer: `(${textsOf('stored')}) is distinct from (${textsOf('wanted')})`,
    rowsWithOrigs: texts.map(rowsWithOrig).join('\nunion\n'),
    wantedIsChanged: same('wanted', 'changed'),
    wantedIsNew: same('wanted', 'new'),
    storedIsWanted: same('stored', 'wanted'),
    storedIsNew: same('stored', 'new'),
    storedIsOld: same('stored', 'old'),
    storedIsRef: sameKey(key('stored'), parsedKey(table, 'changed_ref')),
    presentIsOld: same('present', 'old'),
    presentIsNew: same('present', 'new'),
    whereSourceIsStored: literal(` as source where ${same('source', 'stored')}`),
  };
  return paragraphs([
    sqlFile('indexed/store-triggers', slots),
    table.perRow && sqlFile('indexed/retranslate-row', slots),
  ]);
}
