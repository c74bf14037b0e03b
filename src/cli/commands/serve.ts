import { databaseOption, type Command } from '../options.js';

interface ServeArgs {
  database: string | undefined;
  host: string;
  port: number;
  'public-url': string | undefined;
  'trust-logins': boolean;
}

export const serveCommand: Command<ServeArgs> = {
  command: 'serve',
  describe: 'Start the translation editor',
  builder: (yargs) =>
    yargs.options({
      database: {
        ...databaseOption,
        describe: 'PostgreSQL URL; its role and password are not used',
      },
      port: {
        type: 'number',
        requiresArg: true,
        default: 8432,
        describe: 'The port to listen on; 0 takes a free one',
      },
      host: {
        type: 'string',
        requiresArg: true,
        default: '127.0.0.1',
        describe: 'The address to listen on',
      },
      'public-url': {
        type: 'string',
        requiresArg: true,
        describe: 'The address that users open, such as that of an HTTPS proxy; it may have a path',
      },
      'trust-logins': {
        type: 'boolean',
        default: false,
        describe: 'Accept logins whose password PostgreSQL does not check; loopback only',
      },
    }),
  handler: async ({ database, host, port, publicUrl, trustLogins }) => {
    const { startEditor } = await import('../../editor/server.js');
    const editor = await startEditor({ database, host, port, publicUrl, trustLogins });
    console.log(`The editor is at ${editor.url}\nLog in with a PostgreSQL role. Ctrl+C stops it.`);
    if (editor.exposed) {
      console.error(
        'warning: passwords cross the network in the clear. Put an HTTPS proxy in front.',
      );
    }
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void editor.close());
  },
};
