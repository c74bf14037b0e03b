import { createRequire } from 'node:module';

export const { version: PACKAGE_VERSION } = createRequire(import.meta.url)(
  'pg-gettext/package.json',
) as { version: string };
