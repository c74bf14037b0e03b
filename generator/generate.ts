import { checkConfig } from './config/check-config.js';
import type { Model } from './config/model.js';
import type { Config } from './config/schema.js';
import { installScript, migrationScript, uninstallScript } from './scripts.js';

/** Contents by path within the output folder. */
export interface GeneratedFiles {
  /** Everything, for `psql -f`. */
  'install.sql': string;
  /** The same without psql commands or transaction control. */
  'migration.sql': string;
  'uninstall.sql': string;
  [path: string]: string;
}

export function generateFromModel(model: Model): GeneratedFiles {
  return {
    'install.sql': installScript(model),
    'migration.sql': migrationScript(model),
    'uninstall.sql': uninstallScript(model),
  };
}

/** The same config gives the same bytes. Throws a `ConfigError` that lists every problem. */
export function generate(config: Config): GeneratedFiles {
  return generateFromModel(checkConfig(config));
}
