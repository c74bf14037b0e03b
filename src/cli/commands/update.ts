import { namesDatabase, type DatabaseArg } from '../../catalog/workflow/named-database.js';
import type { UpdatedFile } from '../../catalog/workflow/update.js';
import { layersOf } from '../../catalog/workflow/layers.js';
import { loadConfig } from '../../config/load-config.js';
import { withConnection } from '../../database/connect.js';
import { databaseOption, type Command } from '../options.js';

interface UpdateArgs {
  catalog: string | undefined;
  database: DatabaseArg;
  check: boolean;
  force: boolean;
}

function counts({ lang, total, translated, fuzzy, obsolete }: UpdatedFile): string {
  if (!lang) return total === 1 ? '1 string' : `${total} strings`;
  return Object.entries({ translated, fuzzy, missing: total - translated - fuzzy, obsolete })
    .flatMap(([name, count], index) => (count > 0 || index === 0 ? `${count} ${name}` : []))
    .join(', ');
}

export const updateCommand: Command<UpdateArgs> = {
  command: 'update [catalog]',
  describe: 'Refresh the .pot and .po files from the sources and the database',
  builder: (yargs) =>
    yargs
      .positional('catalog', { type: 'string', describe: 'The one catalog to refresh' })
      .option('database', { ...databaseOption, describe: 'PostgreSQL URL; --no-database for none' })
      .option('check', {
        type: 'boolean',
        default: false,
        describe: 'Write nothing, and fail if a file is out of date',
      })
      .option('force', {
        type: 'boolean',
        default: false,
        describe: 'Go on even if most translations of a file become obsolete',
      }),
  handler: async ({ config, catalog, database, check, force }) => {
    const { chooseLayers, updateCatalogs } = await import('../../catalog/workflow/update.js');
    const { shown } = await import('../../catalog/workflow/read-layer.js');
    const loaded = await loadConfig(config);
    const wantsDatabase = chooseLayers(layersOf(loaded), catalog).some((layer) => layer.database);
    const connects = wantsDatabase && namesDatabase(database);
    const { files, warnings } = await (connects
      ? withConnection(database, (client) =>
          updateCatalogs(loaded, { catalog, check, force, client }),
        )
      : updateCatalogs(loaded, { catalog, check, force }));

    for (const warning of warnings) console.warn(`warning: ${warning}`);
    if (wantsDatabase && !connects) console.log('No database: the entries from one are kept.');
    for (const file of files) {
      const verb = file.changed ? (check ? 'outdated' : 'wrote') : 'unchanged';
      console.log(`${verb} ${shown(file.path)} (${counts(file)})`);
    }
    if (check && files.some(({ changed }) => changed)) {
      throw new Error('The catalogs are out of date. Run "pg-gettext update".');
    }
  },
};
