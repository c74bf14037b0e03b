// Bundles the client of an installed package, and runs the bundles where no package is in reach.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { TestDatabase } from '../tests/harness/database.js';
import { startServer } from '../tests/harness/server.js';

const MOST_BYTES = 60_000;
const CLIENT_FILES = /^<stdin>$|\/dist\/(src\/client|generator\/language)\//;
const OLD_PG = createRequire(import.meta.url).resolve('pg-8.11');

const negotiation = (from: string): string => `
  import { negotiate } from '${from}';
  console.log(negotiate('de-AT,en;q=0.5', ['en', 'de']));`;

const APPLICATION = `
  import pg from 'pg';
  import { _, sqlFunctions, watchTranslations, withLanguage } from 'pg-gettext/client';

  async function main() {
    const pool = new pg.Pool({ connectionString: process.argv[2] });
    const translations = await watchTranslations(pool);
    const translator = translations.translator(translations.negotiate('de-AT'));
    const read = async (client) => [_('day'), await sqlFunctions(client)._('day')];
    const nested = (client) => withLanguage(client, translator, read);
    console.log(...(await withLanguage(pool, 'fr', nested)), 'getTransactionStatus' in pg.Client.prototype);
    await translations.close();
    await pool.end();
  }
  main();`;

/** `project` has the package installed. `folder` is made, and must lie outside of it. */
export async function checkBundles(project: string, folder: string): Promise<void> {
  mkdirSync(folder);

  async function bundle(
    contents: string,
    options: BuildOptions,
  ): Promise<Metafile['outputs'][string] & { run(...args: string[]): Promise<string> }> {
    const outfile = join(folder, options.format === 'cjs' ? 'bundle.cjs' : 'bundle.mjs');
    const { metafile } = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      platform: 'node',
      outfile,
      ...options,
      metafile: true,
    });
    const run = async (...args: string[]): Promise<string> =>
      (await promisify(execFile)(process.execPath, [outfile, ...args])).stdout.trim();
    return { ...Object.values(metafile.outputs)[0]!, run };
  }

  const whole = await bundle(`export * from 'pg-gettext/client';`, {
    format: 'esm',
    external: ['pg'],
  });
  const strangers = Object.keys(whole.inputs).filter((file) => !CLIENT_FILES.test(file));
  assert.deepEqual(strangers, [], 'other code in the client');
  assert.ok(whole.bytes <= MOST_BYTES, `the client has ${whole.bytes} bytes`);
  await whole.run();
  console.log(`pg-gettext/client, minified, without pg: ${whole.bytes} bytes`);

  for (const from of ['pg-gettext/client', 'pg-gettext']) {
    for (const format of ['esm', 'cjs'] as const) {
      const { bytes, run } = await bundle(negotiation(from), { format, logLevel: 'error' });
      assert.equal(await run(), 'de');
      console.log(`negotiate from ${from}, as ${format}: ${bytes} bytes`);
    }
  }

  const server = await startServer();
  try {
    const db = await TestDatabase.create(server.url);
    await db.install();
    await db.owner.run(`select i18n.upd_tx('de', 'day', 'Tag')`);
    const current = await bundle(APPLICATION, { format: 'cjs' });
    assert.equal(await current.run(db.url), 'Tag Tag true');
    const old = await bundle(APPLICATION, { format: 'cjs', alias: { pg: OLD_PG } });
    assert.equal(await old.run(db.url), 'Tag Tag false');
    await db.drop();
    console.log('A bundled application works, also with pg 8.11');
  } finally {
    await server.stop();
  }
}
