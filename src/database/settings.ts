import { userInfo } from 'node:os';
import { parseDatabaseUrl } from './database-url.js';
import { checkValue, KEYWORDS, type KeywordName, type Settings } from './keywords.js';
import { serviceSettings } from './service-file.js';

export type CompleteSettings = Settings & { user: string; dbname: string; sslmode: string };

function systemUser(env: NodeJS.ProcessEnv): string {
  try {
    return userInfo().username;
  } catch (cause) {
    if (env.USER) return env.USER;
    throw new Error('This user has no name to log in with. Set PGUSER.', { cause });
  }
}

/**
 * As in libpq, each setting comes from the URL, else the service, else its variable. The URL is
 * `database`, else `DATABASE_URL`. Throws for a setting that we would not honour.
 */
export function readSettings(
  database: string | undefined,
  env: NodeJS.ProcessEnv,
): CompleteSettings {
  const url = (database || env.DATABASE_URL)?.trim();
  const urlSource = database ? 'The value of --database' : 'DATABASE_URL';
  const fromUrl = url ? parseDatabaseUrl(url, urlSource) : {};
  const service = fromUrl.service ?? env.PGSERVICE;
  const serviceFile = fromUrl.servicefile ?? env.PGSERVICEFILE;
  const stated = { ...(service && serviceSettings(service, serviceFile, env)), ...fromUrl };

  const settings: Settings = {};
  for (const name of Object.keys(KEYWORDS) as KeywordName[]) {
    const { variable } = KEYWORDS[name];
    // A setting that is stated as empty has its default, whatever its variable says.
    const value = stated[name] ?? (variable && env[variable]);
    if (!value) continue;
    const origin = name in stated ? '' : ` (${variable})`;
    checkValue(name, value, `The connection setting ${name}${origin}`);
    settings[name] = value;
  }

  const user = settings.user ?? systemUser(env);
  const usualMode = env.PGREQUIRESSL?.startsWith('1') ? 'require' : 'prefer';
  const sslmode = settings.sslrootcert === 'system' ? 'verify-full' : usualMode;
  return { dbname: user, user, sslmode, ...settings };
}

/** The settings that are given and have no effect. */
export function ignoredSettings(settings: Settings): string[] {
  return (Object.keys(settings) as KeywordName[]).filter((name) => KEYWORDS[name].ignored);
}
