// A jsonb, json or hstore of languages: {"de": "…"}, or one for several columns.
import type { ClientBase } from 'pg';
import { ident, literal } from '../../../../generator/index.js';
import { snakeCase } from '../../init/names.js';
import type { SurveyedTable } from '../../init/survey.js';
import { isClearlyTag, knownTag, splitName } from './language-words.js';
import { columnNamed, sourceNamed, tableName, valuesOf, withoutMarker } from './layout.js';
import type { OldLayout, Place } from './layout.js';

const SAMPLE_ROWS = 1000;

/** The values at one path, which has one key or two. */
interface Leaves {
  path: string[];
  isText: boolean;
  rows: number;
}

interface Meaning {
  /** The text's name, where the document holds several. */
  field?: string;
  lang: string;
  isClear: boolean;
}

async function readLeaves(client: ClientBase, documents: string): Promise<Leaves[]> {
  const members = (value: string): string =>
    `jsonb_each(case jsonb_typeof(${value}) when 'object' then ${value} end)`;
  const { rows } = await client.query<Leaves>(`
    select array_remove(array[member.key, nested.key], null) as path, type = 'string' as "isText",
      count(*)::integer as rows
    from (${documents}) as documents (document)
    cross join ${members('document')} as member
    left join ${members('member.value')} as nested on true
    cross join jsonb_typeof(coalesce(nested.value, member.value)) as type
    where type <> 'null' and coalesce(nested.value, member.value) <> '{}'
    group by 1, 2 order by 1, 2`);
  return rows;
}

/** Reads `de`, `de.name`, `name.de` and `name_de`. */
function meaningOf([first = '', second]: string[], table: SurveyedTable): Meaning | undefined {
  const tagged = (key: string, field?: string): Meaning | undefined => {
    const lang = knownTag(key);
    return lang ? { field, lang, isClear: isClearlyTag(key) } : undefined;
  };
  if (second !== undefined) {
    const [outer, inner] = [tagged(first, second), tagged(second, first)];
    return columnNamed(table, first) ? (inner ?? outer) : (outer ?? inner);
  }
  const split = splitName(first).find(({ stem }) => columnNamed(table, stem));
  return tagged(first) ?? (split && { ...split, field: split.stem });
}

function holdsLanguages(leaves: Leaves[], table: SurveyedTable, column: string): boolean {
  const count = (list: Leaves[]): number => list.reduce((sum, { rows }) => sum + rows, 0);
  const texts = leaves.filter(({ path, isText }) => isText && meaningOf(path, table));
  const saysSo = withoutMarker(column) !== snakeCase(column) || sourceNamed(table, column);
  const isClear = texts.some(({ path }) => saysSo || meaningOf(path, table)?.isClear);
  return isClear && count(texts) > count(leaves) / 2;
}

function layoutsOf(leaves: Leaves[], table: SurveyedTable, column: string): OldLayout[] {
  const usable = leaves.flatMap(({ path, isText }) => {
    const meaning = meaningOf(path, table);
    return isText && meaning ? { ...meaning, path, label: JSON.stringify(path) } : [];
  });
  const ignored = leaves
    .filter(({ path, isText }) => !isText || !meaningOf(path, table))
    .map(({ path, isText, rows }) => {
      const cause = isText ? 'it names no language' : 'its value is no text';
      return `${rows} under the key "${path.join('.')}" of ${column}: ${cause}`;
    });
  const text = (document: string, { label }: Place): string => {
    const path = (JSON.parse(label) as string[]).map(literal);
    return [`${document}::jsonb`, ...path].join(' -> ');
  };

  return [...new Set(usable.map(({ field }) => field))].map((field, index) => ({
    table,
    stem: field ?? (withoutMarker(column) || column),
    source: sourceNamed(table, field ?? column),
    holder: field === undefined ? column : `${column} (${field})`,
    places: usable.filter((place) => place.field === field),
    ignored: index === 0 ? ignored : [],
    texts: (places) =>
      valuesOf(places, (place) => {
        const value = text(`source.${ident(column)}`, place);
        return `case jsonb_typeof(${value}) when 'string' then ${value} #>> '{}' end collate "C"`;
      }),
    addSource: (name, place) =>
      `alter table ${tableName(table)} add column ${ident(name)} text\n` +
      `  generated always as (${text(ident(column), place)} #>> '{}') stored;`,
  }));
}

export async function documentLayouts(
  client: ClientBase,
  table: SurveyedTable,
): Promise<OldLayout[]> {
  const layouts: OldLayout[] = [];
  for (const column of table.documentColumns) {
    const filled = `select ${ident(column)}::jsonb from ${tableName(table)}
      where ${ident(column)}::text not in ('', '{}', 'null')`;
    // An unrelated json column may hold a \u0000, which jsonb has no room for.
    const sample = `${filled} and strpos(${ident(column)}::text, ${literal('\\u0000')}) = 0 limit ${SAMPLE_ROWS}`;
    if (!holdsLanguages(await readLeaves(client, sample), table, column)) continue;
    layouts.push(...layoutsOf(await readLeaves(client, filled), table, column));
  }
  return layouts;
}
