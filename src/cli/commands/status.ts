import { normalizeTag } from '../../../generator/language/tags.js';
import { namesDatabase, type DatabaseArg } from '../../catalog/workflow/named-database.js';
import { formatStatus } from '../../catalog/workflow/status-bars.js';
import type { LanguageStatus } from '../../catalog/workflow/status.js';
import { loadConfig } from '../../config/load-config.js';
import { withConnection } from '../../database/connect.js';
import { databaseOption, type Command } from '../options.js';

interface StatusArgs {
  database: DatabaseArg;
  lang: string | undefined;
  json: boolean;
  'fail-under': number | undefined;
}

function pick(all: LanguageStatus[], tags: string): LanguageStatus[] {
  // yargs makes a list of an option that is repeated.
  return String(tags)
    .split(',')
    .map((tag) => {
      const found = all.find(({ lang }) => lang === normalizeTag(tag));
      if (found) return found;
      const known = all.map(({ lang }) => lang).join(', ') || 'none';
      throw new Error(`"${tag}" is not among the languages reported on: ${known}.`);
    });
}

export const statusCommand: Command<StatusArgs> = {
  command: 'status',
  describe: 'Show how much is translated, in the database or else in the catalog files',
  builder: (yargs) =>
    yargs.options({
      database: { ...databaseOption, describe: 'PostgreSQL URL; --no-database counts the files' },
      lang: { type: 'string', requiresArg: true, describe: 'Only these languages, such as de,fr' },
      json: { type: 'boolean', default: false, describe: 'Print JSON' },
      'fail-under': {
        type: 'number',
        requiresArg: true,
        describe: 'Fail if a language is below this percentage',
      },
    }),
  handler: async ({ config, database, lang, json, failUnder = 0 }) => {
    if (!(failUnder >= 0 && failUnder <= 100)) {
      throw new Error('--fail-under takes a percentage from 0 to 100, such as 90.');
    }
    const { catalogFileStatus, catalogStatus, unreportedLanguages } =
      await import('../../catalog/workflow/status.js');
    const connects = namesDatabase(database);
    const { all, others } = connects
      ? await withConnection(database, async (client) => ({
          all: await catalogStatus(client),
          others: await unreportedLanguages(client),
        }))
      : { all: await catalogFileStatus(await loadConfig(config)), others: [] };
    const languages = lang === undefined ? all : pick(all, lang);

    if (json) console.log(JSON.stringify(languages, null, 2));
    else if (!languages[0]) console.log('No language to report on. Add "languages" to the config.');
    else {
      console.log(`Texts in ${connects ? 'the database' : 'the files'}: ${languages[0].total}`);
      console.log(formatStatus(languages));
    }
    if (!json && lang === undefined && others.length > 0) {
      console.log(`Not counted, as the config's "languages" lacks them: ${others.join(', ')}`);
    }
    const below = languages.filter(
      ({ total, translated, inherited }) => (translated + inherited) * 100 < failUnder * total,
    );
    if (below.length > 0) {
      const list = below.map((row) => `${row.lang} (${row.percent}%)`).join(', ');
      throw new Error(`Below ${failUnder}%: ${list}.`);
    }
  },
};
