import { generateFromModel } from '../../../generator/generate.js';
import { loadConfig } from '../../config/load-config.js';
import { writeFiles } from '../../files/write-files.js';
import { outOption, type Command } from '../options.js';

export const generateCommand: Command<{ out: string }> = {
  command: 'generate',
  describe: 'Write install.sql and its siblings; needs no database',
  builder: (yargs) => yargs.option('out', outOption),
  handler: async ({ config, out }) => {
    const { model } = await loadConfig(config);
    for (const path of await writeFiles(out, generateFromModel(model)))
      console.log(`wrote ${path}`);
  },
};
