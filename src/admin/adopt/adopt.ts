import type { ClientBase } from 'pg';
import { qualified, type Model } from '../../../generator/index.js';
import { allOrNothing } from '../../catalog/exchange/all-or-nothing.js';
import { CHECK_UNIQUE, DEFER_UNIQUE, lockStrings } from '../../catalog/exchange/statements.js';
import { isBookkeeping } from '../init/doubts.js';
import { shownName } from '../init/names.js';
import { readTables } from '../init/survey.js';
import { queryValue } from '../installed-objects.js';
import { findLayouts } from './layouts/find-layouts.js';
import { declarationOf, planMoves, type Move } from './plan.js';
import * as sql from './statements.js';

export interface Progress {
  step: 'reading' | 'writing' | 'reading back';
  done: number;
  total: number;
}

export interface AdoptOptions {
  /** Does everything, and then takes it back. */
  dryRun?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface Example {
  /** The row's key, if the table has one. */
  row: string | null;
  lang: string;
  orig: string | null;
  trans: string;
  /** What the view gives instead. */
  shown?: string | null;
}

export interface ColumnReport {
  /** As in `public.product.name`. */
  column: string;
  holder: string;
  languages: string[];
  /** Each old text counts once. One that does not read back counts under `differs` too. */
  counts: Record<sql.Outcome | 'differs', number>;
  examples: Record<'kept' | 'sourceless' | 'differs', Example[]>;
}

export interface AdoptReport {
  columns: ColumnReport[];
  /** What else was not copied, and what to do about it. */
  notes: string[];
}

const languagesOf = (moves: Move[]): string[] => [
  ...new Set(moves.flatMap(({ places }) => places.map(({ lang }) => lang))),
];

async function requireViews(client: ClientBase, { tables }: Model): Promise<void> {
  const { rows } = await client.query<{ view: string }>(
    `select view from unnest($1::text[], $2::text[]) as declared (view, name)
    where not exists (select from pg_attribute where attrelid = to_regclass(view) and attname = name)`,
    [
      tables.flatMap(({ schema, view, translate }) => translate.map(() => qualified(schema, view))),
      tables.flatMap(({ translate }) => translate.map(({ as }) => as)),
    ],
  );
  if (rows[0]) {
    throw new Error(
      `The view ${rows[0].view} is missing, or older than the config. Run "pg-gettext apply" first.`,
    );
  }
}

/** Hidden rows would be left behind without a word. */
async function requireAllRows(client: ClientBase, moves: Move[]): Promise<void> {
  for (const table of moves.flatMap(({ layout }) =>
    [layout.table, layout.sideTable ?? []].flat(),
  )) {
    if (await queryValue(client, `select row_security_active(${table.id}::oid)`)) {
      throw new Error(
        `Row-level security may hide rows of ${shownName(table)} from this role. Adopt as a role that it does not apply to.`,
      );
    }
  }
}

async function copyTexts(
  client: ClientBase,
  moves: Move[],
  { onProgress }: AdoptOptions,
): Promise<void> {
  await client.query(sql.CREATE_OLD_TEXTS);
  for (const [place, move] of moves.entries()) {
    onProgress?.({ step: 'reading', done: place, total: moves.length });
    await client.query(sql.readOldTexts(move, place));
  }
  const hasRowTexts = moves.some(({ column }) => column.perRow);
  const languages = languagesOf(moves);
  await client.query(lockStrings(sql.OLD_STRINGS, languages, hasRowTexts));
  await client.query(DEFER_UNIQUE);
  await client.query(sql.judge(hasRowTexts));
  await client.query('select i18n.collect()');

  for (const [done, lang] of languages.entries()) {
    onProgress?.({ step: 'writing', done, total: languages.length });
    await client.query(sql.WRITE_CATALOG, [lang]);
    if (hasRowTexts) await client.query(sql.WRITE_ROW_TEXTS, [lang]);
  }
  await client.query(CHECK_UNIQUE);
}

async function readBack(
  client: ClientBase,
  moves: Move[],
  { onProgress }: AdoptOptions,
): Promise<ColumnReport[]> {
  type Count = { move: number; outcome: sql.Outcome; texts: number };
  const outcomes = (await client.query<Count>(sql.COUNT_OUTCOMES)).rows;
  const total = moves.flatMap((move) => languagesOf([move])).length;
  const reports: ColumnReport[] = [];
  let done = 0;

  for (const [place, move] of moves.entries()) {
    const report: ColumnReport = {
      column: `${shownName(move.table)}.${move.column.column}`,
      holder: move.layout.holder,
      languages: languagesOf([move]),
      counts: { copied: 0, present: 0, kept: 0, source: 0, blank: 0, sourceless: 0, differs: 0 },
      examples: { kept: [], sourceless: [], differs: [] },
    };
    for (const { outcome, texts } of outcomes.filter(({ move }) => move === place)) {
      report.counts[outcome] = texts;
      if (outcome !== 'kept' && outcome !== 'sourceless') continue;
      report.examples[outcome] = (
        await client.query(sql.EXAMPLES_OF_OUTCOME, [place, outcome])
      ).rows;
    }
    for (const lang of report.languages) {
      onProgress?.({ step: 'reading back', done: done++, total });
      await client.query(`select set_config('i18n.lang', $1, true)`, [lang]);
      const { rows } = await client.query<Example & { texts: number }>(sql.findDifferences(move), [
        place,
        lang,
      ]);
      report.counts.differs += rows[0]?.texts ?? 0;
      report.examples.differs.push(...rows);
    }
    reports.push(report);
  }
  return reports;
}

/** Copies the translations of the old layouts, all or none. It writes none of the user's tables. */
export async function adopt(
  client: ClientBase,
  model: Model,
  options: AdoptOptions = {},
): Promise<AdoptReport> {
  return allOrNothing(client, !options.dryRun, async () => {
    await client.query('set local search_path = pg_catalog, pg_temp; set local jit = off');
    await requireViews(client, model);
    const layouts = await findLayouts(
      client,
      await readTables(client),
      (table) => declarationOf(model, table).length > 0 || (table.usable && !isBookkeeping(table)),
    );
    const { moves, notes } = planMoves(layouts, model);
    if (moves.length === 0) return { columns: [], notes };

    await requireAllRows(client, moves);
    await copyTexts(client, moves, options);
    const columns = await readBack(client, moves, options);
    await client.query('drop table pg_temp.judged');
    return { columns, notes };
  });
}
