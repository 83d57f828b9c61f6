import type { Transport } from './transport.js';
import type { Fetched, OAuth2, Outcome, ProbeRequest } from './types.js';

export type Grant =
  { token: string; renewAt: number } | { token?: undefined; failure: NonNullable<Fetched['failure']>; renewAt: number };

type Way = Pick<ProbeRequest, 'proxy' | 'tls' | 'timeout'>;

const MAX_TOKEN_BODY = 256 * 1024;
const DEFAULT_LIFETIME = 3600;
/** A refusal is remembered briefly, so that a thousand probes do not lock the client out. */
const REFUSAL_MEMORY = 1000;

function fieldsOf(body: string): Partial<Record<string, unknown>> {
  try {
    const json: unknown = JSON.parse(body);
    return typeof json === 'object' && json !== null ? json : {};
  } catch {
    return Object.fromEntries(new URLSearchParams(body));
  }
}

/** OAuth2 client credentials (RFC 6749 section 4.4). Probes with the same client share one token. */
export class Tokens {
  readonly #grants = new Map<string, Promise<Grant>>();

  constructor(
    private readonly transport: Transport,
    private readonly now: () => number,
    private readonly onSecret: (token: string) => void,
  ) {}

  /** `refused` is a token that has just had a 401. */
  async get(client: OAuth2, request: Way, refused?: string): Promise<Grant> {
    const key = JSON.stringify(client);
    const pending = this.#grants.get(key);
    const grant = pending && (await pending);
    if (grant && grant.renewAt > this.now() && (refused === undefined || grant.token !== refused)) return grant;
    // Another probe may have started the renewal while this one waited.
    const latest = this.#grants.get(key);
    const next = latest && latest !== pending ? latest : this.#request(client, request);
    this.#grants.set(key, next);
    return next;
  }

  async #request(client: OAuth2, request: Way): Promise<Grant> {
    let outcome = await this.#post(client, request, 'header');
    // Every server must take the client's credentials in the header (section 2.3.1), but some want them in the form.
    if (outcome.answer && [400, 401, 403].includes(outcome.answer.status))
      outcome = await this.#post(client, request, 'form');
    const renewAt = this.now() + REFUSAL_MEMORY;
    const { answer, fault } = outcome;
    if (fault) return { failure: { kind: 'auth', reason: `no OAuth2 token: ${fault.reason}` }, renewAt };
    const { access_token: token, expires_in: lifetime, error } = fieldsOf(answer.body);
    if (answer.status !== 200 || typeof token !== 'string' || !/^[!-~]+$/.test(token)) {
      const said = `HTTP ${answer.status}${typeof error === 'string' ? ` ${error}` : ''}`;
      return {
        failure: {
          kind: 'auth',
          reason: `no OAuth2 token from ${new URL(client.tokenUrl).host} (${said}): check tokenUrl, clientId, clientSecret and scope`,
        },
        renewAt,
      };
    }
    this.onSecret(token);
    const seconds = Number(lifetime) > 0 ? Number(lifetime) : DEFAULT_LIFETIME;
    return { token, renewAt: this.now() + Math.max(seconds - 60, seconds / 2) * 1000 };
  }

  #post(
    { tokenUrl, clientId, clientSecret, scope, audience }: OAuth2,
    { proxy, tls, timeout }: Way,
    place: 'header' | 'form',
  ): Promise<Outcome> {
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      ...(scope && { scope }),
      ...(audience && { audience }),
      ...(place === 'form' && { client_id: clientId, client_secret: clientSecret }),
    });
    const basic = Buffer.from(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`).toString('base64');
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
      ...(place === 'header' && { authorization: `Basic ${basic}` }),
    };
    return this.transport.send({
      method: 'POST',
      url: new URL(tokenUrl),
      headers,
      body: form.toString(),
      proxy,
      tls,
      timeout,
      maxBody: MAX_TOKEN_BODY,
    });
  }
}
