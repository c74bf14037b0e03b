import type pg from 'pg';
import type { PretranslateConfig } from '../../../generator/index.js';
import { isInTransaction } from '../../client/transaction.js';
import { pluralFormsOf, requireInstall } from '../../database/installed.js';
import { requireTag } from '../exchange/require-tag.js';
import { batchesOf, charactersOf, jobsOf, textsOf, type Job } from './batches.js';
import { callEngine, reasonOf, type Retrying } from './call-engine.js';
import { draftForms } from './draft-forms.js';
import { findGaps, storeDrafts, tryStoring, type Draft } from './gaps.js';

export interface PretranslateOptions extends Retrying {
  lang: string;
  /** Counts, and neither calls the function nor stores. */
  dryRun?: boolean;
  onProgress?: (progress: { done: number; total: number }) => void;
}

export interface PretranslateReport {
  lang: string;
  /** The translations that were missing. */
  missing: number;
  /** What the function gets for them, if no call is repeated. */
  texts: number;
  characters: number;
  stored: number;
  /** Translated by a person meanwhile, or of a row that has changed. */
  overtaken: number;
  /** Drafts that would have broken something. */
  rejected: { context: string; orig: string; reason: string }[];
  /** Why batches failed after all their retries. */
  errors: string[];
}

/** One failed batch may hold a text that the engine cannot take. Two in a row mean that it is down. */
const FAILURES_IN_A_ROW = 2;

const sum = (jobs: readonly Job[], count: (job: Job) => number): number =>
  jobs.reduce((total, job) => total + count(job), 0);

async function sourceLanguageFor(db: pg.ClientBase, lang: string): Promise<string> {
  const { rows } = await db.query<{ source: string; reported: string[] }>(
    'select i18n.source_language() as source, array(select i18n.reported_languages() order by 1) as reported',
  );
  const { source = '', reported = [] } = rows[0] ?? {};
  if (reported.includes(lang)) return source;
  throw new Error(
    lang === source
      ? `${lang} is the source language.`
      : `${lang} is not among the database's languages: ${reported.join(', ') || 'none'}. Add it in the editor, or to the config's "languages" and install again.`,
  );
}

/** Stores fuzzy drafts for what is missing. Each batch is committed, so a second run resumes. */
export async function pretranslate(
  db: pg.ClientBase,
  engine: PretranslateConfig,
  options: PretranslateOptions,
): Promise<PretranslateReport> {
  const lang = requireTag(options.lang);
  await requireInstall(db);
  const from = await sourceLanguageFor(db, lang);
  const gaps = await findGaps(db, lang);
  const jobs = jobsOf(gaps);
  const report: PretranslateReport = {
    lang,
    missing: gaps.length,
    texts: sum(jobs, (job) => textsOf(job).length),
    characters: sum(jobs, charactersOf),
    stored: 0,
    overtaken: 0,
    rejected: [],
    errors: [],
  };
  if (options.dryRun || !gaps[0]) return report;
  if (await isInTransaction(db))
    throw new Error('pretranslate commits each batch, so it cannot run within a transaction.');
  await tryStoring(db, lang, gaps[0]);

  const pluralForms = await pluralFormsOf(db, lang);
  let [done, failures] = [0, 0];
  for (const batch of batchesOf(jobs, engine)) {
    const texts = batch.flatMap(textsOf);
    const contexts = batch.flatMap((job) => textsOf(job).map(() => job.gaps[0].context));
    done += sum(batch, (job) => job.gaps.length);
    let answers: string[] = [];
    try {
      if (texts.length > 0)
        answers = [...(await callEngine(engine, { texts, contexts, from, to: lang }, options))];
      failures = 0;
    } catch (error) {
      report.errors.push(reasonOf(error));
      if (++failures === FAILURES_IN_A_ROW) break;
      continue;
    }
    const drafts = batch.flatMap((job): Draft[] => {
      const result = draftForms(job, answers.splice(0, textsOf(job).length), pluralForms);
      if ('forms' in result) return job.gaps.map((gap) => ({ ...gap, ...result }));
      for (const { context, orig, rowRef } of job.gaps)
        report.rejected.push({ context: rowRef ?? context, orig, ...result });
      return [];
    });
    const stored = await storeDrafts(db, lang, drafts);
    report.stored += stored;
    report.overtaken += drafts.length - stored;
    options.onProgress?.({ done, total: gaps.length });
  }
  return report;
}
