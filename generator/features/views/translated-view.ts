import type { TableModel, TranslatedColumn } from '../../config/model.js';
import { hang } from '../../text/layout.js';
import { field } from '../../text/names.js';
import { ident, literal } from '../../text/quote.js';
import { CONFIG_MARK, type Section } from '../feature.js';
import { readersLookup, type ColumnTexts } from './looked-up-texts.js';
import { allTexts } from './resolved-text.js';

function addedColumns(
  table: TableModel,
  translated: TranslatedColumn,
  texts: ColumnTexts,
): string[] {
  const lookup = readersLookup(table, translated);
  const { as, langAs, allAs } = translated;
  const text = texts.isWhole
    ? texts.text
    : `coalesce(${texts.text}, ${lookup.source} collate "default")`;
  const lang = `coalesce(${texts.lang}, case when ${lookup.source} is not null then i18n.source_language() end)`;
  return [
    `${text} as ${ident(as)}`,
    ...(langAs === undefined ? [] : [`${lang} as ${ident(langAs)}`]),
    ...(allAs === undefined ? [] : [`${allTexts(lookup)} as ${ident(allAs)}`]),
  ];
}

/** `source` is the table, or a subquery for its rows. `texts` has an entry for each translated column. */
export function viewSection(table: TableModel, source: string, texts: ColumnTexts[]): Section {
  const columns = [
    ...(table.columns?.map((column) => field('source', column)) ?? ['source.*']),
    ...table.translate.flatMap((translated, index) =>
      addedColumns(table, translated, texts[index]!),
    ),
  ];
  const from = [`${source} as source`, ...new Set(texts.flatMap(({ joins }) => joins))];
  const about = `${CONFIG_MARK}The rows of ${table.table}, with texts in the reader's language.`;
  const sql = `call i18n_install.install_view(${literal(table.schema)}, ${literal(table.view)},
  ${literal(about)}, $view$
  select
    ${hang(columns.join(',\n'), 4)}
  from ${hang(from.join('\n'), 2)}
$view$);`;
  return { title: `The view ${table.schema}.${table.view}`, sql };
}
