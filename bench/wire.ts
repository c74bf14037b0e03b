// A client that does as little as pgbench: it sends one statement, and counts the answer's bytes.
// A driver's own work would add the same time to each design, and so flatter the slower ones.
import type { Duplex } from 'node:stream';
import pg from 'pg';

const text = (value: string): Buffer => Buffer.from(`${value}\0`);

function integer(value: number, bytes: 2 | 4): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeIntBE(value, 0, bytes);
  return buffer;
}

function message(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(type), integer(body.length + 4, 4), body]);
}

const NONE = integer(0, 2);
const SYNC = message('S');
const parse = (name: string, sql: string): Buffer => message('P', text(name), text(sql), NONE);

function execute(name: string, values: string[]): Buffer {
  const fields = values.flatMap((value) => [
    integer(Buffer.byteLength(value), 4),
    Buffer.from(value),
  ]);
  const bind = message('B', text(''), text(name), NONE, integer(values.length, 2), ...fields, NONE);
  return Buffer.concat([bind, message('E', text(''), integer(0, 4)), SYNC]);
}

/** An error of the server's. Its fields each start with a letter that says what they are. */
export class ServerError extends Error {
  readonly sqlState: string;

  constructor(fields: string[]) {
    const field = (letter: string): string =>
      fields.find((one) => one[0] === letter)?.slice(1) ?? '';
    super(field('M'));
    this.sqlState = field('C');
  }
}

/** Runs a statement, and gives the milliseconds from its first byte sent to its last received. */
export type Statement = (values: string[]) => Promise<number>;

export class Wire {
  private statements = 0;
  private unread: Buffer = Buffer.alloc(0);
  private failure: Error | undefined;
  private finish: (failure?: Error) => void = () => {};

  private constructor(private readonly socket: Duplex) {
    socket.removeAllListeners('data').on('data', (chunk: Buffer) => this.receive(chunk));
    socket.on('close', () => this.finish(new Error('The server closed the connection.')));
  }

  /** The driver logs in, and then hands over its socket. */
  static async open(url: string): Promise<Wire> {
    const client = new pg.Client(url).on('error', () => {});
    await client.connect();
    return new Wire(client.connection.stream);
  }

  private receive(chunk: Buffer): void {
    const data = this.unread.length > 0 ? Buffer.concat([this.unread, chunk]) : chunk;
    let start = 0;
    while (start + 5 <= data.length) {
      const end = start + 1 + data.readInt32BE(start + 1);
      if (end > data.length) break;
      const type = String.fromCharCode(data[start] ?? 0);
      if (type === 'E')
        this.failure = new ServerError(data.toString('utf8', start + 5, end).split('\0'));
      if (type === 'Z') this.finish(this.failure);
      start = end;
    }
    this.unread = data.subarray(start);
  }

  private send(request: Buffer): Promise<number> {
    return new Promise((resolve, reject) => {
      this.failure = undefined;
      const start = performance.now();
      this.finish = (failure) => (failure ? reject(failure) : resolve(performance.now() - start));
      this.socket.write(request);
    });
  }

  async statement(sql: string, prepared: boolean): Promise<Statement> {
    if (!prepared)
      return (values) => this.send(Buffer.concat([parse('', sql), execute('', values)]));
    const name = `statement_${++this.statements}`;
    await this.send(Buffer.concat([parse(name, sql), SYNC]));
    return (values) => this.send(execute(name, values));
  }

  async run(sql: string): Promise<void> {
    await this.send(Buffer.concat([parse('', sql), execute('', [])]));
  }

  close(): void {
    this.socket.end(message('X'));
  }
}
