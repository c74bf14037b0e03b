import { createRequire } from 'node:module';

export const { version: PACKAGE_VERSION } = createRequire(import.meta.url)(
  'pg-gettext/package.json',
) as { version: string };

/** The number of folders in generator/steps/. A released step never changes. */
export const SCHEMA_VERSION = 2;
