import { randomBytes } from 'node:crypto';
import pg from 'pg';
import type { Config } from '../../generator/config/schema.js';
import { generate } from '../../generator/generate.js';
import { ident, literal } from '../../generator/text/quote.js';

/** One connection, as one role. */
export class Session {
  readonly notices: string[] = [];

  private constructor(
    readonly url: string,
    readonly client: pg.Client,
  ) {
    client.on('notice', ({ message }) => this.notices.push(message ?? ''));
    // Tests end servers and databases under open connections. A running query still fails.
    client.on('error', () => {});
  }

  static async open(url: string): Promise<Session> {
    const session = new Session(url, new pg.Client(url));
    await session.client.connect();
    return session;
  }

  get role(): string {
    return decodeURIComponent(new URL(this.url).username);
  }

  /** The rows of the last statement. */
  async rows<Row = pg.QueryResultRow>(sql: string, values?: unknown[]): Promise<Row[]> {
    return [await this.client.query(sql, values)].flat().at(-1)?.rows ?? [];
  }

  async column<Value = unknown>(sql: string, values?: unknown[]): Promise<Value[]> {
    return (await this.rows(sql, values)).map((row) => Object.values(row)[0]);
  }

  async value<Value = unknown>(sql: string, values?: unknown[]): Promise<Value | undefined> {
    return (await this.column<Value>(sql, values))[0];
  }

  async run(sql: string, values?: unknown[]): Promise<void> {
    await this.client.query(sql, values);
  }
}

const unique = (label: string): string => `${label}_${randomBytes(4).toString('hex')}`;

/** A fresh database whose owner is no superuser. Roles are shared by a cluster, so theirs are unique. */
export class TestDatabase {
  readonly name = unique('pg_gettext');
  owner!: Session;
  /** A superuser in this database. */
  admin!: Session;
  private readonly sessions: Session[] = [];
  private readonly roles: string[] = [];

  private constructor(private readonly cluster: Session) {}

  /** `options` continue `create database`. */
  static async create(serverUrl: string, options = ''): Promise<TestDatabase> {
    const database = new TestDatabase(await Session.open(serverUrl));
    const ownerUrl = await database.createLogin('owner');
    await database.cluster.run(
      `create database ${database.name} owner ${new URL(ownerUrl).username} ${options}`,
    );
    database.owner = await database.connect(ownerUrl);
    database.admin = await database.connect(database.urlOn(serverUrl).href);
    return database;
  }

  /** Connects as the owner. */
  get url(): string {
    return this.owner.url;
  }

  private urlOn(serverUrl: string): URL {
    return Object.assign(new URL(serverUrl), { pathname: `/${this.name}` });
  }

  private async createLogin(label: string, options = ''): Promise<string> {
    const [role, password] = [unique(label), unique('secret')];
    await this.cluster.run(
      `create role ${ident(role)} login password ${literal(password)} ${options}`,
    );
    this.roles.push(role);
    return Object.assign(this.urlOn(this.cluster.url), {
      username: encodeURIComponent(role),
      password,
    }).href;
  }

  /** A new role whose name starts with `label`, logged in. `options` continue `create role`. */
  async login(label: string, options = ''): Promise<Session> {
    return this.connect(await this.createLogin(label, options));
  }

  /** A role with exactly this name, which no other test file may use. It cannot log in. */
  async createRole(name: string): Promise<void> {
    await this.cluster.run(`create role ${ident(name)}`);
    this.roles.push(name);
  }

  /** One more connection, by default as the owner. */
  async connect(url = this.url): Promise<Session> {
    const session = await Session.open(url);
    this.sessions.push(session);
    return session;
  }

  /** Runs migration.sql as the owner. One query is one transaction. */
  async install(config: Config = { tables: [] }): Promise<void> {
    await this.owner.run(generate(config)['migration.sql']);
  }

  async drop(): Promise<void> {
    await Promise.all(this.sessions.map(({ client }) => client.end()));
    await this.cluster.run(`drop database ${this.name} with (force)`);
    await this.cluster.run(`drop role if exists ${this.roles.map(ident).join(', ')}`);
    await this.cluster.client.end();
  }
}
