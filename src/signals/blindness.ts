import { reportsFailure } from './errors.js';
import type { Blindness, Exchange, Hop, Reading, Scene } from './types.js';
import { headerValues, isObject, show } from './values.js';

const LOGIN_PATH =
  /\/(?:log-?(?:in|on)|sign[-_]?in|sso|saml2?|oauth2?|authorize|auth|authenticate|session\/new)(?:[/.]|$)/i;
/** Where a redirect ends at one of these, even JSON is not the API's answer. */
const LOGIN_FORM = /\/(?:log-?in|sign[-_]?in)\/?$/i;
const LOGIN_PAGE =
  /<(?:title|h1)[^<>]{0,200}>[^<]{0,100}\b(?:sign[ -]?(?:in|on)|log[ -]?(?:in|on)|authenticat\w+)\b|<input[^<>]{0,300}type=["']?password/i;
const CHALLENGE_PAGE =
  /<title>\s{0,20}(?:just a moment|attention required|access denied|request rejected|pardon our interruption)|captcha|challenge-platform|_incapsula_|checking your browser|\b(?:not|are you) an? (?:ro)?bot\b|verify(?:ing)? (?:that )?you are (?:a )?human/i;
const CHALLENGE: Blindness = {
  kind: 'other',
  reason: 'a bot challenge answered in place of the API: ask the provider to allow this client',
};

function challenged(hop: Hop): boolean {
  return hop.headers.some(
    ([name, value]) => /waf-action$|mitigated$/.test(name) && /challenge|captcha|block/i.test(value),
  );
}

function ofStatus({ hop, request }: Scene): Blindness | null {
  const { status } = hop;
  const moved = new URL(hop.url).origin !== new URL(request.url).origin;
  if ((status === 401 || status === 403) && moved) {
    return {
      kind: 'auth',
      reason: `HTTP ${status} after a redirect to ${new URL(hop.url).origin}, which gets no credentials: probe that address instead`,
    };
  }
  if (status === 401)
    return { kind: 'auth', reason: 'HTTP 401: the key or token is missing, wrong or expired; check auth' };
  if (status === 403)
    return {
      kind: 'other',
      reason: 'HTTP 403: access denied; check the permissions of the key, and any proxy or IP allow list',
    };
  if (status === 404)
    return {
      kind: 'not-found',
      reason: 'HTTP 404 with no word of retirement: check the path, or list 404 under healthy',
    };
  if (status === 407)
    return { kind: 'network', reason: 'HTTP 407: the proxy refused the request; check its user and password' };
  if (status === 429)
    return { kind: 'throttled', reason: 'HTTP 429: rate limited; probe less often, or set rateLimit' };
  if (status >= 500) return { kind: 'other', reason: `HTTP ${status}: the provider or a gateway is failing` };
  if (status >= 400)
    return {
      kind: 'other',
      reason: `HTTP ${status}: the request was refused; check it, or list ${status} under healthy`,
    };
  if (status >= 300 && status !== 304)
    return { kind: 'other', reason: `HTTP ${status}: a redirect with no usable Location` };
  return null;
}

function ofPage({ hop, text, request }: Scene): Blindness | null {
  const page = text.slice(0, 50_000);
  if (LOGIN_PAGE.test(page)) return { kind: 'auth', reason: 'a sign-in page answered in place of the API: check auth' };
  if (CHALLENGE_PAGE.test(page)) return CHALLENGE;
  const { host } = new URL(hop.url);
  return host === new URL(request.url).host
    ? null
    : { kind: 'other', reason: `redirected to a web page on ${host}: check the URL` };
}

export function formatOf({ hop, text, json }: Scene): Reading['format'] {
  const [type = ''] = headerValues(hop, 'content-type');
  if (typeof json === 'object') return 'json';
  if (/^\s{0,200}<(?:!doctype html|html|head)/i.test(text) || /html/i.test(type)) return 'html';
  return /[/+]json\b(?!-)/i.test(type) || /^\s{0,200}\{\s{0,200}"/.test(text) ? 'json' : null;
}

/** Why a look proved nothing, if so. `noticed` says that it did show a notice. */
export function blindnessOf(
  { hops, failure, bodyFault }: Exchange,
  scene: Scene | undefined,
  noticed: boolean,
): Blindness | null {
  const format = scene ? formatOf(scene) : null;
  const login = hops.slice(1).find(({ url }) => LOGIN_PATH.test(new URL(url).pathname));
  const isApi = format === 'json' && !LOGIN_FORM.test(login ? new URL(login.url).pathname : '');
  if (login && scene && !isApi && !LOGIN_PATH.test(new URL(scene.request.url).pathname)) {
    return { kind: 'auth', reason: `redirected to a sign-in page on ${new URL(login.url).host}: check auth` };
  }
  if (failure) return { kind: failure.kind === 'redirect' ? 'other' : failure.kind, reason: failure.reason };
  if (!scene) return { kind: 'network', reason: 'no response' };
  if (challenged(scene.hop)) return CHALLENGE;
  if (scene.rules.healthy?.includes(scene.hop.status)) return null;
  const refused = (scene.hop.status >= 300 ? ofStatus(scene) : null) ?? (format === 'html' ? ofPage(scene) : null);
  if (refused) return refused;
  if (reportsFailure(scene.json) && isObject(scene.json)) {
    const said = show(scene.json.error ?? scene.json.errors ?? scene.json.message) || 'no reason given';
    const kind = /auth|token|\bkey|credential/i.test(said) ? 'auth' : /rate.?limit/i.test(said) ? 'throttled' : 'other';
    return { kind, reason: `HTTP ${scene.hop.status}, but the body reports a failure: ${said}` };
  }
  if (noticed) return null;
  // A large download hides nothing, but unread JSON may hide a notice.
  if (bodyFault && (format === 'json' || bodyFault.kind === 'broken'))
    return { kind: 'other', reason: bodyFault.reason };
  const unparsed =
    format === 'json' && scene.json === undefined && scene.text.trim() !== '' && !/\}\r?\n\{/.test(scene.text);
  return unparsed ? { kind: 'other', reason: 'the body is not valid JSON, so a notice in it could not be read' } : null;
}
