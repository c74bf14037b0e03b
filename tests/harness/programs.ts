import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Node's arguments to run the command from its source. */
export const CLI_ARGS = [
  '--import',
  pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href,
  fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url)),
];

/** A child reaches no database but the one that its test names. */
export function childEnvironment(env: RunOptions['env']): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PG[A-Z]|DATABASE_URL$)/.test(name),
  );
  const tsconfig = fileURLToPath(new URL('../../tsconfig.json', import.meta.url));
  return {
    ...Object.fromEntries(inherited),
    PGHOST: '/nonexistent',
    TSX_TSCONFIG_PATH: tsconfig,
    ...env,
  };
}

export function runProgram(
  program: string,
  args: string[],
  { cwd, env }: RunOptions = {},
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: childEnvironment(env), maxBuffer: 2 ** 28 };
    execFile(program, args, options, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(error);
      else resolve({ status: Number(error?.code ?? 0), stdout, stderr });
    }).stdin?.end();
  });
}

/** Under vitest, the command has been compiled once for all tests. */
export function runCli(args: string[], options?: RunOptions): Promise<Outcome> {
  const compiled = process.env.TEST_COMPILED_CLI;
  return runProgram(process.execPath, [...(compiled ? [compiled] : CLI_ARGS), ...args], options);
}

/** For `test.skipIf`. With REQUIRE_TOOLS set, as in .ci/run, a missing tool fails instead. */
export function available(tool: string, found: boolean): boolean {
  if (found) return true;
  if (process.env.REQUIRE_TOOLS) throw new Error(`${tool} is missing, and REQUIRE_TOOLS is set.`);
  console.warn(`Skipped the tests that need ${tool}: it is not installed.`);
  return false;
}

export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

export function hasProgram(name: string): boolean {
  return available(name, findProgram(name) !== undefined);
}
