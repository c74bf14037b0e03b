import type { TableModel, TranslatedColumn } from '../config/model.js';
import { CONFIG_MARK, type Section } from '../sections/section.js';
import { hang } from '../text/layout.js';
import { ident, literal, qualified } from '../text/quote.js';

function sourceText({ column }: TranslatedColumn): string {
  return `source.${ident(column)}::text`;
}

/** Both subqueries run once per statement, and keep the planner from expecting a tiny text set. */
function catalogJoin(translated: TranslatedColumn, alias: string): string {
  return `left join i18n.resolved_texts as ${alias}
  on ${alias}.text_set = (select i18n.current_text_set())
  and ${alias}.context_key = (select i18n.lookup_key(${literal(translated.context)}))
  and ${alias}.orig_key = i18n.lookup_key(${sourceText(translated)} collate "C")`;
}

function viewQuery(table: TableModel): string {
  const alias = (index: number): string => `text_${index + 1}`;
  const columns = [
    ...(table.columns?.map((column) => `source.${ident(column)}`) ?? ['source.*']),
    ...table.translate.map(
      (translated, index) =>
        `coalesce(${alias(index)}.trans, ${sourceText(translated)} collate "default") as ${ident(translated.as)}`,
    ),
  ];
  return [
    `select\n  ${columns.join(',\n  ')}`,
    `from ${qualified(table.schema, table.table)} as source`,
    ...table.translate.map((translated, index) => catalogJoin(translated, alias(index))),
  ].join('\n');
}

export function viewSection(table: TableModel): Section {
  const description = `${CONFIG_MARK}The rows of ${table.table}, with texts in the reader's language.`;
  return {
    title: `The view ${table.schema}.${table.view}`,
    sql: `call i18n.install_view(${literal(table.schema)}, ${literal(table.view)},
  ${literal(description)}, $view$
  ${hang(viewQuery(table), 2)}
$view$);`,
    objects: [{ kind: 'view', schema: table.schema, name: table.view, use: 'reader' }],
  };
}
