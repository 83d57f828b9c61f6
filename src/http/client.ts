import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tokens, type Grant } from './oauth.js';
import { Origins, SHORT_WAIT } from './origins.js';
import { headerOf, retryAfter } from './retry-after.js';
import { Transport } from './transport.js';
import type { Call, Environment, Fetched, OAuth2, Outcome, ProbeRequest, Route } from './types.js';

const MAX_REDIRECTS = 5;
const RETRIES = 2;
const RETRY_PAUSE = 200;
/** After this many failures in a row an origin is down, and retrying only adds to its load. */
const DOWN_AFTER = 60;
const REDIRECTS = [301, 302, 303, 307, 308];
const PASSING_STATUSES = [502, 503, 504];

export interface ClientOptions {
  userAgent: string;
  now: () => number;
  environment: () => Environment;
  /** Told of each token that is obtained, so that it can be kept out of all output. */
  onSecret: (secret: string) => void;
  /** Whether a text holds a secret. */
  isSecret: (text: string) => boolean;
}

function pairsOf(url: URL): string[] {
  return url.search.slice(1).split('&').filter(Boolean);
}

/** All outbound HTTP. */
export class HttpClient {
  readonly origins: Origins;
  readonly #transport: Transport;
  readonly #tokens: Tokens;
  readonly #failures = new Map<string, number>();

  constructor(private readonly options: ClientOptions) {
    this.origins = new Origins(options.now);
    this.#transport = new Transport(options.userAgent, options.environment);
    this.#tokens = new Tokens(this.#transport, options.now, options.onSecret);
  }

  /** One request to a channel or a heartbeat. A user and password in the URL become basic auth. */
  send(
    method: string,
    address: string,
    headers: Call['headers'] = {},
    body?: string,
    route: Route = {},
  ): Promise<Outcome> {
    const url = new URL(address);
    const pair = Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64');
    const basic = url.username || url.password ? { authorization: `Basic ${pair}` } : undefined;
    return this.#transport.send({
      ...route,
      method,
      url,
      headers: { ...basic, ...headers },
      body,
      timeout: 10_000,
      maxBody: 64 * 1024,
    });
  }

  /** One look: credentials, redirects, retries and the fallback from HEAD. It never throws. */
  async fetch(request: ProbeRequest): Promise<Fetched> {
    const fetched = await this.#authorised(request);
    const refusal = fetched.hops.at(-1);
    if (request.method !== 'HEAD' || (refusal?.status !== 405 && refusal?.status !== 501)) return fetched;
    const again = await this.#authorised({ ...request, method: 'GET' });
    // A signal counts on any response, so what only the refusal carried is kept.
    const last = again.hops.at(-1);
    last?.headers.push(
      ...refusal.headers.filter(([name]) => !name.startsWith('content-') && headerOf(last, name) === undefined),
    );
    return again;
  }

  /** An OAuth2 token for something other than a probe, such as a mail server. `refused` is one that has just failed. */
  token(client: OAuth2, route: Route = {}, refused?: string): Promise<Grant> {
    return this.#tokens.get(client, { ...route, timeout: 10_000 }, refused);
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  async #authorised(request: ProbeRequest, refused?: string): Promise<Fetched> {
    if (!request.oauth2) return this.#follow(request);
    const grant = await this.#tokens.get(request.oauth2, request, refused);
    if (grant.token === undefined) return { method: request.method, hops: [], body: '', failure: grant.failure };
    const fetched = await this.#follow({
      ...request,
      headers: { ...request.headers, authorization: `Bearer ${grant.token}` },
    });
    return fetched.hops.at(-1)?.status === 401 && refused === undefined
      ? this.#authorised(request, grant.token)
      : fetched;
  }

  /** Followed by hand: undici hides the headers of each hop, and forwards key headers to other origins. */
  async #follow(request: ProbeRequest): Promise<Fetched> {
    const fetched: Fetched = { method: request.method, hops: [], body: '' };
    let url = new URL(request.url);
    const home = url.origin;
    for (let timeout = request.timeout; ;) {
      const result = await this.#retrying(
        this.#callTo(url, url.origin === home, request, timeout),
        url.origin === home ? (request.gap ?? 0) : 0,
      );
      if ('heldUntil' in result) {
        const reason = `${url.host} asked us to wait until ${new Date(result.heldUntil).toISOString()} (Retry-After)`;
        return { ...fetched, heldUntil: result.heldUntil, failure: { kind: 'throttled', reason } };
      }
      const { answer, fault } = result.outcome;
      if (fault) return { ...fetched, failure: { kind: 'network', reason: fault.reason } };
      fetched.hops.push({ url: url.href, status: answer.status, headers: answer.headers });
      const location = REDIRECTS.includes(answer.status) ? headerOf(answer, 'location') : undefined;
      const next = location && URL.canParse(location, url.href) ? new URL(location, url) : null;
      if (!next || !/^https?:$/.test(next.protocol))
        return { method: request.method, hops: fetched.hops, body: answer.body, bodyFault: answer.bodyFault };
      if (fetched.hops.length > MAX_REDIRECTS) {
        return {
          ...fetched,
          failure: { kind: 'redirect', reason: `more than ${MAX_REDIRECTS} redirects, or a loop: check the URL` },
        };
      }
      url = next;
      timeout = Math.max(1, timeout - result.took);
    }
  }

  /** Nothing that the team configured leaves the probe's own origin, even where the provider copies it into a redirect. */
  #callTo(target: URL, isHome: boolean, request: ProbeRequest, timeout: number): Call {
    const { method, headers, body, proxy, tls, maxBody, query } = request;
    if (isHome && !query) return { method, url: target, headers, body, proxy, tls, timeout, maxBody };
    const url = new URL(target);
    if (isHome) {
      const added = Object.entries(query ?? {}).filter(([name]) => !url.searchParams.has(name));
      url.search = [...pairsOf(url), ...added.map((pair) => pair.map(encodeURIComponent).join('='))].join('&');
      return { method, url, headers, body, proxy, tls, timeout, maxBody };
    }
    url.search = pairsOf(url)
      .filter((pair) => !this.options.isSecret(pair))
      .join('&');
    if (this.options.isSecret(url.pathname))
      url.pathname = url.pathname
        .split('/')
        .filter((part) => !this.options.isSecret(part))
        .join('/');
    return {
      method: body === undefined ? method : 'GET',
      url,
      headers: {},
      proxy,
      tls: tls?.ca === undefined ? undefined : { ca: tls.ca },
      timeout,
      maxBody,
    };
  }

  async #retrying(call: Call, gap: number): Promise<{ outcome: Outcome; took: number } | { heldUntil: number }> {
    const { origin } = call.url;
    let last: { outcome: Outcome; took: number } | undefined;
    for (let attempt = 0; ; attempt += 1) {
      const result = await this.origins.inTurn(origin, gap, async () => {
        const start = performance.now();
        const outcome = await this.#transport.send({ ...call, timeout: Math.max(1, call.timeout - (last?.took ?? 0)) });
        const limited = outcome.answer && [403, 429, 503].includes(outcome.answer.status);
        const wait = limited ? retryAfter(outcome.answer, this.options.now()) : null;
        // Set before the slot is freed, so that the next in the queue sees it.
        if (wait !== null) this.origins.hold(origin, this.options.now() + wait);
        return { outcome, wait, took: (last?.took ?? 0) + performance.now() - start };
      });
      if ('heldUntil' in result) return last ?? result;
      const { outcome, wait, took } = (last = result);
      const passing =
        wait === null
          ? outcome.fault?.kind === 'passing' || PASSING_STATUSES.includes(outcome.answer?.status ?? 0)
          : wait <= SHORT_WAIT;
      const failures = passing ? (this.#failures.get(origin) ?? 0) + 1 : 0;
      this.#failures.set(origin, failures);
      if (!passing || attempt === RETRIES || failures > DOWN_AFTER || took > call.timeout / 2) return result;
      await sleep(RETRY_PAUSE * 2 ** attempt * (0.5 + Math.random()));
    }
  }
}
