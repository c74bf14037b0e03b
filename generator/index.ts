// All that src/ uses of the generator, beside language/.
export { DEFAULT_CATALOG_FOLDER } from './config/catalogs-schema.js';
export { checkConfig } from './config/check-config.js';
export { addedColumns, type Model, type TableModel } from './config/model.js';
export { PACKAGE_VERSION, SCHEMA_VERSION } from './config/package-version.js';
export type { DraftFunction, PretranslateConfig } from './config/pretranslate-schema.js';
export { ConfigError, type ConfigProblem } from './config/problems.js';
export { defineConfig, type Config, type FeatureName, type TableConfig } from './config/schema.js';
export { MAX_NAME_BYTES, badTagMessage } from './config/values.js';
export { CONFIG_MARK } from './features/feature.js';
export {
  describeObjectsQuery,
  lockAndCheckVersion,
  ownObjectsQuery,
  rolesWith,
  type Access,
} from './features/frame/index.js';
export {
  generate,
  generateFromModel,
  isGeneratedFile,
  type GenerateOptions,
  type GeneratedFiles,
} from './generate.js';
export { installDigest, installedRights } from './install-plan.js';
export { installScript, psqlScript } from './scripts.js';
export { paragraphs } from './text/layout.js';
export { INTERNAL_SCHEMA } from './text/names.js';
export { catalogName, commentText, ident, literal, qualified, textArray } from './text/quote.js';
export { sqlFile } from './text/sql-file.js';
