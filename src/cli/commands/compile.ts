import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { loadConfig } from '../../config/load-config.js';
import { writeFiles } from '../../files/write-files.js';
import { outOption, type Command } from '../options.js';

export const compileCommand: Command<{ out: string }> = {
  command: 'compile',
  describe: 'Merge the catalogs into translations.sql and .mo files; needs no database',
  builder: (yargs) => yargs.option('out', outOption),
  handler: async ({ config, out }) => {
    const { compileCatalogs, moPath } = await import('../../catalog/workflow/compile.js');
    const { glob } = await import('tinyglobby');
    const loaded = await loadConfig(config);
    const files = await compileCatalogs(loaded, {
      warn: (text) => console.warn(`warning: ${text}`),
    });
    for (const path of await writeFiles(out, files)) console.log(`wrote ${path}`);
    // A language that has left the catalogs would still be served from its old file.
    for (const name of await glob(moPath(loaded, '*'), { cwd: out })) {
      if (name in files) continue;
      await rm(join(out, name));
      console.log(`removed ${join(out, name)}`);
    }
  },
};
