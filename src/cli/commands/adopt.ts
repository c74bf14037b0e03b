import type { Progress } from '../../admin/adopt/adopt.js';
import { countOf, describeReport } from '../../admin/adopt/describe-report.js';
import { loadConfig } from '../../config/load-config.js';
import { databaseOption, type Command } from '../options.js';

interface AdoptArgs {
  database: string | undefined;
  'dry-run': boolean | undefined;
}

const QUIET_MS = 2000;

/** A line for each step, and more while one takes long. */
function progressPrinter(): (progress: Progress) => void {
  let printedAt = 0;
  return ({ step, done, total }) => {
    if (done > 0 && Date.now() - printedAt < QUIET_MS) return;
    printedAt = Date.now();
    console.error(`${step} ${done + 1} of ${total}`);
  };
}

export const adoptCommand: Command<AdoptArgs> = {
  command: 'adopt',
  describe: 'Copy in the translations of an old layout, in one transaction',
  builder: (yargs) =>
    yargs.option('database', databaseOption).option('dry-run', {
      type: 'boolean',
      describe: 'Copy, read back, report, and roll it back',
    }),
  handler: async ({ config, database, dryRun }) => {
    const { adopt } = await import('../../admin/adopt/adopt.js');
    const { withConnection } = await import('../../database/connect.js');
    const { model } = await loadConfig(config);
    const report = await withConnection(database, (client) =>
      adopt(client, model, { dryRun, onProgress: progressPrinter() }),
    );
    console.log(describeReport(report));
    if (dryRun) console.log('This was a dry run: nothing is stored.');
    if (countOf(report, 'differs') > 0) {
      throw new Error(
        `Some texts do not read back${dryRun ? '' : '; all others are stored'}. Where one source has ` +
          'several translations, give the column perRow or a context, apply, and adopt again.',
      );
    }
  },
};
