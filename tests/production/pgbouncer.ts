import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, giveToServer, SERVER_USER, serverFolder } from '../harness/embedded-server.js';
import { defer } from '../harness/fixtures.js';
import { findProgram } from '../harness/programs.js';

/** Pools by transaction in front of one database, for the login in `url`. Returns the way in. */
export async function startPgBouncer(url: string, poolSize: number): Promise<string> {
  const { hostname, port: serverPort, pathname, username, password } = new URL(url);
  const port = await freePort();
  const files = {
    'users.txt': [`"${username}" "${password}"`],
    'pgbouncer.ini': [
      '[databases]',
      `${pathname.slice(1)} = host=${hostname} port=${serverPort || 5432}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      'auth_type = scram-sha-256',
      'auth_file = users.txt',
      'pool_mode = transaction',
      `default_pool_size = ${poolSize}`,
    ],
  };
  const folder = serverFolder();
  for (const [name, lines] of Object.entries(files)) {
    writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
    giveToServer(join(folder, name));
  }

  const program = findProgram('pgbouncer') ?? 'pgbouncer';
  const pooler = spawn(program, ['pgbouncer.ini'], { ...SERVER_USER, cwd: folder });
  const ended = once(pooler, 'close');
  defer(async () => {
    pooler.kill('SIGKILL');
    await ended;
    rmSync(folder, { recursive: true });
  });

  let log = '';
  return new Promise((resolve, reject) => {
    pooler.stderr.on('data', (chunk: Buffer) => {
      log += chunk.toString();
      if (log.includes('process up'))
        resolve(Object.assign(new URL(url), { host: `127.0.0.1:${port}` }).href);
    });
    ended.then(() => reject(new Error(`PgBouncer ended:\n${log}`)), reject);
  });
}
