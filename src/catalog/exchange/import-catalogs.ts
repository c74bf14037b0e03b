import type pg from 'pg';
import { parsePluralForms } from '../../../generator/language/plurals/index.js';
import { missingFeature } from '../../client/missing-feature.js';
import {
  hasFeature,
  pluralFormsOf,
  requireFeature,
  requireUpgraded,
} from '../../database/installed.js';
import { lengthWarnings } from '../checks/length-warnings.js';
import type { Entry } from '../entry.js';
import { isTranslated } from '../formats/entry-set.js';
import { allOrNothing } from './all-or-nothing.js';
import { copyNewKeys } from './copy-keys.js';
import { copyUnlessTaken } from './copy-rows.js';
import { formCountWarnings, isPluralTranslation, sameRule } from './plural-rules.js';
import { readFiles, type CatalogFile, type Incoming, type ReadOptions } from './read-files.js';
import { restoreLineBreaks } from './restore-line-breaks.js';
import { batches, KEY, languagesOf, planWork, ROW_TEXT, TRANSLATION, type Shape } from './rows.js';
import * as sql from './statements.js';

export interface ImportOptions extends ReadOptions {
  /** Does everything, and then takes it back. */
  dryRun?: boolean;
  /** Only fills gaps: no stored text is replaced. */
  keepExisting?: boolean;
  onProgress?: (progress: { step: 'reading' | 'writing'; done: number; total: number }) => void;
  /** Called with the entries to write, once their strings are locked and before a text is written. */
  beforeWriting?: (entries: Entry[], languages: string[]) => Promise<void>;
}

export interface ImportReport {
  languages: string[];
  added: number;
  changed: number;
  skipped: number;
  /** `skipped`, by cause. */
  skippedBecause: {
    unchanged: number;
    /** By `keepExisting`, or because a fuzzy or stale text does not replace a good one. */
    kept: number;
    untranslated: number;
    obsolete: number;
    repeated: number;
    /** A row's text whose row is deleted, or hidden from this role. */
    rowGone: number;
  };
  warnings: string[];
}

const BATCH_ROWS = 20_000;

class Import {
  readonly counts: Record<sql.Outcome, number> = {
    added: 0,
    changed: 0,
    unchanged: 0,
    kept: 0,
    untranslated: 0,
    rowGone: 0,
  };
  private stale = 0;
  private progress = { step: 'writing' as const, done: 0, total: 0 };

  constructor(
    private readonly client: pg.ClientBase,
    private readonly incoming: Incoming,
    private readonly languages: string[],
    private readonly options: ImportOptions,
  ) {}

  async run(): Promise<void> {
    const { client, counts, incoming } = this;
    const { keys, translations, rowTexts, untranslated } = planWork(incoming);
    this.progress.total = keys.length + translations.length + rowTexts.length;
    counts.untranslated = untranslated;

    if (rowTexts.length > 0) await requireFeature(client, 'rows', sql.ROW_TEXTS_NEED);

    await this.lock([...keys, ...rowTexts], languagesOf(translations), rowTexts.length > 0);
    await this.options.beforeWriting?.([...translations, ...rowTexts], this.languages);
    await client.query(sql.DEFER_UNIQUE);
    const remaining = await copyNewKeys(client, keys);
    this.advance(keys.length - remaining.length);
    await this.write(sql.writeKeys, KEY, remaining);
    for (const lang of this.languages) await this.settleRule(lang);
    await this.write(sql.writeTranslations, TRANSLATION, await this.copyFresh(translations));
    await this.write(sql.writeRowTexts, ROW_TEXT, rowTexts);
    await client.query(sql.CHECK_UNIQUE);

    if (translations.some(isPluralTranslation) && !(await hasFeature(client, 'plurals'))) {
      incoming.warnings.push(
        `The plural forms are stored, but ${missingFeature('plurals', 'ngettext()')}`,
      );
    }
    if (this.stale > 0) {
      incoming.warnings.push(
        `Texts of rows whose source has changed since are stored as stale: ${this.stale}.`,
      );
    }
  }

  private readonly advance = (count: number): void => {
    this.progress = { ...this.progress, done: this.progress.done + count };
    this.options.onProgress?.(this.progress);
  };

  private async lock(strings: Entry[], languages: string[], hasRowTexts: boolean): Promise<void> {
    const source = `select * from rows from (json_array_elements_text($1), json_array_elements_text($2))
      as listed (orig, context)`;
    await this.client.query(sql.lockStrings(source, languages, hasRowTexts), [
      JSON.stringify(strings.map(({ orig }) => orig)),
      JSON.stringify(strings.map(({ context }) => context)),
    ]);
  }

  /** One copy for the languages that have no row yet lets the triggers resolve them in bulk. Gives the rest. */
  private async copyFresh(translations: Entry[]): Promise<Entry[]> {
    const { client, progress } = this;
    const { rows } = await client.query('select unnest(i18n.stored_languages()) as lang');
    const stored = new Set(rows.map(({ lang }) => lang));
    const fresh = translations.filter(({ lang }) => !stored.has(lang));
    if (
      !(await copyUnlessTaken(client, 'i18n.i18n_translations', TRANSLATION, fresh, this.advance))
    ) {
      this.progress = progress;
      return translations;
    }
    for (const entry of fresh) this.counts[isTranslated(entry) ? 'added' : 'untranslated']++;
    return translations.filter(({ lang }) => stored.has(lang));
  }

  private async write(statement: sql.Statement, shape: Shape, entries: Entry[]): Promise<void> {
    const columns = Object.entries(shape);
    const types = columns.map(([name, { type }]) => `${name} ${type}`).join(', ');
    const source = `select * from json_to_recordset($1) as incoming (${types})`;
    const text = statement(source, this.options.keepExisting ?? false);
    const toRow = (entry: Entry): object => {
      const row: Record<string, unknown> = {};
      for (const [name, { value }] of columns) row[name] = value(entry);
      return row;
    };
    for (const batch of batches(entries, BATCH_ROWS)) {
      const { rows } = await this.client.query<{
        outcome: sql.Outcome;
        entries: number;
        stale?: number;
      }>(text, [JSON.stringify(batch.map(toRow))]);
      for (const { outcome, entries: count, stale = 0 } of rows) {
        this.counts[outcome] += count;
        this.stale += stale;
      }
      this.advance(batch.length);
    }
  }

  private async ruleInEffect(
    lang: string,
  ): Promise<{ header: string; count: number; used: boolean }> {
    const header = await pluralFormsOf(this.client, lang);
    const { rows } = await this.client.query(
      'select exists (select from i18n.i18n_translations where lang = $1 and plurals is not null) as used',
      [lang],
    );
    return { header, count: parsePluralForms(header).count, used: rows[0].used };
  }

  private async settleRule(lang: string): Promise<void> {
    const { rules, byLanguage, warnings } = this.incoming;
    const rule = rules.byLanguage.get(lang);
    const before = await this.ruleInEffect(lang);
    if (rule)
      await this.client.query(sql.writeRule(lang, rule, this.options.keepExisting ?? false));
    const after = rule ? await this.ruleInEffect(lang) : before;
    if (rule?.needed && before.used && !sameRule(rule.pluralForms, before.header)) {
      const consequence =
        after.header === before.header
          ? 'That rule stays: check the plurals of this file.'
          : 'That rule is replaced: check the plurals that were stored before.';
      warnings.push(
        `${rule.fileName}: its Plural-Forms differ from "${before.header}". ${consequence}`,
      );
    }
    const entries = byLanguage.get(lang);
    for (const warning of entries ? formCountWarnings(entries, after.count) : [])
      warnings.push(warning);
  }
}

/**
 * Loads all of the files or, on any error, nothing. `client` is one connection, not a pool.
 * A file that is broken or ambiguous gives a FileError.
 */
export async function importCatalogs(
  client: pg.ClientBase,
  files: readonly CatalogFile[],
  options: ImportOptions = {},
): Promise<ImportReport> {
  await requireUpgraded(client);
  const { rows } = await client.query('select i18n.source_language() as lang');
  const incoming = await readFiles(files, rows[0].lang, options, (done) =>
    options.onProgress?.({ step: 'reading', done, total: files.length }),
  );
  await restoreLineBreaks(client, incoming);
  for (const warning of await lengthWarnings(client, incoming.byLanguage.values()))
    incoming.warnings.push(warning);
  const languages = [
    ...new Set([...incoming.byLanguage.keys(), ...incoming.rules.byLanguage.keys()]),
  ]
    .filter((lang) => lang !== undefined)
    .sort();
  const run = new Import(client, incoming, languages, options);
  await allOrNothing(client, !options.dryRun, () => run.run());

  const { added, changed, ...notWritten } = run.counts;
  const skippedBecause = {
    ...notWritten,
    obsolete: incoming.obsolete,
    repeated: incoming.repeated,
  };
  const skipped = Object.values(skippedBecause).reduce((sum, count) => sum + count);
  return { languages, added, changed, skipped, skippedBecause, warnings: incoming.warnings };
}
