import { unescape } from 'node:querystring';
import { isSecretName, isSecretParameter, looksRandom } from '../config/secrets.js';
import { VERSION_HEADER } from '../config/watch.js';
import type { AuthDraft, Found } from './types.js';

/** A request as it may be written down: every value is safe, and credentials are references to variables. */
export interface Scrubbed {
  path: string;
  headers: Record<string, string>;
  auth: AuthDraft;
}

/** Headers that the HTTP client sets itself, or that only describe the browser or one exchange. */
const NOISE =
  /^(?:sec-|if-|content-|proxy-|accept-(?:encoding|language|charset)$|x-(?:request|correlation)-id$|x-requested-with$|(?:host|connection|keep-alive|user-agent|referer|origin|cache-control|pragma|priority|dnt|te|range|upgrade.*|expect|transfer-encoding|traceparent|tracestate|baggage|sentry-trace)$)/;
const PLAIN_ACCEPT = /^(?:\*\/\*|application\/json(?:, .*)?|text\/html.*)$/;
/** Parameters whose values look random without being credentials. */
const NO_KEY = /ids?$|cursor|after|before|page|sha|ref|hash|version/i;
const SHELL_VARIABLE = /\$[{(]?[A-Za-z_]/;
const TOKEN_SHAPE = /^eyJ[\w-]+\.[\w-]+\.|^(?:sk|pk|rk|gh[opsu]|xox[abp]|glpat)[-_][\w-]{12,}|^(?:bot)?\d+:[\w-]{30,}$/;

/** Imported text must never become a reference, or a description could read our variables and files. */
export function literal(text: string): string {
  return text.replaceAll('${', '$$${');
}

function scrubHeaders({ headers }: Found, variable: (suffix: string) => string): Pick<Scrubbed, 'headers' | 'auth'> {
  const [kept, auth]: [Scrubbed['headers'], AuthDraft] = [{}, {}];
  for (const [name, value] of Object.entries(headers)) {
    if (
      NOISE.test(name) ||
      !/^[\w-]+$/.test(name) ||
      (name === 'accept' && PLAIN_ACCEPT.test(value) && !/version|vnd/.test(value))
    )
      continue;
    const scheme = name === 'authorization' ? /^([A-Za-z-]{3,20}) \S/.exec(value)?.[1] : undefined;
    const isOpaque = !VERSION_HEADER.test(name) && (looksRandom(value) || TOKEN_SHAPE.test(value));
    if (scheme?.toLowerCase() === 'bearer') auth.bearer = variable('token');
    else if (scheme?.toLowerCase() === 'basic') auth.basic = { user: variable('user'), password: variable('password') };
    else if (scheme) auth.header = { ...auth.header, [name]: `${scheme} ${variable('token')}` };
    else if (isSecretName(name) || isOpaque) auth.header = { ...auth.header, [name]: variable(name) };
    else if (SHELL_VARIABLE.test(value)) kept[name] = variable(name);
    else if (/^[ -~]+$/.test(value)) kept[name] = literal(value);
  }
  return { headers: kept, auth };
}

export function scrub(found: Found, url: URL, variable: (suffix: string) => string): Scrubbed {
  const { headers, auth } = scrubHeaders(found, variable);
  if (url.username || url.password) auth.basic = { user: variable('user'), password: variable('password') };
  const pairs = url.search
    .slice(1)
    .split('&')
    .filter(Boolean)
    .flatMap((pair) => {
      const [, rawName = '', rawValue = ''] = /^([^=]*)=?(.*)$/.exec(pair) ?? [];
      const [name, value] = [unescape(rawName), unescape(rawValue)];
      if (name === '_') return [];
      if (!isSecretParameter(name, value) && !TOKEN_SHAPE.test(value) && (!looksRandom(value) || NO_KEY.test(name)))
        return SHELL_VARIABLE.test(value) ? `${literal(rawName)}=${variable(name)}` : literal(pair);
      auth.query = { ...auth.query, [name]: variable(name) };
      return [];
    });
  const segments = url.pathname.split('/').map((segment) => {
    if (TOKEN_SHAPE.test(segment)) return variable('path token');
    return /^\$(?:%7B)?[A-Z]/.test(segment)
      ? variable(unescape(segment))
      : literal(segment.replace(/;jsessionid=.*/i, ''));
  });
  return { path: segments.join('/') + (pairs.length > 0 ? `?${pairs.join('&')}` : ''), headers, auth };
}
