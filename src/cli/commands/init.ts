import { createInterface } from 'node:readline/promises';
import type { Draft } from '../../admin/init/draft.js';
import { describeCandidate } from '../../admin/init/questions.js';
import { findConfigFile } from '../../config/load-config.js';
import { databaseOption, type Command } from '../options.js';

interface InitArgs {
  database: string | undefined;
  schema: string[] | undefined;
  force: boolean | undefined;
  yes: boolean | undefined;
}

async function askOnTerminal(question: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new AbortController();
  terminal.once('close', () => closed.abort());
  try {
    return await terminal.question(question, { signal: closed.signal });
  } catch (cause) {
    throw new Error('Stopped. Nothing was written.', { cause });
  } finally {
    terminal.close();
  }
}

function summary(file: string, { candidates, notes }: Draft): string {
  const lines = candidates.map((candidate) => {
    const table = describeCandidate(candidate);
    if (candidate.doubt) return `left out ${table}: ${candidate.doubt}`;
    return [`declared ${table}`, ...candidate.remarks].join('\n  ');
  });
  const isMovingIn = candidates.some(({ doubt, remarks }) => !doubt && remarks.length > 0);
  return [
    ...(lines.length + notes.length > 0
      ? lines.sort()
      : ['found no table with text that you could give a view']),
    ...notes,
    `wrote ${file}. Check it, then run "pg-gettext apply" or "pg-gettext generate".`,
    ...(isMovingIn ? ['After that, "pg-gettext adopt" copies the translations in.'] : []),
  ].join('\n');
}

export const initCommand: Command<InitArgs> = {
  command: 'init',
  describe: 'Draft a config from the tables of a database',
  builder: (yargs) =>
    yargs
      .option('database', databaseOption)
      .option('schema', {
        type: 'string',
        array: true,
        requiresArg: true,
        describe: 'Look only in these schemas',
      })
      .option('force', { type: 'boolean', describe: 'Replace an existing config' })
      .option('yes', { type: 'boolean', describe: 'Ask nothing, even on a terminal' }),
  handler: async ({ config, database, schema: schemas, force, yes }) => {
    const { init } = await import('../../admin/init/init.js');
    const { withConnection } = await import('../../database/connect.js');
    const file = config ?? findConfigFile() ?? 'pg-gettext.config.ts';
    const ask = !yes && process.stdin.isTTY && process.stdout.isTTY ? askOnTerminal : undefined;
    const draft = await withConnection(database, (client) =>
      init(client, { file, schemas, force, ask }),
    );
    console.log(summary(file, draft));
  },
};
