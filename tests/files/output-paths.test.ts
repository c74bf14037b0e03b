import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { importCommand } from '../../src/cli/commands/import.js';
import { writeWhole } from '../../src/files/write-files.js';
import { writeOutput } from '../../src/files/write-output.js';
import { createFolder, defer } from '../harness/fixtures.js';
import { childEnvironment, CLI_ARGS } from '../harness/programs.js';

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;
let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), 'utf8');

beforeEach(() => void (folder = createFolder({ old: 'old', 'deep/inner/kept': '' })));

test('links stay, and the file at their end is written', async () => {
  fs.symlinkSync('old', at('one'));
  fs.symlinkSync(at('one'), at('two'));
  await writeWhole(at('two'), 'new');
  expect([read('old'), fs.readlinkSync(at('one'))]).toEqual(['new', 'old']);
  expect(fs.readdirSync(folder).sort()).toEqual(['deep', 'old', 'one', 'two']);
});

test('a link to no file makes it, where the system would', async () => {
  fs.symlinkSync('deep/inner', at('short'));
  fs.symlinkSync('short/../made', at('link'));
  await writeWhole(at('link'), 'new');
  expect([read('deep/made'), read('link')]).toEqual(['new', 'new']);
});

test.each([0o600, 0o666, 0o755, 0o444])(
  'mode %d stays, and readers never see half',
  async (mode) => {
    fs.chmodSync(at('old'), mode);
    const reader = fs.openSync(at('old'), 'r');
    defer(() => fs.closeSync(reader));
    await writeWhole(at('old'), 'new');
    expect([read('old'), fs.statSync(at('old')).mode & 0o7777]).toEqual(['new', mode]);
    expect(fs.readFileSync(reader, 'utf8')).toBe('old');
  },
);

test.runIf(isRoot)('the owner and the group stay', async () => {
  fs.chownSync(at('old'), NOBODY, NOBODY - 1);
  await writeWhole(at('old'), 'new');
  expect(fs.statSync(at('old'))).toMatchObject({ uid: NOBODY, gid: NOBODY - 1 });
});

test.runIf(isRoot).each([
  ['of another owner', 0o777],
  ['in a closed folder', 0o755],
])('a writable file %s is written in place', async (_, folderMode) => {
  fs.chmodSync(folder, folderMode);
  fs.chmodSync(at('old'), 0o666);
  process.seteuid(NOBODY);
  await writeWhole(at('old'), 'new').finally(() => process.seteuid(0));
  expect([read('old'), fs.statSync(at('old')).uid]).toEqual(['new', 0]);
  expect(fs.readdirSync(folder).sort()).toEqual(['deep', 'old']);
});

test('all names of a file get the content', async () => {
  fs.linkSync(at('old'), at('twin'));
  await writeWhole(at('twin'), 'new');
  expect(read('old')).toBe('new');
});

test('a name of the greatest length works', async () => {
  await writeWhole(at('n'.repeat(255)), 'new');
  expect(read('n'.repeat(255))).toBe('new');
});

test('a FIFO is written to, and its reader may leave early', async () => {
  execFileSync('mkfifo', [at('fifo')]);
  fs.symlinkSync('fifo', at('link'));
  const [text] = await Promise.all([
    fs.promises.readFile(at('fifo'), 'utf8'),
    writeWhole(at('link'), 'new'),
  ]);
  expect([text, fs.statSync(at('fifo')).isFIFO()]).toEqual(['new', true]);

  const leaving = fs.promises.open(at('fifo')).then((reader) => reader.close());
  await expect(writeOutput(at('fifo'), 'x'.repeat(2 ** 21))).resolves.toBeUndefined();
  await leaving;
});

test.each([
  ['deep', 'EISDIR'],
  ['old/below', 'ENOTDIR'],
  ['loop', 'ELOOP'],
])('%s cannot be written, and the error names it', async (name, code) => {
  fs.symlinkSync('loop', at('loop'));
  await expect(writeWhole(at(name), 'new')).rejects.toThrow(
    new RegExp(`^Cannot write ${at(name)}: .+ \\(${code}\\)`),
  );
});

test('--sql does not overwrite its input through a link', async () => {
  fs.symlinkSync('old', at('link'));
  await expect(importCommand.handler({ files: [at('old')], sql: at('link') })).rejects.toThrow(
    'would overwrite',
  );
  expect(read('old')).toBe('old');
});

function importInto(out: string, stdout: 'pipe' | number) {
  const texts = Array.from({ length: 500 }, (_, n) => [`text ${n}`, 'Text'.repeat(500)]);
  fs.writeFileSync(at('de.json'), JSON.stringify(Object.fromEntries(texts)));
  const child = spawn(process.execPath, [...CLI_ARGS, 'import', 'de.json', '--sql', out], {
    cwd: folder,
    env: childEnvironment({}),
    stdio: ['ignore', stdout, 'pipe'],
  });
  child.stdout?.once('data', () => child.stdout.destroy());
  return Promise.all([once(child, 'exit'), child.stderr.toArray()]).then(([[status], errors]) => ({
    status,
    stderr: errors.join(''),
  }));
}

test('a reader of standard output may leave early', async () => {
  expect(await importInto('-', 'pipe')).toEqual({ status: 0, stderr: '' });
});

test('a path to standard output is appended to as the shell asked, with no report', async () => {
  const appending = fs.openSync(at('old'), 'a');
  defer(() => fs.closeSync(appending));
  expect(await importInto('old', appending)).toEqual({ status: 0, stderr: '' });
  expect(read('old')).toMatch(/^old--.*text 499/s);
  expect(read('old')).not.toContain('wrote old');
});
