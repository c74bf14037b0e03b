import {
  generateFromModel,
  isGeneratedFile,
  type GenerateOptions,
} from '../../../generator/index.js';
import { loadConfig } from '../../config/load-config.js';
import { removeStaleFiles } from '../../files/remove-stale-files.js';
import { writeFiles } from '../../files/write-files.js';
import { outOption, type Command } from '../options.js';

export const generateCommand: Command<{ out: string } & GenerateOptions> = {
  command: 'generate',
  describe: 'Write install.sql and its siblings; needs no database',
  builder: (yargs) =>
    yargs
      .option('out', outOption)
      .option('extension', {
        type: 'boolean',
        describe: 'Also write the files for "create extension pg_gettext"',
      })
      .option('tests', {
        type: 'boolean',
        describe: 'Also write pgTAP tests of the views, to run with pg_prove',
      })
      .option('types', {
        type: 'boolean',
        describe: 'Also write TypeScript types for the languages and the translated columns',
      }),
  handler: async ({ config, out, extension, tests, types }) => {
    const { model } = await loadConfig(config);
    const files = generateFromModel(model, { extension, tests, types });
    for (const path of await writeFiles(out, files)) console.log(`wrote ${path}`);
    for (const path of await removeStaleFiles(out, files, isGeneratedFile)) {
      console.log(`removed ${path}`);
    }
  },
};
