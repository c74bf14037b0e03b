export {
  ConfigError,
  type ConfigProblem,
  defineConfig,
  type Config,
  type DraftFunction,
  type TableConfig,
  generate,
  type GeneratedFiles,
  type GenerateOptions,
  SCHEMA_VERSION,
} from '../generator/index.js';
export { normalizeTag } from '../generator/language/tags.js';
export { checkDatabase } from './catalog/checks/database.js';
export { checkCatalogs } from './catalog/checks/files.js';
export { checkTranslation, failureText } from './catalog/checks/index.js';
export * from './catalog/exchange/index.js';
export * from './catalog/pretranslate/index.js';
export * from './catalog/pull/index.js';
export * from './catalog/workflow/index.js';
export * from './client/index.js';
export { translationsFromCatalogs, translationsFromFiles } from './catalog/load-translations.js';
export { loadConfig, type LoadedConfig } from './config/load-config.js';
