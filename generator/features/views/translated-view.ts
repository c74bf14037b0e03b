import type { TableModel } from '../../config/model.js';
import { CONFIG_MARK, type Section } from '../feature.js';
import { hang } from '../../text/layout.js';
import { ident, literal } from '../../text/quote.js';
import { keyOf } from '../keys/index.js';
import { field, tableName } from '../../text/names.js';
import { catalogJoin, resolvedText } from './resolved-text.js';

/** What a view adds to its table: an expression for each translated column, and the joins. */
export interface ViewTexts {
  texts: string[];
  from: string;
}

export function selectList(columns: string[]): string {
  return `select\n  ${hang(columns.join(',\n'), 2)}`;
}

/** The subqueries run once per statement, and keep the planner from expecting a tiny text set. */
export function joinedTexts(table: TableModel): ViewTexts {
  const parts = table.translate.map((translated, index) => {
    const resolving = {
      source: `${field('source', translated.column)}::text`,
      key: keyOf(table, 'source'),
      textSet: '(select i18n.current_text_set())',
      chain: '(select i18n.language_chain(i18n.current_language()))',
      alias: `text_${index + 1}`,
    };
    return {
      text: resolvedText(table, translated, resolving),
      join: catalogJoin(translated, resolving),
    };
  });
  const from = [`${tableName(table)} as source`, ...parts.map(({ join }) => join)].join('\n');
  return { texts: parts.map(({ text }) => text), from };
}

export function viewQuery(
  table: TableModel,
  { texts, from }: ViewTexts,
  more: string[] = [],
): string {
  const columns = [
    ...(table.columns?.map((column) => field('source', column)) ?? ['source.*']),
    ...table.translate.map(({ as }, index) => `${texts[index]} as ${ident(as)}`),
    ...more,
  ];
  return `${selectList(columns)}\nfrom ${from}`;
}

export function installView(schema: string, name: string, about: string, query: string): string {
  return `call i18n.install_view(${literal(schema)}, ${literal(name)},
  ${literal(CONFIG_MARK + about)}, $view$
  ${hang(query, 2)}
$view$);`;
}

export function viewSection(table: TableModel, texts: ViewTexts): Section {
  // The rights on the table decide who may write.
  const write = table.writable ? 'reader' : 'owner';
  const about = `The rows of ${table.table}, with texts in the reader's language.`;
  return {
    title: `The view ${table.schema}.${table.view}`,
    sql: installView(table.schema, table.view, about, viewQuery(table, texts)),
    objects: [{ kind: 'view', schema: table.schema, name: table.view, use: 'reader', write }],
  };
}
