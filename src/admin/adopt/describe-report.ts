import { excerpt } from '../../catalog/formats/file-error.js';
import type { AdoptReport, ColumnReport, Example } from './adopt.js';

const COUNTS: Record<keyof ColumnReport['counts'], string> = {
  copied: 'copied',
  present: 'there already',
  source: 'the source itself',
  blank: 'skipped as blank',
  sourceless: 'skipped for want of a source text',
  kept: 'skipped for another text that is stored',
  differs: 'differ in the view',
};

const EXAMPLES: Record<keyof ColumnReport['examples'], string> = {
  sourceless: 'no source text',
  kept: 'another text is stored',
  differs: 'differs',
};

function quoted(text: string | null): string {
  return text === null ? 'null' : excerpt(text);
}

function describeExample({ row, lang, orig, trans, shown }: Example): string {
  const instead = shown ? `, but the view gives ${quoted(shown)}` : '';
  return `${row === null ? '' : `${row}, `}${quoted(orig)} in ${lang} is ${quoted(trans)}${instead}`;
}

function describeColumn({ column, holder, languages, counts, examples }: ColumnReport): string[] {
  const figures = (Object.keys(COUNTS) as (keyof typeof COUNTS)[])
    .filter((outcome) => outcome === 'copied' || counts[outcome] > 0)
    .map((outcome) => `${counts[outcome]} ${COUNTS[outcome]}`);
  return [
    `${column} from ${holder} (${languages.join(', ')}): ${figures.join(', ')}`,
    ...(Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]).flatMap((kind) => {
      const more = counts[kind] - examples[kind].length;
      const lines = [
        ...examples[kind].map(describeExample),
        ...(more > 0 ? [`and ${more} more`] : []),
      ];
      return lines.map((line) => `  ${EXAMPLES[kind]}: ${line}`);
    }),
  ];
}

export const countOf = ({ columns }: AdoptReport, ...outcomes: (keyof typeof COUNTS)[]): number =>
  columns
    .flatMap(({ counts }) => outcomes.map((outcome) => counts[outcome]))
    .reduce((a, b) => a + b, 0);

export function describeReport(report: AdoptReport): string {
  const { columns, notes } = report;
  const [read, differs] = [
    countOf(report, 'copied', 'present', 'source'),
    countOf(report, 'differs'),
  ];
  const verdict =
    columns.length === 0
      ? 'Found no translations to copy.'
      : `Read ${read} texts back through the views: ${differs === 0 ? 'all are as before' : `${differs} differ`}.`;
  return [...columns.flatMap(describeColumn), ...notes, verdict].join('\n');
}
