import type { Config, TableConfig } from '../../../generator/index.js';
import { languageColumns, sourceAdvice, sourceColumns } from '../adopt/layouts/find-layouts.js';
import type { OldLayout } from '../adopt/layouts/layout.js';
import { Doubts } from './doubts.js';
import { claimName, isLabel, isTechnical, shownName } from './names.js';
import type { MovingColumn } from './old-translations.js';
import type { Survey, SurveyedTable } from './survey.js';

export interface Candidate {
  entry: TableConfig;
  /** Why it is left out. Undefined if it is declared. */
  doubt: string | undefined;
  /** What `adopt` will copy, and why the entry has its options. */
  remarks: string[];
}

export interface Draft {
  settings: Omit<Config, 'tables'>;
  candidates: Candidate[];
  /** What is left for the user to do. */
  notes: string[];
}

export interface Languages {
  sourceLanguage: string;
  languages: string[];
}

type ColumnConfig = Exclude<TableConfig['translate'][number], string>;

function columnsToTranslate({ textColumns, key }: SurveyedTable, taken: string[]): string[] {
  const readable = textColumns.filter((column) => !isTechnical(column) && !taken.includes(column));
  const labels = readable.filter(isLabel);
  if (taken.length > 0) return labels;
  const others = readable.filter((column) => !key.includes(column));
  return [labels, others, readable].find((columns) => columns.length > 0) ?? [];
}

function entryFor(
  table: SurveyedTable,
  translate: ColumnConfig[],
  taken: Set<string>,
): TableConfig {
  const view = table.view ?? claimName(`v_${table.table}`, taken);
  const columns = new Set(table.columns);
  return {
    ...(table.schema !== 'public' && { schema: table.schema }),
    table: table.table,
    ...(view !== `v_${table.table}` && { view }),
    ...(table.key.length > 0 && { key: table.key }),
    translate: translate.map(({ column, as: wanted = `l10n_${column}`, ...options }) => {
      const as = claimName(wanted, columns);
      const more = { ...(as !== `l10n_${column}` && { as }), ...options };
      return Object.keys(more).length > 0 ? { column, ...more } : column;
    }),
  };
}

/** With `byRowAlone`, the whole table is translated per row. */
function movingColumn(moving: MovingColumn, byRowAlone: boolean): [ColumnConfig, string[]] {
  const { table, column, layouts, differsByRow } = moving;
  const perRow = differsByRow && !byRowAlone && table.key.length > 0;
  const hasContext = moving.differsFromOthers && !byRowAlone && !perRow;
  const [{ stem }] = layouts as [OldLayout];
  const config = {
    column,
    ...(layouts.every(({ source }) => source !== column) || column.endsWith('_source')
      ? { as: `l10n_${stem}` }
      : {}),
    ...(hasContext && { context: `${table.table}.${column}` }),
    ...(perRow && { perRow }),
  };
  const several = `one text of ${column} has several translations`;
  const remarks = [
    `${column} has translations in ${layouts.map(({ holder }) => holder).join(', ')}`,
    perRow && `${several}, so it is perRow`,
    differsByRow &&
      table.key.length === 0 &&
      `${several}: to keep them all, add a primary key and perRow`,
    hasContext &&
      `another column translates a text of ${column} in another way, so it has a context`,
  ];
  return [config, remarks.filter((remark) => remark !== false)];
}

function settingsFor(survey: Survey, languages: Languages): Draft['settings'] {
  const { isGnumed, gnumedReader, wrappersFit } = survey;
  const settings = { ...languages, features: [], readersRegister: false };
  if (!isGnumed) return wrappersFit ? settings : { ...settings, publicWrappers: false };
  return {
    ...settings,
    compat: 'gnumed',
    ...(gnumedReader && { roles: { reader: gnumedReader } }),
  };
}

export function draftConfig(
  survey: Survey,
  layouts: OldLayout[],
  moving: MovingColumn[],
  languages: Languages,
): Draft {
  const { tables, takenNames } = survey;
  const takenIn = new Map(tables.map(({ schema }) => [schema, new Set<string>()]));
  for (const [schema, name] of takenNames) takenIn.get(schema)?.add(name);
  const doubts = new Doubts(tables);

  const candidateFor = (table: SurveyedTable): Candidate | [] => {
    const taken = takenIn.get(table.schema) as Set<string>;
    const own = moving.filter((column) => column.table === table);
    const oldColumns = languageColumns(layouts.filter((layout) => layout.table === table));
    const others = columnsToTranslate(table, [...oldColumns, ...own.map(({ column }) => column)]);
    const plain = others.map((column) => ({ column }));
    const parent = layouts.find(({ sideTable }) => sideTable === table)?.table;
    const doubt = parent
      ? `holds the translations of ${shownName(parent)}`
      : doubts.about(table, others);
    if (own.length === 0) {
      return others.length > 0 ? { entry: entryFor(table, plain, taken), doubt, remarks: [] } : [];
    }

    const isGuarded = own.some(({ layouts }) =>
      layouts.some(({ sideTable }) => sideTable?.rowSecurity),
    );
    const secrecy = isGuarded
      ? 'its translations have row-level security'
      : doubts.aboutSharing(table);
    const columns = own.map((column) => movingColumn(column, secrecy !== undefined));
    const entry = entryFor(
      table,
      [...columns.map(([config]) => config), ...(doubt ? [] : plain)],
      taken,
    );
    const remarks = columns.flatMap(([, remarks]) => remarks);
    if (!secrecy) return { entry, doubt: undefined, remarks };
    if (!entry.key) {
      return {
        entry,
        doubt: `may hold private data, and has no primary key for perRow: ${secrecy}`,
        remarks: [],
      };
    }
    remarks.push(`${secrecy}, so its texts are perRow and stay out of the catalog`);
    return { entry: { ...entry, perRow: true, collect: false }, doubt: undefined, remarks };
  };

  return {
    settings: settingsFor(survey, languages),
    candidates: tables.filter(({ usable }) => usable).flatMap(candidateFor),
    notes: layouts
      .filter(
        (layout) =>
          layout.places.length > 0 && sourceColumns(layout, languages.sourceLanguage).length === 0,
      )
      .map((layout) => sourceAdvice(layout, languages.sourceLanguage)),
  };
}
