// `make editor`: the translation editor on a throwaway copy of the clinic. PORT chooses the port.
import { once } from 'node:events';
import { startEditor } from '../../src/editor/server.js';
import { startClinic } from './start-clinic.js';

const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
const { database, stop } = await startClinic();
try {
  const reader = await database.login('reader');
  const editor = await startEditor({ database: database.url, port: Number(process.env.PORT ?? 0) });
  const login = (url: string): string =>
    `${new URL(url).username}, password ${new URL(url).password}`;
  console.log(`The editor is at ${editor.url}

  To translate:  role ${login(database.url)}
  To read only:  role ${login(reader.url)}
  The database:  ${database.url}

Ctrl+C stops the editor and removes the database.`);
  await interrupted;
  await editor.close();
} finally {
  await stop();
}
