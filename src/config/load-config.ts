import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkConfig, type Model } from '../../generator/index.js';
import { parseJsonConfig } from './json-config.js';

const EXTENSIONS = ['.ts', '.js', '.mjs', '.json'];
const MODULE_EXTENSIONS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];

export interface LoadedConfig {
  model: Model;
  file: string;
  /** Paths in the config are relative to this. */
  folder: string;
}

/** The config in the working folder, if there is one. */
export function findConfigFile(): string | undefined {
  const found = EXTENSIONS.map((extension) => `pg-gettext.config${extension}`).filter(existsSync);
  if (found.length > 1) {
    throw new Error(`Found ${found.join(' and ')}. Remove one, or pick one with --config.`);
  }
  return found[0];
}

async function importConfig(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // The alias lets a config import defineConfig wherever the command is installed.
  const entry = new URL(
    `../../generator/config/schema${extname(import.meta.url)}`,
    import.meta.url,
  );
  const jiti = createJiti(import.meta.url, {
    alias: { 'pg-gettext': fileURLToPath(entry) },
    fsCache: false,
    moduleCache: false,
  });
  try {
    return await jiti.import(resolve(file), { default: true });
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).split(
      '\nRequire stack',
    )[0];
    throw new Error(`Cannot load ${file}: ${reason}`, { cause });
  }
}

async function readConfig(file: string): Promise<unknown> {
  if (!existsSync(file)) throw new Error(`The config ${file} does not exist.`);
  const extension = extname(file).toLowerCase();
  if (extension === '.json') return parseJsonConfig(await readFile(file), file);
  if (MODULE_EXTENSIONS.includes(extension)) return importConfig(file);
  throw new Error(`Cannot load ${file}: a config ends in ${EXTENSIONS.join(', ')}.`);
}

/** Loads and checks `file`, or the config in the working folder. */
export async function loadConfig(
  file: string | undefined = findConfigFile(),
): Promise<LoadedConfig> {
  if (file === undefined) {
    throw new Error(
      `Found no pg-gettext.config${EXTENSIONS.join(', ')} here. Name one with --config, or draft one with "pg-gettext init".`,
    );
  }
  const model = checkConfig(await readConfig(file), file);
  return { model, file, folder: dirname(resolve(file)) };
}
