import { unescape } from 'node:querystring';

const MASK = '***';
const IN_USER_INFO = /^(?:.*?:\/+)?[^:]*:(.+)@/s;
const AS_PARAMETER = /password\s*=\s*('[^']*'|[^&\s]+)/gi;
const POSTGRES_URL = /postgres(ql)?:\/\//i;

function passwordsIn(text: string): string[] {
  return [text, unescape(text)].flatMap((form) => [
    IN_USER_INFO.exec(form)?.[1] ?? '',
    ...Array.from(form.matchAll(AS_PARAMETER), ([, value = '']) => value.replace(/^'|'$/g, '')),
  ]);
}

/** The passwords in a command line and its environment, even in the wrong place or a broken URL. */
export function knownPasswords(args: readonly string[], env: NodeJS.ProcessEnv): string[] {
  const inArguments = args.flatMap((arg, index) => {
    if (!POSTGRES_URL.test(arg) || arg.includes('@') || URL.canParse(arg)) return passwordsIn(arg);
    // The shell has cut the URL at a space in its password.
    return passwordsIn(args.slice(index).join(' ')).flatMap((password) => password.split(' '));
  });
  const inEnvironment = ['DATABASE_URL', 'PGHOST', 'PGDATABASE', 'PGUSER'].flatMap((name) =>
    passwordsIn(env[name] ?? ''),
  );
  return [...inArguments, ...inEnvironment, env.PGPASSWORD ?? ''].filter(Boolean);
}

/** Masks these passwords where they stand as words, and any that a URL in the text holds. */
export function hidePasswords(text: string, passwords: readonly string[]): string {
  const longestFirst = passwords.toSorted((left, right) => right.length - left.length);
  const masked = longestFirst.reduce((rest, password) => {
    const literal = password.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    return rest.replace(new RegExp(`(?<![a-zA-Z\\d])${literal}(?![a-zA-Z\\d])`, 'g'), MASK);
  }, text);
  return masked
    .replace(/(postgres(?:ql)?:\/+[^\s:@]*:)(?:\S+(?=@)|(?!\d+\b)[^\s@]+)/gi, `$1${MASK}`)
    .replace(/(password=)[^\s&"]+/gi, `$1${MASK}`);
}
