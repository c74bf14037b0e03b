import type { Changes } from '../../admin/apply/apply.js';
import { isInOwnSchema } from '../../admin/installed-objects.js';
import type { Script } from '../../admin/apply/describe-failure.js';
import { loadConfig, type LoadedConfig } from '../../config/load-config.js';
import { databaseOption, type Command } from '../options.js';

interface ApplyArgs {
  database: string | undefined;
  'dry-run': boolean | undefined;
  catalogs: boolean | undefined;
}

function report({ created, changed, dropped }: Changes, dryRun: boolean): string[] {
  const isFirst = created.includes('table i18n.i18n_translations');
  const outside = created.filter((object) => !isInOwnSchema(object));
  const list = (verb: string, objects: string[]): string[] =>
    objects.map((object) => `${verb} ${object}`);
  const lines = [
    ...list(dryRun ? 'would set up' : 'set up', isFirst ? ['schema i18n'] : []),
    ...list(dryRun ? 'would create' : 'created', isFirst ? outside : created),
    ...list(dryRun ? 'would change' : 'changed', changed),
    ...list(dryRun ? 'would drop' : 'dropped', dropped),
  ];
  return [
    ...(lines.length > 0 ? lines : ['every definition was up to date']),
    dryRun ? 'The install ran and was rolled back. Nothing was changed.' : 'Installed.',
  ];
}

async function compiledCatalogs(config: LoadedConfig): Promise<Script> {
  const { compileCatalogs } = await import('../../catalog/workflow/compile.js');
  const file = 'translations-migration.sql';
  const warn = (text: string): void => console.warn(`warning: ${text}`);
  return { file, sql: (await compileCatalogs(config, { warn }))[file] };
}

export const applyCommand: Command<ApplyArgs> = {
  command: 'apply',
  describe: 'Run the install on a database, in one transaction',
  builder: (yargs) =>
    yargs
      .option('database', databaseOption)
      .option('dry-run', {
        type: 'boolean',
        describe: 'Run it, list what it changes, and roll it back',
      })
      .option('catalogs', { type: 'boolean', describe: 'Also compile and load the catalogs' }),
  handler: async ({ config, database, catalogs, dryRun = false }) => {
    const { apply } = await import('../../admin/apply/apply.js');
    const { withConnection } = await import('../../database/connect.js');
    const loaded = await loadConfig(config);
    const afterwards = catalogs ? [await compiledCatalogs(loaded)] : [];
    const changes = await withConnection(database, (client) => {
      client.on('notice', ({ message, code }) => {
        // Neither "does not exist, skipping" nor "already exists", which has other codes, is news.
        if (message?.endsWith(', skipping')) return;
        if (code === '00000' || code?.startsWith('01')) console.error(`note: ${message}`);
      });
      return apply(client, loaded.model, { dryRun, afterwards });
    });
    console.log(report(changes, dryRun).join('\n'));
  },
};
