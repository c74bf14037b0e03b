// Runs docs/tutorial.md as its reader would, with this checkout in place of the installed package.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { freePort } from '../harness/embedded-server.js';
import { createDatabase, createFolder, hasProgram, runProgram } from '../harness/fixtures.js';
import { CLI_ARGS } from '../harness/programs.js';

const inCheckout = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const BLOCK = /(?:[Ss]ave\sthis\sas\s`(?<file>[^`]+)`:\n\n)?```(?<kind>\w+)\n(?<text>.*?)```/gs;
const SEPARATOR = '-- the output so far is compared --';

const quoted = (words: string[]) => words.map((word) => `'${word}'`).join(' ');
const PRELUDE = `
  set -e
  trap 'kill $(jobs -p) 2>&- || true' EXIT
  npx() { [ "$1" = pg-gettext ] && ${quoted([process.execPath, ...CLI_ARGS])} "\${@:2}"; }
  node() { exec ${quoted([process.execPath, ...CLI_ARGS.slice(0, -1)])} "$@"; }`;

test.skipIf(!hasProgram('psql') || !hasProgram('curl'))('the tutorial works', async () => {
  const db = await createDatabase();
  const cwd = createFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(inCheckout('node_modules/pg'), join(cwd, 'node_modules/pg'));

  const page = readFileSync(inCheckout('docs/tutorial.md'), 'utf8');
  const [install, ...blocks] = Array.from(
    page.replaceAll('3000', `${await freePort()}`).matchAll(BLOCK),
    ({ groups }) => groups,
  );
  expect(install.text).toMatch(/^npm install .*\nexport DATABASE_URL=.*\n$/);
  const script = blocks.map(({ file, kind, text }) => {
    if (file) return `cat > ${file} <<'END_OF_FILE'\n${text}END_OF_FILE`;
    expect(['sh', 'text']).toContain(kind);
    return kind === 'sh' ? text : `echo '${SEPARATOR}'`;
  });

  const { status, stdout, stderr } = await runProgram(
    'bash',
    ['-c', [PRELUDE, ...script].join('\n')],
    { cwd, env: { DATABASE_URL: db.url, PGCLIENTENCODING: 'UTF8', no_proxy: '127.0.0.1' } },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const printed = stdout.split(SEPARATOR).map((output) => output.split('\n'));
  const promised = blocks.filter(({ kind }) => kind === 'text');
  expect(promised.length).toBeGreaterThan(0);
  for (const [index, { text }] of promised.entries()) {
    expect(printed[index]).toEqual(expect.arrayContaining(text.trim().split('\n')));
  }
});
