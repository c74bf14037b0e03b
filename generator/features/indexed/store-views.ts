import type { Model, TableModel } from '../../config/model.js';
import { languageChain } from '../../language/chain.js';
import type { Section } from '../feature.js';
import { paragraphs } from '../../text/layout.js';
import { ident, literal, textArray } from '../../text/quote.js';
import { sqlFile } from '../../text/sql-file.js';
import { keyOf, sameKey } from '../keys/index.js';
import {
  digest,
  field,
  internal,
  INTERNAL_SCHEMA,
  internalObject,
  tableLiteral,
  tableOid,
  tableName,
} from '../../text/names.js';
import { catalogJoin, resolvedText } from '../views/resolved-text.js';
import { storeTriggers } from './store-triggers.js';
import { storedKey, type Store } from './store.js';
import { installView, selectList, viewQuery, type ViewTexts } from '../views/translated-view.js';

/** The table's keys and source texts, in the shape of the store. */
function rowsQuery({ table, keys, texts }: Store): string {
  const columns = [
    `''::text collate "C" as lang`,
    ...keyOf(table, 'source').map((value, index) => `${value} as ${keys[index]}`),
    ...table.translate.map(
      ({ column }, index) =>
        `${field('source', column)}::text collate "default" as ${texts[index]}`,
    ),
  ];
  return `${selectList(columns)}\nfrom ${tableName(table)} as source`;
}

/** Made from the stored source texts, so that no policy of the table can hide a row from it. */
function wantedQuery(store: Store, model: Model): string {
  const parts = store.table.translate.map((translated, index) => {
    const resolving = {
      source: `source.${store.texts[index]}`,
      key: storedKey(store, 'source'),
      textSet: 'served.text_set',
      chain: 'served.chain',
      alias: `resolved_${index + 1}`,
    };
    return {
      text: `${resolvedText(store.table, translated, resolving)} as ${store.texts[index]}`,
      join: catalogJoin(translated, resolving),
    };
  });
  const chains = [...new Set(model.languages)].map(
    (lang) => `(${literal(lang)}, ${textArray(languageChain(lang, model))})`,
  );
  const columns = ['served.lang', 'served.chain', ...storedKey(store, 'source')];
  return `${selectList([...columns, ...parts.map(({ text }) => text)])}
from ${internal(store.name)}_source as source
cross join (
  select lang collate "C" as lang, chain, i18n.text_set_for(lang) as text_set
  from (${chains.length > 0 ? `values ${chains.join(', ')}` : `select '', '{}'::text[] where false`}) as configured (lang, chain)
  offset 0
) as served
${parts.map(({ join }) => join).join('\n')}`;
}

/** A view checks the reader's right on each column that it names, so it must name these too. */
function columnsLeftOut({ translate, columns }: TableModel): string[] {
  const sources = new Set(translate.map(({ column }) => column));
  return [...sources].filter((column) => columns && !columns.includes(column));
}

const storedColumns = ({ texts }: Store): string[] => texts.map((text) => `stored.${text}`);
const sameRow = (store: Store): string =>
  sameKey(storedKey(store, 'stored'), keyOf(store.table, 'source'));

/** A bare column, with no coalesce around it, so that a condition on it reaches the indexes. */
export function storedTexts(store: Store): ViewTexts {
  const conditions = [
    'stored.lang = (select i18n.current_indexed_language())',
    sameRow(store),
    ...columnsLeftOut(store.table).map((column) => `(true or ${field('source', column)} is null)`),
  ];
  return {
    texts: storedColumns(store),
    from: `${tableName(store.table)} as source
left join ${internal(store.name)} as stored
  on ${conditions.join('\n  and ')}`,
  };
}

/** alphabetical() names a language here, so that the planner sees one partition and its order. */
function orderedQuery(store: Store): string {
  const { table } = store;
  const read = table.columns ? [...table.columns, ...columnsLeftOut(table)].map(ident) : ['*'];
  const from = `${internal(store.name)} as stored
cross join lateral (
  select ${read.join(', ')} from ${tableName(table)} as source where ${sameRow(store)} offset 0
) as source`;
  return viewQuery(table, { texts: storedColumns(store), from }, [
    'stored.lang as "pg-gettext lang"',
    ...storedKey(store, 'stored').map((key, index) => `${key} as "pg-gettext key ${index + 1}"`),
  ]);
}

export function storeSection(store: Store, model: Model): Section {
  const { table, name } = store;
  const relation = tableLiteral(table);
  const installs = store.partitions.map(({ lang, name: part }) => {
    const names = [name, part, lang].map(literal).join(', ');
    return `call i18n_internal.install_partition(${names}, ${relation});`;
  });
  // i18n.alphabetical_query derives the same name.
  const ordered = `ordered_${digest(`row:${JSON.stringify([table.schema, table.view])}`, 12)}`;
  return {
    title: `The stored texts of ${table.schema}.${table.view}`,
    sql: paragraphs([
      installView(INTERNAL_SCHEMA, `${name}_rows`, 'The source texts to store.', rowsQuery(store)),
      `call i18n_internal.install_store(${literal(name)}, '${internal(name)}_rows');`,
      sqlFile('indexed/store-policy', {
        store: internal(name),
        table: tableName(table),
        relation: tableOid(table),
        sourceIsStore: sameKey(keyOf(table, 'source'), storedKey(store, name)),
      }),
      installs[0],
      installView(
        INTERNAL_SCHEMA,
        `${name}_wanted`,
        'The texts to store.',
        wantedQuery(store, model),
      ),
      installs.slice(1).join('\n'),
      storeTriggers(store),
      installView('i18n', ordered, `${table.view} in all languages.`, orderedQuery(store)),
    ]),
    objects: [
      internalObject('table', name, 'reader'),
      ...store.partitions.map((partition) => internalObject('table', partition.name)),
      internalObject('view', `${name}_rows`),
      internalObject('view', `${name}_wanted`),
      internalObject('function', `${name}_retranslate`, 'owner', 'text, text[]'),
      internalObject('function', `${name}_follow`),
      ...(table.perRow
        ? [internalObject('function', `${name}_retranslate_row`, 'owner', 'text')]
        : []),
      { kind: 'view', schema: 'i18n', name: ordered, use: 'reader' },
    ],
  };
}
