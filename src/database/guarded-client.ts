// All that reaches below pg's documented interface. tests/connections/ holds it to libpq's behaviour.
import type { EventEmitter } from 'node:events';
import pg from 'pg';
import { objection, type LoginRules } from './login-rules.js';

export interface GuardedConfig extends pg.ClientConfig {
  loginRules: LoginRules;
  /** All the parameters of the startup message. */
  startup: Record<string, string>;
}

type Listener = (...data: unknown[]) => void;

interface Wire {
  attachListeners(stream: { on(event: string, listener: Listener): unknown }): void;
}

/** A client that sends no password, and no query, to a server that breaks the login rules. */
export class GuardedClient extends pg.Client {
  /** Whether the server has come as far as asking for a password, or letting us in. */
  reachedLogin = false;
  readonly #config: GuardedConfig;

  constructor(config: GuardedConfig) {
    super(config);
    this.#config = config;
    this.#watchLogin();
    this.#catchUnknownMethods();
  }

  /** For more connections of the same kind. */
  get config(): GuardedConfig {
    return this.#config;
  }

  /** pg's own would fill the gaps from the PG* variables again, by other rules than libpq's. */
  getStartupConf(): Record<string, string> {
    return this.#config.startup;
  }

  #refuse(reason: string): void {
    this.reachedLogin = true;
    // The message that ends the login may have arrived already.
    this.connection.removeAllListeners('readyForQuery').emit('error', new Error(reason));
    this.connection.stream.destroy();
  }

  #watchLogin(): void {
    const { loginRules, enableChannelBinding = false } = this.#config;
    const check = (method: string, bound = false): void => {
      this.reachedLogin = true;
      const reason = objection(loginRules, method, bound);
      if (reason) this.#refuse(reason);
    };
    let answered = false;
    const checkPassword = (method: string) => (): void => {
      answered = true;
      check(method);
    };
    // These listeners come before pg's, which it adds as it connects.
    (this.connection as EventEmitter)
      .on('authenticationCleartextPassword', checkPassword('password'))
      .on('authenticationMD5Password', checkPassword('md5'))
      .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) =>
        check('scram-sha-256', enableChannelBinding && mechanisms.includes('SCRAM-SHA-256-PLUS')),
      )
      .on('authenticationSASLFinal', () => (answered = true))
      .on('authenticationOk', () => answered || check('none'));
  }

  /** pg's parser throws at them from a stream's event, which would end the process. */
  #catchUnknownMethods(): void {
    const wire = this.connection as unknown as Wire;
    const attach = wire.attachListeners.bind(wire);
    const guard =
      (listener: Listener): Listener =>
      (...data) => {
        try {
          listener(...data);
        } catch (error) {
          if (!String(error).includes('Unknown authenticationOk')) throw error;
          this.#refuse('the server asks for Kerberos (gss or sspi), which is not supported');
        }
      };
    wire.attachListeners = (stream) =>
      attach({ on: (event, listener) => stream.on(event, guard(listener)) });
  }
}
