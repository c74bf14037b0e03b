import type { Entry } from '../entry.js';
import { checkTranslation, type CheckRules } from './check-translation.js';
import { failureLine } from './describe-failure.js';
import type { CheckName } from './failure.js';

export interface ReportedFailure {
  lang: string;
  /** For a row's own text, its `row_ref`. */
  context: string;
  orig: string;
  /** The plural form, from 0. */
  form: number;
  trans: string;
  check: CheckName;
  message: string;
  file?: string;
  line?: number;
}

export interface CheckReport {
  /** How many finished translations were looked at. */
  checked: number;
  failures: ReportedFailure[];
  /** What could not be checked. */
  warnings: string[];
}

export const emptyReport = (): CheckReport => ({ checked: 0, failures: [], warnings: [] });

export function checkInto(
  report: CheckReport,
  entry: Entry,
  rules: CheckRules,
  where: Pick<ReportedFailure, 'lang' | 'file'>,
): void {
  const { context, orig, forms, line } = entry;
  if (entry.fuzzy || entry.obsolete || !forms.some(Boolean)) return;
  report.checked++;
  for (const failure of checkTranslation({ ...entry, lang: where.lang }, rules)) {
    const { check, form } = failure;
    const [trans, message] = [forms[form] ?? '', failureLine(entry, failure)];
    report.failures.push({ ...where, line, context, orig, form, trans, check, message });
  }
}
