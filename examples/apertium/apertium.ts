// Drafts from Apertium, which runs on this machine: apt install apertium apertium-eng-spa
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { DraftFunction } from 'pg-gettext';

const PAIRS: Record<string, string> = { 'en es': 'eng-spa', 'es en': 'spa-eng' };

export const apertium: DraftFunction = async (texts, { from, to, signal }) => {
  const pair = PAIRS[[from, to].map((tag) => tag.split('_')[0]).join(' ')];
  if (!pair) throw new Error(`Apertium is not set up to translate ${from} into ${to}.`);
  // Apertium opens /dev/stdin, which it cannot do with the socket that Node gives it. cat makes a pipe.
  const command = `cat | apertium -u -f html-noent ${pair}`;
  const running = promisify(execFile)('sh', ['-c', command], { signal });
  // A paragraph for each text keeps their words apart.
  running.child.stdin?.on('error', () => {}).end(texts.map((text) => `<p>${text}</p>\n`).join(''));
  const { stdout } = await running;
  return [...stdout.matchAll(/<p>(.*?)<\/p>/gs)].map(([, text = '']) => text.replace(/ +/g, ' '));
};
