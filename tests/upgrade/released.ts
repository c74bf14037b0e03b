// The released commit, taken from the project's history, to run beside the present code.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { available } from '../harness/programs.js';

const COMMIT = '78d5489';
const FOLDER = resolve('.cache', `released-${COMMIT}`);

function unpack() {
  const archive = spawnSync(
    'git',
    ['archive', COMMIT, 'package.json', 'tsconfig.json', 'generator', 'src'],
    { maxBuffer: 2 ** 26 },
  );
  if (archive.status !== 0) return false;
  mkdirSync('.cache', { recursive: true });
  const draft = mkdtempSync(`${FOLDER}-`);
  spawnSync('tar', ['-x', '-C', draft], { input: archive.stdout });
  if (existsSync(FOLDER)) rmSync(draft, { recursive: true });
  else renameSync(draft, FOLDER);
  return true;
}

/** For `test.skipIf`. */
export const hasReleased = () =>
  available(`commit ${COMMIT} in git's history`, existsSync(FOLDER) || unpack());

export const importReleased = () => import(/* @vite-ignore */ `${FOLDER}/src/index.ts`);
