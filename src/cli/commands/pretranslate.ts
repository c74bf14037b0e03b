import { describeEntry } from '../../catalog/formats/entry-set.js';
import type { PretranslateOptions, PretranslateReport } from '../../catalog/pretranslate/index.js';
import { loadConfig } from '../../config/load-config.js';
import { withConnection } from '../../database/connect.js';
import { databaseOption, type Command } from '../options.js';

interface PretranslateArgs {
  database: string | undefined;
  lang: string;
  'dry-run': boolean;
}

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';

/** One line that changes on a terminal, and one for each tenth in a log. */
function progressPrinter(): PretranslateOptions['onProgress'] {
  let printed = -1;
  return ({ done, total }) => {
    const tenth = Math.floor((10 * done) / total);
    if (CLEAR_LINE) process.stderr.write(`${CLEAR_LINE}${done} of ${total}`);
    else if (tenth > printed) console.error(`${done} of ${total}`);
    printed = tenth;
  };
}

function printOutcome(report: PretranslateReport): void {
  const { lang, missing, stored, overtaken, rejected, errors } = report;
  for (const { reason, ...entry } of rejected)
    console.warn(`warning: no draft for ${describeEntry({ ...entry, forms: [] })}. ${reason}`);
  const others = [
    rejected.length > 0 ? `, ${rejected.length} rejected` : '',
    overtaken > 0 ? `, ${overtaken} changed meanwhile` : '',
  ];
  console.log(`${lang}: ${missing} missing, ${stored} stored as fuzzy${others.join('')}`);
  if (errors.length === 0) return;
  throw new Error(
    `The function pretranslate.translate failed: ${[...new Set(errors)].join('; ')}\nWhat is stored stays. Run the command again to go on.`,
  );
}

export const pretranslateCommand: Command<PretranslateArgs> = {
  command: 'pretranslate',
  describe: "Fill what is missing with fuzzy drafts from the config's function",
  builder: (yargs) =>
    yargs.options({
      database: databaseOption,
      lang: { type: 'string', requiresArg: true, demandOption: true, describe: 'The language' },
      'dry-run': {
        type: 'boolean',
        default: false,
        describe: 'Count the characters, but send and store nothing',
      },
    }),
  handler: async ({ config, database, lang, dryRun }) => {
    const { pretranslate } = await import('../../catalog/pretranslate/index.js');
    const { model, file } = await loadConfig(config);
    const engine = model.pretranslate;
    if (!engine) {
      throw new Error(
        `${file} has no "pretranslate". In a .ts or .js config, add pretranslate: { translate: async (texts, { from, to }) => translations }.`,
      );
    }
    const report = await withConnection(database, (client) =>
      pretranslate(client, engine, {
        lang,
        dryRun,
        onProgress: progressPrinter(),
        onRetry: (reason) => console.warn(`${CLEAR_LINE}warning: trying again after: ${reason}`),
      }),
    ).finally(() => process.stderr.write(CLEAR_LINE));
    if (!dryRun) return printOutcome(report);
    const { missing, texts, characters } = report;
    console.log(`${report.lang}: ${missing} missing, ${texts} texts, ${characters} characters`);
    console.log('This was a dry run: nothing is sent or stored.');
  },
};
