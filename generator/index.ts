// All that src/ uses of the generator, beside language/.
export { DEFAULT_CATALOG_FOLDER } from './config/catalogs-schema.js';
export { checkConfig } from './config/check-config.js';
export { type Model, type TableModel } from './config/model.js';
export type { DraftFunction, PretranslateConfig } from './config/pretranslate-schema.js';
export { ConfigError, type ConfigProblem } from './config/problems.js';
export { defineConfig, type Config, type FeatureName, type TableConfig } from './config/schema.js';
export { MAX_NAME_BYTES, badTagMessage } from './config/values.js';
export { PACKAGE_VERSION } from './config/package-version.js';
export {
  generate,
  generateFromModel,
  type GenerateOptions,
  type GeneratedFiles,
} from './generate.js';
export { installSections } from './install-plan.js';
export { installScript, psqlScript } from './scripts.js';
export { installDigest } from './features/frame/fingerprint.js';
export { lockAndCheckVersion } from './features/frame/preflight.js';
export {
  CONFIG_MARK,
  isRoutine,
  objectName,
  type Access,
  type DbObject,
} from './features/feature.js';
export { SCHEMA_VERSION } from './steps/index.js';
export { paragraphs } from './text/layout.js';
export { catalogName, commentText, ident, literal, qualified, textArray } from './text/quote.js';
export { sqlFile } from './text/sql-file.js';
export { INTERNAL_SCHEMA } from './text/names.js';
