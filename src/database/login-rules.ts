import type { Settings } from './keywords.js';

const METHODS = ['none', 'password', 'md5', 'scram-sha-256', 'gss', 'sspi', 'oauth'];

/** How a server may check who we are. */
export interface LoginRules {
  methods: readonly string[];
  channelBinding: string;
}

export function loginRulesOf({ require_auth, channel_binding = 'prefer' }: Settings): LoginRules {
  const listed = require_auth?.split(',') ?? [];
  const excludes = listed.every((method) => method.startsWith('!'));
  const named = listed.map((method) => (excludes ? method.slice(1) : method));
  if (!named.every((method) => METHODS.includes(method))) {
    throw new Error(
      `The connection setting require_auth takes some of ${METHODS.join(', ')}, all with a ! or all without.`,
    );
  }
  const methods = METHODS.filter((method) => named.includes(method) !== excludes);
  return { methods, channelBinding: channel_binding };
}

/** Why a login by this method is refused, if it is. `bound` is whether it has channel binding. */
export function objection(rules: LoginRules, method: string, bound: boolean): string | undefined {
  if (!rules.methods.includes(method)) {
    return `the server's method of authentication is "${method}", which require_auth rules out`;
  }
  return rules.channelBinding === 'require' && !bound
    ? 'channel_binding=require needs SCRAM over TLS, which this connection does not offer'
    : undefined;
}
