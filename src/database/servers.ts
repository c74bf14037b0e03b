import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import type { Settings } from './keywords.js';

export interface Server {
  /** What to connect to: a name, an IP address, or the folder of a socket. */
  address: string;
  port: number;
  /** What the certificate and the password file call it. */
  name: string;
}

export interface ServerOptions {
  /** Where no host is given. By default, the folder that libpq has compiled in. */
  socketFolder?: string;
  /** Where no host is given, tries localhost before the socket. */
  localhostFirst?: boolean;
}

/** Never both: anybody can put a socket into /tmp, where Debian's psql would not look. */
function usualSocketFolder(): string {
  return existsSync('/var/run/postgresql') ? '/var/run/postgresql' : '/tmp';
}

export function isSocket({ address }: Server): boolean {
  return address.startsWith('/');
}

function parsePort(text: string): number {
  const port = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
  if (port >= 1 && port <= 65535) return port;
  throw new Error('The connection setting port (PGPORT) must be a number from 1 to 65535.');
}

/** The hosts to try, in their order. */
export function serversOf(
  settings: Settings,
  { socketFolder = usualSocketFolder(), localhostFirst = false }: ServerOptions = {},
): Server[] {
  const [hosts = [], addresses = [], ports = []] = [
    settings.host,
    settings.hostaddr,
    settings.port,
  ].map((list) => list?.split(','));
  const count = addresses.length || hosts.length || 1;
  if (hosts.length > 0 && hosts.length !== count) {
    throw new Error(
      `The connection has ${hosts.length} values for host and ${count} for hostaddr.`,
    );
  }
  if (ports.length > 1 && ports.length !== count) {
    throw new Error(`The connection has ${ports.length} values for port and ${count} for host.`);
  }

  return Array.from({ length: count }, (_, index): Server[] => {
    const port = parsePort(ports[ports.length > 1 ? index : 0] || '5432');
    const [host, hostaddr] = [hosts[index], addresses[index]];
    if (hostaddr && !isIP(hostaddr)) {
      throw new Error(`The connection setting hostaddr is "${hostaddr}", which is no IP address.`);
    }
    const address = hostaddr || host;
    if (address?.startsWith('@')) {
      throw new Error('The connection setting host names an abstract socket: not supported.');
    }
    const socket = { address: socketFolder, port, name: 'localhost' };
    if (address)
      return [address === socketFolder ? socket : { address, port, name: host || address }];

    // A server in a container has no socket here.
    const localhost = { ...socket, address: 'localhost' };
    if (!existsSync(`${socketFolder}/.s.PGSQL.${port}`)) return [localhost];
    return localhostFirst ? [localhost, socket] : [socket];
  }).flat();
}
