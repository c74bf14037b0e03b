// What the config needs so that `adopt` can keep every translation of the old layouts.
import type { ClientBase } from 'pg';
import { sourceColumns } from '../adopt/layouts/find-layouts.js';
import { asText, HAS_TEXT, oldTexts, type OldLayout } from '../adopt/layouts/layout.js';
import type { SurveyedTable } from './survey.js';

export interface MovingColumn {
  table: SurveyedTable;
  column: string;
  layouts: OldLayout[];
  /** Whether one source text has several translations in a language. */
  differsByRow: boolean;
  /** Whether an earlier column translates one of its source texts in another way. */
  differsFromOthers: boolean;
}

export async function movingColumns(
  client: ClientBase,
  layouts: OldLayout[],
  sourceLanguage: string,
): Promise<MovingColumn[]> {
  const columns: MovingColumn[] = [];
  for (const layout of layouts.filter(({ places }) => places.length > 0)) {
    const { table } = layout;
    const [column] = sourceColumns(layout, sourceLanguage);
    const known = columns.find((other) => other.table === table && other.column === column);
    if (known) known.layouts.push(layout);
    else if (column)
      columns.push({
        table,
        column,
        layouts: [layout],
        differsByRow: false,
        differsFromOthers: false,
      });
  }
  if (columns.length === 0) return [];

  const texts = columns.flatMap(({ column, layouts }, place) =>
    layouts.map(
      (layout) => `select ${place}, ${asText('source', column)}, old.lang, old.trans
        from ${oldTexts(layout)} where ${HAS_TEXT}`,
    ),
  );
  const { rows } = await client.query<{ place: number; byRow: boolean; fromOthers: boolean }>(`
    select place, bool_or(first <> last) as "byRow", bool_or(first <> earliest) as "fromOthers"
    from (
      select place, min(trans) as first, max(trans) as last,
        first_value(min(trans)) over (partition by orig, lang order by place) as earliest
      from (${texts.join(' union all ')}) as texts (place, orig, lang, trans)
      where orig <> ''
      group by orig, lang, place
    ) as entries
    group by place`);
  return columns.map((column, index) => {
    const { byRow = false, fromOthers = false } = rows.find(({ place }) => place === index) ?? {};
    return { ...column, differsByRow: byRow, differsFromOthers: fromOthers };
  });
}
