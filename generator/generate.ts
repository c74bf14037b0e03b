import { checkConfig } from './config/check-config.js';
import type { Model } from './config/model.js';
import type { Config } from './config/schema.js';
import { extensionFiles } from './features/extension/index.js';
import { isTestFile, testFiles } from './features/tests/index.js';
import { extensionSections } from './install-plan.js';
import {
  installScript,
  migrationScript,
  partFiles,
  renderSections,
  uninstallScript,
} from './scripts.js';
import { hasSqlFile, sqlFile } from './text/sql-file.js';
import { typeDeclarations } from './type-declarations.js';

export interface GenerateOptions {
  /** Also write the core as a PostgreSQL extension, in `extension/`. */
  extension?: boolean;
  /** Also write `types.ts`, with the languages and each view's translated columns. */
  types?: boolean;
  /** Also write pgTAP files that check the installed views, in `tests/`. */
  tests?: boolean;
}

/** Contents by path within the output folder. `parts/` has install.sql again, file by file. */
export interface GeneratedFiles {
  /** Everything, for `psql -f`. */
  'install.sql': string;
  /** The same without psql commands or transaction control. */
  'migration.sql': string;
  'uninstall.sql': string;
  [path: string]: string;
}

export function generateFromModel(model: Model, options: GenerateOptions = {}): GeneratedFiles {
  return {
    'install.sql': installScript(model),
    'migration.sql': migrationScript(model),
    'uninstall.sql': uninstallScript(model),
    ...partFiles(model),
    ...(options.types && { 'types.ts': typeDeclarations(model) }),
    ...(options.tests && testFiles(model)),
    ...(options.extension && extensionFiles(renderSections(extensionSections(model)))),
  };
}

/** The same config gives the same bytes. Throws a `ConfigError` that lists every problem. */
export function generate(config: Config, options?: GenerateOptions): GeneratedFiles {
  return generateFromModel(checkConfig(config), options);
}

function isPartFile(path: string, content: string): boolean {
  const about = `${/^parts\/([a-z-]+)\.sql$/.exec(path)?.[1]}/about`;
  if (!hasSqlFile(about)) return false;
  return content.split(/\r?\n/, 1)[0] === sqlFile(about).split('\n', 1)[0];
}

/** Whether a file of `parts/` or `tests/` was generated, for any config: by its name and its first line. */
export function isGeneratedFile(path: string, content: string): boolean {
  return isPartFile(path, content) || isTestFile(path, content);
}
