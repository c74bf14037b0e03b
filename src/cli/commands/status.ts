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
  unused: boolean | undefined;
  retire: boolean | undefined;
  similar: boolean | undefined;
}

const COUNTING = ['lang', 'fail-under'];
const UNTRACED =
  'A call of i18n() leaves no trace, so a string that only such a call registers counts as unused.';

async function listSources({
  database,
  json,
  retire,
  similar,
}: Pick<StatusArgs, 'database' | 'json' | 'retire' | 'similar'>): Promise<void> {
  if (!namesDatabase(database)) {
    throw new Error('--unused, --retire and --similar need a database. Name one with --database.');
  }
  const sources = await import('../../catalog/workflow/status-sources.js');
  const print = <Item>(items: Item[], describe: (item: Item) => string, end: string): void =>
    console.log(json ? JSON.stringify(items, null, 2) : [...items.map(describe), end].join('\n'));
  if (similar) {
    const groups = await withConnection(database, sources.similarSources);
    return print(groups, sources.describeSimilar, `Groups of similar sources: ${groups.length}.`);
  }
  const keys = await withConnection(
    database,
    retire ? sources.retireUnusedKeys : sources.unusedKeys,
  );
  const advice =
    keys.length > 0
      ? ` status --retire removes them, and keeps their translations.\n${UNTRACED}`
      : '';
  const end = retire
    ? `Retired keys: ${keys.length}. Their translations stay.`
    : `Unused keys: ${keys.length}.${advice}`;
  print(keys, sources.describeKey, end);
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
      unused: {
        type: 'boolean',
        conflicts: COUNTING,
        describe: 'List the keys that no column or catalog uses',
      },
      retire: {
        type: 'boolean',
        conflicts: COUNTING,
        describe: 'Remove those keys, and keep their translations',
      },
      similar: {
        type: 'boolean',
        conflicts: [...COUNTING, 'unused', 'retire'],
        describe: 'List the sources that differ only in Unicode form or outer white space',
      },
    }),
  handler: async ({ config, database, lang, json, failUnder = 0, unused, retire, similar }) => {
    if (unused || retire || similar) return listSources({ database, json, retire, similar });
    if (!(failUnder >= 0 && failUnder <= 100)) {
      throw new Error('--fail-under takes a percentage from 0 to 100, such as 90.');
    }
    const { catalogFileStatus, catalogStatus, unreportedLanguages } =
      await import('../../catalog/workflow/status.js');
    const { sourceNotes } = await import('../../catalog/workflow/status-sources.js');
    const connects = namesDatabase(database);
    const { all, others, notes } = connects
      ? await withConnection(database, async (client) => ({
          all: await catalogStatus(client),
          others: await unreportedLanguages(client),
          notes: json ? [] : await sourceNotes(client),
        }))
      : { all: await catalogFileStatus(await loadConfig(config)), others: [], notes: [] };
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
    for (const note of notes) console.log(note);
    const below = languages.filter(
      ({ total, translated, inherited }) => (translated + inherited) * 100 < failUnder * total,
    );
    if (below.length > 0) {
      const list = below.map((row) => `${row.lang} (${row.percent}%)`).join(', ');
      throw new Error(`Below ${failUnder}%: ${list}.`);
    }
  },
};
