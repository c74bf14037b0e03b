import { cpSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';

const FOLDERS = ['generator', 'src'];
const isSource = (path: string): boolean => /\.tsx?$/.test(path);

/** A folder within the package, so that what is compiled into it finds its dependencies. */
export function cliFolder(): string {
  mkdirSync('.cache', { recursive: true });
  return resolve(mkdtempSync('.cache/cli-'));
}

/** Compiles the command file by file, and returns its path. It starts much faster than under tsx. */
export async function compileCli(outdir: string): Promise<string> {
  const entryPoints = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  ).filter(isSource);
  await build({ entryPoints, outdir, outbase: '.', format: 'esm', target: 'node20' });
  for (const folder of FOLDERS) {
    cpSync(folder, join(outdir, folder), { recursive: true, filter: (path) => !isSource(path) });
  }
  return join(outdir, 'src/cli/main.js');
}
