import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { isIP } from 'node:net';
import type { Context, MiddlewareHandler } from 'hono';

export interface Access {
  host: string;
  token: string | null;
  publicUrl: string | null;
  allowUnauthenticated: boolean;
}

export const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/** Whether only the health routes answer. */
export function isClosed({ host, token, allowUnauthenticated }: Access): boolean {
  return token === null && !allowUnauthenticated && !isLoopback(host);
}

/** Opens the calendar and nothing else. It changes with the token, and does not give it away. */
export function calendarKey(token: string, salt: string): string {
  return createHmac('sha256', token).update(`calendar ${salt}`).digest('hex').slice(0, 40);
}

function same(given: string, wanted: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(wanted));
}

function tokenIn(authorization = ''): string {
  const [, scheme = '', value = ''] = /^(bearer|basic) +(.+)$/i.exec(authorization) ?? [];
  return scheme.toLowerCase() === 'basic'
    ? Buffer.from(value, 'base64')
        .toString()
        .replace(/^[^:]*:?/, '')
    : value;
}

/** A page elsewhere can point a name of its own at this machine (DNS rebinding), but not an address. */
function isKnownHost(header: string, { host, publicUrl }: Access): boolean {
  const name = header
    .toLowerCase()
    .replace(/:\d+$/, '')
    .replace(/^\[|\]$/g, '');
  return (
    name === 'localhost' ||
    isIP(name) !== 0 ||
    name === host ||
    (publicUrl !== null && name === new URL(publicUrl).hostname)
  );
}

/** Browsers say where a request comes from. Other clients say nothing, and carry no ambient credentials. */
function isCrossSite({ req }: Context, { publicUrl }: Access): boolean {
  const [site, origin] = [req.header('sec-fetch-site'), req.header('origin')];
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  if (origin === undefined) return false;
  return (
    origin.replace(/^https?:\/\//, '') !== req.header('host') && origin !== (publicUrl && new URL(publicUrl).origin)
  );
}

export function guard(access: () => Access, salt: () => string): MiddlewareHandler {
  return async (context, next) => {
    const { req } = context;
    const settings = access();
    const { token } = settings;
    const reads = req.method === 'GET' || req.method === 'HEAD';
    if (isClosed(settings))
      return context.text('Only /healthz and /readyz answer on this address until web.token is set.\n', 403);
    if (token === null) {
      if (!isKnownHost(req.header('host') ?? '', settings))
        return context.text('Unknown Host. Set web.publicUrl to this address, or set web.token.\n', 403);
    } else {
      const hasKey = reads && req.path === '/calendar.ics' && same(req.query('key') ?? '', calendarKey(token, salt()));
      if (!hasKey && !same(tokenIn(req.header('authorization')), token)) {
        return context.text('Give web.token as a bearer token, or as the password with any user name.\n', 401, {
          'WWW-Authenticate': 'Basic realm="sunsetwatch", charset="UTF-8"',
        });
      }
    }
    if (!reads && isCrossSite(context, settings)) return context.text('Cross-site requests are refused.\n', 403);
    await next();
    return undefined;
  };
}
