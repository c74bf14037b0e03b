import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Context } from 'hono';
import { deleteCookie, getCookie, getSignedCookie, setCookie, setSignedCookie } from 'hono/cookie';

const BROWSER_COOKIE = 'forms_browser';
const NOTICE_COOKIE = 'forms_notice';
/** Browsers drop a cookie over 4 kB, and a character takes up to 12 bytes in one. */
const LONGEST_NOTICE = 300;

/** The CSRF token, and the message that outlives a redirect. */
export class Cookies {
  private readonly options;

  constructor(
    private readonly secret: string,
    secure: boolean,
  ) {
    this.options = { httpOnly: true, sameSite: 'Lax', path: '/', secure } as const;
  }

  /** Signs a random cookie, so that a token is of no use in another browser. */
  csrfToken(context: Context): string {
    let browser = getCookie(context, BROWSER_COOKIE);
    if (!browser) {
      browser = randomBytes(24).toString('base64url');
      setCookie(context, BROWSER_COOKIE, browser, this.options);
    }
    return createHmac('sha256', this.secret).update(`csrf:${browser}`).digest('base64url');
  }

  async leaveNotice(context: Context, text: string): Promise<void> {
    const characters = [...text.toWellFormed()];
    const cut = characters.slice(0, LONGEST_NOTICE).join('');
    const notice = characters.length > LONGEST_NOTICE ? `${cut}…` : cut;
    await setSignedCookie(context, NOTICE_COOKIE, notice, this.secret, this.options);
  }

  async takeNotice(context: Context): Promise<string | undefined> {
    const notice = await getSignedCookie(context, this.secret, NOTICE_COOKIE);
    if (notice) deleteCookie(context, NOTICE_COOKIE, this.options);
    return notice || undefined;
  }
}

export function isSameToken(expected: string, sent: string): boolean {
  const [a, b] = [Buffer.from(expected), Buffer.from(sent)];
  return a.length === b.length && timingSafeEqual(a, b);
}
