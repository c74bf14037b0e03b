export { ConfigError, type ConfigProblem } from '../generator/config/problems.js';
export { defineConfig, type Config, type TableConfig } from '../generator/config/schema.js';
export { generate, type GeneratedFiles, type GenerateOptions } from '../generator/generate.js';
export { normalizeTag } from '../generator/language/tags.js';
export { SCHEMA_VERSION } from '../generator/sections/storage.js';
export * from './catalog/exchange/index.js';
export * from './catalog/workflow/index.js';
export * from './client/index.js';
export { loadConfig, type LoadedConfig } from './config/load-config.js';
