import { loadConfig } from '../../config/load-config.js';
import { withConnection } from '../../database/connect.js';
import { databaseOption, type Command } from '../options.js';

interface PullArgs {
  database: string | undefined;
  lang: string | undefined;
  check: boolean;
  overwrite: boolean;
}

export const pullCommand: Command<PullArgs> = {
  command: 'pull',
  describe: 'Write what was edited in the database into the .po files',
  builder: (yargs) =>
    yargs.options({
      database: databaseOption,
      lang: { type: 'string', requiresArg: true, describe: 'Only these languages, such as de,fr' },
      check: {
        type: 'boolean',
        default: false,
        describe: 'Write nothing, and fail if the files lack an edit',
      },
      overwrite: {
        type: 'boolean',
        default: false,
        describe: "Take the database's text where both sides have changed",
      },
    }),
  handler: async ({ config, database, lang, check, overwrite }) => {
    const { pullCatalogs } = await import('../../catalog/pull/index.js');
    const { describeConflict } = await import('../../catalog/pull/describe-conflict.js');
    const { shown } = await import('../../catalog/workflow/read-layer.js');
    const loaded = await loadConfig(config);
    const { files, conflicts } = await withConnection(database, (client) =>
      pullCatalogs(loaded, client, { languages: lang?.split(','), check, overwrite }),
    );
    for (const { path, pulled } of files) {
      const what = pulled === 0 ? 'the plural rule' : pulled === 1 ? '1 text' : `${pulled} texts`;
      console.log(`${check ? 'outdated' : 'wrote'} ${shown(path)} (${what})`);
    }
    for (const conflict of conflicts) console.error(`conflict: ${describeConflict(conflict)}`);
    if (conflicts.length > 0) {
      throw new Error(`Conflicts, where the files keep their texts: ${conflicts.length}.`);
    }
    if (files.length === 0) console.log('The files have every edit of the database.');
    else if (check) throw new Error('The files lack edits of the database. Run "pg-gettext pull".');
  },
};
