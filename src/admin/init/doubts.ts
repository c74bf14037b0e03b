// Every reader can see the strings of a declared table, so doubt leaves a table out.
import { isLabel, shownName, snakeCase, words } from './names.js';
import { MOST_ROWS, type SurveyedTable } from './survey.js';

const MOST_COLUMNS = 6;
const PERSONAL = words(`email e_mail password passwd token secret phone mobile ssn iban surname
  first_?name last_?name user_?name birth birthday birthdate dob street`);
const PRIVATE_TABLE =
  /(^|_)(user|account|person|people|identity|patient|customer|client|employee|staff|member|contact|address|message|comment|note)e?s?$/;
const BOOKKEEPING =
  /(^|_)(audit|staging)(_|$)|(^|_)(log|history|session|migration|setting|changelog)s?$/;
const LOOKUP_TABLE = words('type kind status state category categori lookup enum lu ref');

/** For each table with a sign, and each whose rows belong to such a table's, that sign. */
function followSigns(
  tables: SurveyedTable[],
  signOf: (table: SurveyedTable) => string | undefined,
): Map<number, string> {
  const found = new Map<SurveyedTable, { path: string[]; sign: string }>();
  for (const table of tables) {
    const sign = signOf(table);
    if (sign) found.set(table, { path: [], sign });
  }
  // A map's loop also visits what is added on the way.
  for (const [target, { path, sign }] of found) {
    for (const table of tables) {
      if (found.has(table) || !table.refersTo.includes(target.id)) continue;
      found.set(table, { path: [shownName(target), ...path], sign });
    }
  }
  return new Map(
    [...found].map(([{ id }, { path, sign }]) => [
      id,
      path.length > 0
        ? `it refers to ${path.join(', which refers to ')}, whose ${sign}`
        : `its ${sign}`,
    ]),
  );
}

const personalName = ({ table }: SurveyedTable): string | undefined =>
  PRIVATE_TABLE.test(snakeCase(table)) ? 'name looks personal' : undefined;

function personalColumn({ columns }: SurveyedTable): string | undefined {
  const column = columns.find((name) => PERSONAL.test(snakeCase(name)));
  return column && `column ${column} looks personal`;
}

function missingSigns(table: SurveyedTable, translate: string[]): string[] {
  return [
    !translate.some(isLabel) && 'no column is named like a label',
    table.columns.length > MOST_COLUMNS && `it has ${table.columns.length} columns`,
    !table.referenced && 'no foreign key points to it',
    !LOOKUP_TABLE.test(snakeCase(table.table)) && 'its name has no word like "type"',
  ].filter((sign) => sign !== false);
}

export class Doubts {
  readonly #private: Map<number, string>;
  readonly #ofPeople: Map<number, string>;

  constructor(tables: SurveyedTable[]) {
    this.#private = followSigns(tables, (table) => personalColumn(table) ?? personalName(table));
    this.#ofPeople = followSigns(tables, personalName);
  }

  /** Why it does not look like a lookup table. Undefined if it does. */
  about(table: SurveyedTable, translate: string[]): string | undefined {
    if (table.view) return undefined;
    if (table.rowSecurity) return 'has row-level security';
    if (this.#private.has(table.id)) return `may hold private data: ${this.#private.get(table.id)}`;
    const bookkeeping = [snakeCase(table.table), table.schema].find((name) =>
      BOOKKEEPING.test(name),
    );
    if (bookkeeping) return `looks like bookkeeping, by the name ${bookkeeping}`;
    if (table.large) return `has over ${MOST_ROWS.toLocaleString('en')} rows`;
    const missing = missingSigns(table, translate);
    if (missing.length > 2) return `does not look like a lookup table: ${missing.join(', ')}`;
    return undefined;
  }

  /**
   * Why texts that were translated already should stay out of the catalog. Those are made to be
   * shown, so it is no reason that a product's supplier has a phone.
   */
  aboutSharing(table: SurveyedTable): string | undefined {
    if (table.rowSecurity) return 'it has row-level security';
    const column = personalColumn(table);
    return column ? `its ${column}` : this.#ofPeople.get(table.id);
  }
}

/** A copy such as `product_history` has the old layout too, but no readers. */
export const isBookkeeping = ({ schema, table }: SurveyedTable): boolean =>
  BOOKKEEPING.test(schema) || /(^|_)(audit|staging)(_|$)|_(log|history)s?$/.test(snakeCase(table));
