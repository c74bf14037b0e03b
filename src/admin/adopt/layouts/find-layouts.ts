import type { ClientBase } from 'pg';
import { areRelated } from '../../../../generator/language/tags.js';
import { claimName, shownName } from '../../init/names.js';
import type { SurveyedTable } from '../../init/survey.js';
import { columnLayouts } from './columns.js';
import { documentLayouts } from './documents.js';
import { asText, HAS_TEXT, oldTexts, type OldLayout, type Place } from './layout.js';
import { sideTableLayouts } from './side-tables.js';

const SAMPLE_TEXTS = 10_000;

export interface LanguageSample {
  lang: string;
  texts: number;
  /** For each of the columns, how many of the texts equal it. */
  equal: number[];
}

export async function sampleLanguages(
  client: ClientBase,
  layout: OldLayout,
  columns: string[],
): Promise<LanguageSample[]> {
  if (layout.places.length === 0) return [];
  const matches = columns.map((column) => `old.trans = ${asText('source', column)}`);
  const counts = columns.map((_, index) => `count(*) filter (where matches[${index + 1}])`);
  const { rows } = await client.query<LanguageSample>(`
    select lang, count(*)::integer as texts, array[${counts.join(', ')}]::integer[] as equal
    from (
      select old.lang, array[${matches.join(', ')}]::boolean[] as matches
      from ${oldTexts(layout)} where ${HAS_TEXT} limit ${SAMPLE_TEXTS}
    ) as sample
    group by lang order by lang`);
  return rows;
}

/** The columns of a table that hold one language each. */
export const languageColumns = (layouts: OldLayout[]): string[] =>
  layouts.flatMap(({ places }) => places.flatMap(({ column }) => column ?? []));

/** A source column of any name is known by repeating one of the languages. */
async function sourceByContent(
  client: ClientBase,
  layout: OldLayout,
  layouts: OldLayout[],
): Promise<string | undefined> {
  const ofTable = layouts.filter(({ table }) => table === layout.table);
  const taken = [...ofTable.map(({ source }) => source), ...languageColumns(ofTable)];
  const columns = layout.table.textColumns.filter((column) => !taken.includes(column));
  const samples = await sampleLanguages(client, layout, columns);
  const most = Math.max(...samples.map(({ texts }) => texts));
  return columns.find((_, index) => samples.some(({ equal }) => equal[index] === most));
}

/** The translations that the `wanted` tables have already. */
export async function findLayouts(
  client: ClientBase,
  tables: SurveyedTable[],
  wanted: (table: SurveyedTable) => boolean,
): Promise<OldLayout[]> {
  const layouts: OldLayout[] = [];
  for (const table of tables.filter(({ readable }) => readable)) {
    const asSideTable = await sideTableLayouts(client, table, tables);
    layouts.push(...asSideTable.filter((layout) => wanted(layout.table)));
    if (asSideTable.length > 0 || !wanted(table)) continue;
    layouts.push(...columnLayouts(table), ...(await documentLayouts(client, table)));
  }
  for (const layout of layouts) {
    if (layout.addSource) layout.source ??= await sourceByContent(client, layout, layouts);
  }
  return layouts;
}

function sourcePlace({ places }: OldLayout, sourceLanguage: string): Place | undefined {
  return (
    places.find(({ lang }) => lang === sourceLanguage) ??
    places.find(({ lang }) => areRelated(lang, sourceLanguage))
  );
}

/** The columns that can be its source, the better first. */
export function sourceColumns(layout: OldLayout, sourceLanguage: string): string[] {
  return [layout.source, sourcePlace(layout, sourceLanguage)?.column].flatMap((name) => name ?? []);
}

/** What to do about a layout that has no source column. */
export function sourceAdvice(layout: OldLayout, sourceLanguage: string): string {
  const { table, stem, holder } = layout;
  const place = sourcePlace(layout, sourceLanguage);
  if (!place || !layout.addSource) {
    return `${shownName(table)} has translations in ${holder}, but no source for them in ${sourceLanguage}. Add a text column ${stem}.`;
  }
  const column = claimName(
    table.columns.includes(stem) ? `${stem}_source` : stem,
    new Set(table.columns),
  );
  return (
    `${shownName(table)} has its source texts in ${holder} too. ` +
    `Give them a column, then run "pg-gettext init --force":\n${layout.addSource(column, place)}`
  );
}
