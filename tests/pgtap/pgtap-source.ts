import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Session } from '../harness/database.js';

const BLOCK = 512;

/** pgTAP as plain SQL, for servers that lack the extension. A PGlite package ships it in a tar file. */
function pgTapSql(): string {
  const folder = dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite-pgtap'));
  const archive = gunzipSync(readFileSync(join(folder, 'pgtap.tar.gz')));
  for (let at = 0; at < archive.length;) {
    const name = archive.toString('latin1', at, at + 100).split('\0')[0];
    const size = parseInt(archive.toString('latin1', at + 124, at + 136), 8);
    at += BLOCK;
    if (name?.endsWith('/pgtap.sql')) return archive.toString('utf8', at, at + size);
    at += Math.ceil(size / BLOCK) * BLOCK;
  }
  throw new Error(`${folder}/pgtap.tar.gz holds no pgtap.sql.`);
}

export async function installPgTap(admin: Session): Promise<void> {
  const packaged = await admin.value(
    `select true from pg_available_extensions where name = 'pgtap'`,
  );
  await admin.run(packaged ? 'create extension pgtap' : pgTapSql());
}
