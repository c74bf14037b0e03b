// A table like product_translations, with a row for each product and language.
import type { ClientBase } from 'pg';
import { ident, literal } from '../../../../generator/index.js';
import { isTechnical, shownName, snakeCase } from '../../init/names.js';
import type { ForeignKey, SurveyedTable } from '../../init/survey.js';
import { knownTag } from './language-words.js';
import { asText, sourceNamed, tableName, withoutMarker } from './layout.js';
import type { OldLayout, Place } from './layout.js';

const SIDE_NAME =
  /^(.+)_(translations?|trans|tr|tl|i18n|l10n|locales?|locali[sz]ed|locali[sz]ations?|langs?)$/;
const LANGUAGE_COLUMN = /^_?(id_)?(lang|languages?|locale|lng|culture)(_?(code|tag|iso|key|id))?$/;
const CODE_COLUMNS = ['code', 'language_code', 'locale', 'tag', 'iso_code', 'iso', 'lang', 'key'];

interface Link extends Omit<ForeignKey, 'target'> {
  parent: SurveyedTable;
}

const singular = (name: string): string =>
  snakeCase(name).replace(/ies$/, 'y').replace(/e?s?$/, '').replace(/s$/, '');

function declaredLinks(side: SurveyedTable, tables: SurveyedTable[]): Link[] {
  return side.foreignKeys.flatMap(({ target, ...key }) =>
    tables
      .filter(({ id }) => id === target && id !== side.id)
      .map((parent) => ({ ...key, parent })),
  );
}

/** Many frameworks declare no foreign key, but `product_id` or `id_product` tells. */
function namedLink(side: SurveyedTable, stem: string, tables: SurveyedTable[]): Link | undefined {
  const parent = tables.find(
    ({ schema, table }) => schema === side.schema && singular(table) === singular(stem),
  );
  if (parent?.key.length !== 1) return undefined;
  const key = snakeCase(parent.key.join());
  const column = side.columns.find((name) => {
    const [, before, after] = /^(?:(.+)_(?:id|code|key)|id_(.+))$/.exec(snakeCase(name)) ?? [];
    const target = before ?? after;
    return target ? singular(target) === singular(stem) : key !== 'id' && snakeCase(name) === key;
  });
  return column ? { parent, columns: [column], targetColumns: parent.key } : undefined;
}

function parentLink(
  side: SurveyedTable,
  language: string,
  tables: SurveyedTable[],
): Link | undefined {
  const links = declaredLinks(side, tables).filter(({ columns }) => !columns.includes(language));
  const isOnePerLanguage = ({ columns }: Link): boolean =>
    side.uniqueKeys.some((key) => `${key.toSorted()}` === `${[...columns, language].sort()}`);
  const stem = SIDE_NAME.exec(snakeCase(side.table))?.[1];
  // Without the name, it takes a text that both have: user_language is no translation of user.
  if (!stem) {
    return links.find(
      (link) =>
        isOnePerLanguage(link) &&
        side.textColumns.some(
          (name) => name !== language && link.parent.textColumns.includes(name),
        ),
    );
  }
  return (
    links.find(({ parent }) => singular(parent.table) === singular(stem)) ??
    links.find(isOnePerLanguage) ??
    namedLink(side, stem, tables) ??
    (links.length === 1 ? links[0] : undefined)
  );
}

const plain = (alias: string, column: string): string => `${alias}.${ident(column)}`;

/** By default as texts, since the two types may differ where no foreign key joins them. */
const joined = ({ columns, targetColumns }: Link, alias: string, field = asText): string =>
  columns
    .map((column, index) => `${field('side', column)} = ${field(alias, targetColumns[index]!)}`)
    .join(' and ');

/** A from list with `side`, and the column of its language code, which may stand in a third table. */
function languageCodes(
  side: SurveyedTable,
  language: string,
  tables: SurveyedTable[],
): [from: string, alias: string, column: string] {
  const from = `${tableName(side)} as side`;
  const link =
    declaredLinks(side, tables).find(({ columns }) => columns.join() === language) ??
    namedLink(side, snakeCase(language).replace(/^id_|_id$/, ''), tables);
  const code = CODE_COLUMNS.flatMap((name) =>
    link?.parent.readable ? link.parent.columns.filter((column) => snakeCase(column) === name) : [],
  )[0];
  if (!link || !code || !/(^|_)id(_|$)/.test(snakeCase(link.targetColumns.join()))) {
    return [from, 'side', language];
  }
  const lookup = `left join ${tableName(link.parent)} as language on ${joined(link, 'language')}`;
  return [`${from} ${lookup}`, 'language', code];
}

export async function sideTableLayouts(
  client: ClientBase,
  side: SurveyedTable,
  tables: SurveyedTable[],
): Promise<OldLayout[]> {
  const language = side.columns.find((column) => LANGUAGE_COLUMN.test(snakeCase(column)));
  const link = language && parentLink(side, language, tables);
  if (!link || !link.parent.readable) return [];
  const { parent } = link;
  const columns = side.textColumns.filter(
    (column) =>
      ![language, ...link.columns].includes(column) &&
      (sourceNamed(parent, column) || !isTechnical(column) || snakeCase(column) === 'slug'),
  );
  if (columns.length === 0) return [];

  const [from, ...codeColumn] = languageCodes(side, language, tables);
  const code = asText(...codeColumn);
  const { rows } = await client.query<{ label: string | null; rows: number; orphans: number }>(`
    select ${code} as label, count(*)::integer as rows,
      count(*) filter (where source.tableoid is null)::integer as orphans
    from ${from} left join ${tableName(parent)} as source on ${joined(link, 'source')}
    group by 1 order by 1`);
  const places = rows.flatMap(({ label }): Place[] => {
    const lang = knownTag(label ?? '');
    return label && lang ? [{ lang, label }] : [];
  });
  const ignored = rows.flatMap(({ label, rows, orphans }) => {
    const some = `of ${shownName(side)} with ${language} ${JSON.stringify(label)}`;
    if (!knownTag(label ?? '')) return `${rows} ${some}: that is no language`;
    return orphans > 0 ? `${orphans} ${some}: ${shownName(parent)} has no such row` : [];
  });

  const isUnnamed = (column: string): boolean =>
    columns.length === 1 && /^(value|text)$/i.test(column);
  return columns.map((column, index) => ({
    table: parent,
    stem: withoutMarker(column) || column,
    source:
      sourceNamed(parent, column) ?? (isUnnamed(column) ? sourceNamed(parent, '') : undefined),
    holder: `${shownName(side)}.${column}`,
    sideTable: side,
    places,
    ignored: index === 0 ? ignored : [],
    texts: (wanted) => {
      const tags = wanted.map(({ label, lang }) => `when ${literal(label)} then ${literal(lang)}`);
      return `select case ${code} ${tags.join(' ')} end, ${asText('side', column)} from ${from}
        where ${joined(link, 'source')} and ${code} in (${wanted.map(({ label }) => literal(label)).join(', ')})`;
    },
    addSource: (name, { label }) =>
      `alter table ${tableName(parent)} add column ${ident(name)} text;\n` +
      `update ${tableName(parent)} as source set ${ident(name)} = side.${ident(column)}\n` +
      `  from ${from}\n  where ${joined(link, 'source', plain)} and ${plain(...codeColumn)} = ${literal(label)};`,
  }));
}
