export const figure = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 0.1 ? 3 : 2);

export const ratio = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)}×`;

/** Prints a Markdown table under a heading. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

export interface Outcome {
  what: string;
  measured: number;
  atMost: number;
}

export function printOutcomes(outcomes: Outcome[]): void {
  const rows = outcomes.map(({ what, measured, atMost }) => [
    what,
    `≤ ${atMost}`,
    ratio(measured),
    measured <= atMost ? 'met' : '**missed**',
  ]);
  printTable('Targets', ['', 'target', 'measured', ''], rows);
}
