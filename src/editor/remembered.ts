import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';

/** The language of the editor's own texts, the one being translated, and the one beside the source. */
type Choice = 'interface' | 'language' | 'beside';

const YEAR_IN_SECONDS = 365 * 24 * 3600;

export function remembered(context: Context, choice: Choice): string | undefined {
  return getCookie(context, `pg_gettext_${choice}`);
}

export function remember(context: Context, choice: Choice, tag: string): void {
  if ((remembered(context, choice) ?? '') === tag) return;
  setCookie(context, `pg_gettext_${choice}`, tag, { maxAge: YEAR_IN_SECONDS, sameSite: 'Lax' });
}
