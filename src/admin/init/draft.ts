import { type Config, type TableConfig, MAX_NAME_BYTES } from '../../../generator/index.js';
import { MOST_ROWS, type Survey, type SurveyedTable } from './survey.js';

export interface Candidate {
  entry: TableConfig;
  /** Why it does not look like a lookup table. Undefined if it does. */
  doubt: string | undefined;
}

export interface Draft {
  settings: Omit<Config, 'tables'>;
  candidates: Candidate[];
}

const MOST_COLUMNS = 6;
const words = (list: string): RegExp => new RegExp(`(^|_)(${list.replace(/\s+/g, '|')})e?s?($|_)`);

const LABEL = words('name label title description caption text summary display heading term');
const TECHNICAL = words(`id uuid guid code key slug url uri path file filename mime hash checksum
  token secret password email phone iso lang locale color colour icon symbol version by`);
const PERSONAL = words(`email e_mail password passwd token secret phone mobile ssn iban surname
  first_?name last_?name user_?name birth birthday birthdate dob street`);
const PRIVATE_TABLE =
  /(^|_)(user|account|person|people|identity|patient|customer|client|employee|staff|member|contact|address|message|comment|note)e?s?$/;
const BOOKKEEPING =
  /(^|_)(audit|staging)(_|$)|(^|_)(log|history|session|migration|setting|changelog)s?$/;
const LOOKUP_TABLE = words('type kind status state category categori lookup enum lu ref');

/** `displayName` and `Display Name` become `display_name`. */
function snakeCase(name: string): string {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_')
    .replace(/[^\p{L}\d]+/gu, '_')
    .toLowerCase();
}

function columnsToTranslate({ textColumns, key }: SurveyedTable): string[] {
  const readable = textColumns.filter((column) => !TECHNICAL.test(snakeCase(column)));
  const labels = readable.filter((column) => LABEL.test(snakeCase(column)));
  const others = readable.filter((column) => !key.includes(column));
  return [labels, others, readable].find((columns) => columns.length > 0) ?? [];
}

/** The tables about people, and those whose rows belong to theirs. */
function privateTables(tables: SurveyedTable[]): Set<number> {
  const isPersonal = ({ table, columns }: SurveyedTable): boolean =>
    PRIVATE_TABLE.test(snakeCase(table)) || columns.some((name) => PERSONAL.test(snakeCase(name)));
  const found = new Set(tables.filter(isPersonal).map(({ id }) => id));
  // A set's loop also visits what is added on the way.
  for (const target of found) {
    for (const { id, refersTo } of tables) if (refersTo.includes(target)) found.add(id);
  }
  return found;
}

// Every reader can see the strings of a declared table, so doubt leaves a table out.
function doubtAbout(
  table: SurveyedTable,
  translate: string[],
  isPrivate: boolean,
): string | undefined {
  const name = snakeCase(table.table);
  if (table.view) return undefined;
  if (table.rowSecurity) return 'has row-level security';
  if (isPrivate) return 'may hold private data';
  if ([name, table.schema].some((part) => BOOKKEEPING.test(part))) return 'looks like bookkeeping';
  if (table.large) return `has over ${MOST_ROWS.toLocaleString('en')} rows`;
  const labelled = translate.some((column) => LABEL.test(snakeCase(column)));
  const narrow = table.columns.length <= MOST_COLUMNS;
  const signs = [labelled, narrow, table.referenced, LOOKUP_TABLE.test(name)];
  return signs.filter(Boolean).length >= 2 ? undefined : 'does not look like a lookup table';
}

/** The wanted name, cut and numbered until it fits and is free. It is then taken. */
function claimName(wanted: string, taken: Set<string>): string {
  for (let attempt = 1; ; attempt++) {
    const characters = [...wanted];
    const name = (): string => characters.join('') + (attempt > 1 ? `_${attempt}` : '');
    while (Buffer.byteLength(name()) > MAX_NAME_BYTES) characters.pop();
    if (!taken.has(name())) {
      taken.add(name());
      return name();
    }
  }
}

function entryFor(table: SurveyedTable, translate: string[], taken: Set<string>): TableConfig {
  const view = table.view ?? claimName(`v_${table.table}`, taken);
  const columns = new Set(table.columns);
  return {
    ...(table.schema !== 'public' && { schema: table.schema }),
    table: table.table,
    ...(view !== `v_${table.table}` && { view }),
    ...(table.key.length > 0 && { key: table.key }),
    translate: translate.map((column) => {
      const as = claimName(`l10n_${column}`, columns);
      return as === `l10n_${column}` ? column : { column, as };
    }),
  };
}

function settingsFor({ isGnumed, gnumedReader, wrappersFit }: Survey): Draft['settings'] {
  const languages = { sourceLanguage: 'en', languages: [] };
  if (!isGnumed) return wrappersFit ? languages : { ...languages, publicWrappers: false };
  return {
    ...languages,
    compat: 'gnumed',
    ...(gnumedReader && { roles: { reader: gnumedReader } }),
  };
}

export function draftConfig(survey: Survey): Draft {
  const { tables, takenNames } = survey;
  const taken = new Map(tables.map(({ schema }) => [schema, new Set<string>()]));
  for (const [schema, name] of takenNames) taken.get(schema)?.add(name);
  const privateIds = privateTables(tables);
  const candidates = tables.flatMap((table) => {
    const translate = columnsToTranslate(table);
    if (!table.usable || translate.length === 0) return [];
    const entry = entryFor(table, translate, taken.get(table.schema) as Set<string>);
    return [{ entry, doubt: doubtAbout(table, translate, privateIds.has(table.id)) }];
  });
  return { settings: settingsFor(survey), candidates };
}
