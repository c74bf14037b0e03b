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
  private readonly noticeKey;

  constructor(
    private readonly secret: string | undefined,
    secure: boolean,
  ) {
    this.options = { httpOnly: true, sameSite: 'Lax', path: '/', secure } as const;
    this.noticeKey = secret ?? randomBytes(32).toString('hex');
  }

  /**
   * Derived from a random cookie that no other site can read, so it is of no use in another browser.
   * A random key would add nothing to that, and a restart would void every open form.
   */
  csrfToken(context: Context): string {
    let browser = getCookie(context, BROWSER_COOKIE);
    if (!browser) {
      browser = randomBytes(24).toString('base64url');
      setCookie(context, BROWSER_COOKIE, browser, this.options);
    }
    return createHmac('sha256', this.secret ?? '')
      .update(`csrf:${browser}`)
      .digest('base64url');
  }

  async leaveNotice(context: Context, text: string): Promise<void> {
    const characters = [...text.toWellFormed()];
    const cut = characters.slice(0, LONGEST_NOTICE).join('');
    const notice = characters.length > LONGEST_NOTICE ? `${cut}…` : cut;
    await setSignedCookie(context, NOTICE_COOKIE, notice, this.noticeKey, this.options);
  }

  async takeNotice(context: Context): Promise<string | undefined> {
    const notice = await getSignedCookie(context, this.noticeKey, NOTICE_COOKIE);
    if (notice) deleteCookie(context, NOTICE_COOKIE, this.options);
    return notice || undefined;
  }
}

export function isSameToken(expected: string, sent: string): boolean {
  const [a, b] = [Buffer.from(expected), Buffer.from(sent)];
  return a.length === b.length && timingSafeEqual(a, b);
}
