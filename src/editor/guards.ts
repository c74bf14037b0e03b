import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

export const securityHeaders: MiddlewareHandler = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'"],
    imgSrc: ["'self'"],
    connectSrc: ["'self'"],
    formAction: ["'self'"],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // With no-referrer, browsers would send "Origin: null" with our own forms.
  referrerPolicy: 'same-origin',
  xFrameOptions: 'DENY',
  strictTransportSecurity: false,
});

/**
 * Another site's name can be made to point at this machine, so only known names are served. The
 * port is free, for tunnels.
 */
export function checkHostAndOrigin(names: readonly string[], publicUrl?: URL): MiddlewareHandler {
  const known = new Set(['localhost', '127.0.0.1', '[::1]', ...names, publicUrl?.hostname]);
  return async (context, next) => {
    const own = new URL(context.req.url);
    if (!known.has(own.hostname)) {
      return context.text('The editor does not answer to this host name. See --public-url.', 403);
    }
    const origin = context.req.header('Origin');
    if (origin !== undefined && origin !== own.origin && origin !== publicUrl?.origin) {
      return context.text('The editor does not answer requests from other sites.', 403);
    }
    return next();
  };
}
