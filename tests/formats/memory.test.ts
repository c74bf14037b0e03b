import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder, runProgram } from '../harness/fixtures.js';

const many = (count, row) => Array.from({ length: count }, (_, n) => row(n)).join('');

const READ_EACH = `
  const { readFiles } = await import('./src/catalog/exchange/read-files.ts');
  for (const path of process.argv.slice(1)) {
    const read = readFiles([path], 'en', { lang: 'de' });
    console.log(await read.then(() => 'read', ({ message }) => message));
  }`;

test('under a small heap, a file that does not fit is refused and one that fits is read', async () => {
  const files = {
    'large.csv': `orig,trans\n${many(600_000, (n) => `a${n},b\n`)}`,
    'large.po': many(600_000, (n) => `msgid "a${n}"\nmsgstr "b"\n`),
    'large.json': `{${many(600_000, (n) => `"a${n}":"b",`)}}`,
    'large.xlf': `<xliff><file><trans-unit><source>${'<x/>'.repeat(1_000_000)}`,
    'small.csv': `orig,trans\n${many(20_000, (n) => `a${n},b\n`)}`,
  };
  const folder = createFolder(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const args = [
    '--max-old-space-size=80',
    '--import',
    'tsx',
    '--input-type=module',
    '-e',
    READ_EACH,
  ];
  const { status, stdout } = await runProgram(process.execPath, [...args, ...paths]);
  expect(status).toBe(0);
  expect(stdout.trim().split('\n')).toEqual([
    ...Array(4).fill(expect.stringMatching(/large\.\w+: this is too large for the memory/)),
    'read',
  ]);
});
