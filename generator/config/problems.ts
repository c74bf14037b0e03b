export type ConfigPath = readonly PropertyKey[];

export interface ConfigProblem {
  path: ConfigPath;
  /** What is wrong, then how to fix it. */
  message: string;
}

export function formatPath(path: ConfigPath): string {
  const steps = path.map((step) =>
    typeof step === 'string' && /^[\w$]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join('').replace(/^\./, '') || 'the config';
}

export class ConfigError extends Error {
  override readonly name = 'ConfigError';

  constructor(
    readonly problems: readonly ConfigProblem[],
    source = 'The config',
  ) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
    const lines = problems.map(({ path, message }) => `  ${formatPath(path)}: ${message}`);
    super([`${source} has ${count}:`, ...lines].join('\n'));
  }
}

/** A problem for each value that an earlier one repeats. Undefined values are passed over. */
export function duplicates(
  values: readonly (string | undefined)[],
  describe: (index: number, firstIndex: number) => ConfigProblem,
): ConfigProblem[] {
  return values.flatMap((value, index) => {
    const firstIndex = values.indexOf(value);
    return value !== undefined && firstIndex < index ? [describe(index, firstIndex)] : [];
  });
}
