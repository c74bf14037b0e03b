import type { LanguageStatus } from './status.js';

const WIDTH = 24;

/** Whatever is left to do gets a cell, however little it is. */
function bar({ total, translated, inherited, fuzzy, stale }: LanguageStatus): string {
  const cells = (count: number): number => Math.floor((Math.min(count, total) * WIDTH) / total);
  if (total === 0) return '█'.repeat(WIDTH);
  return '█'
    .repeat(cells(translated))
    .padEnd(cells(translated + inherited), '▓')
    .padEnd(cells(translated + inherited + fuzzy + stale), '▒')
    .padEnd(WIDTH, '░');
}

/** A table with a bar for each language. */
export function formatStatus(languages: readonly LanguageStatus[]): string {
  const columns = (['translated', 'fuzzy', 'stale', 'missing', 'inherited'] as const).filter(
    (name) => !['stale', 'inherited'].includes(name) || languages.some((row) => row[name] > 0),
  );
  const langWidth = Math.max(...languages.map(({ lang }) => lang.length));
  const line = (
    lang: string,
    drawn: string,
    percent: string,
    counts: (string | number)[],
  ): string =>
    [
      lang.padEnd(langWidth),
      drawn.padEnd(WIDTH),
      percent.padStart(4),
      ...counts.map((count, index) => String(count).padStart((columns[index]?.length ?? 0) + 1)),
    ].join('  ');
  return [
    line('', '', '', columns),
    ...languages.map((row) => {
      const counts = columns.map((name) => row[name]);
      return line(row.lang, bar(row), `${Math.floor(row.percent)}%`, counts);
    }),
  ].join('\n');
}
