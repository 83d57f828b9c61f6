import { proxyHint } from './faults.js';
import { heldFailure, type Held, type Retries } from './retries.js';
import type { Answer, Failure, OAuth2, Outcome, ProbeRequest } from './types.js';

export type Grant =
  | {
      token: string;
      renewAt: number;
      /** Only on a token that replaced a refused one: the requests that have been made with it. */
      triedOn?: Set<string>;
    }
  | { token?: undefined; failure: Failure; renewAt: number; heldUntil?: number };

type Way = Pick<ProbeRequest, 'proxy' | 'tls' | 'timeout'>;

const MAX_TOKEN_BODY = 256 * 1024;
const DEFAULT_LIFETIME = 3600;
/** A refusal is remembered briefly, so that a thousand probes do not lock the client out. */
const REFUSAL_MEMORY = 1000;

const mayPass = (status: number): boolean => status === 429 || status >= 500;

function fieldsOf(body: string): Partial<Record<string, unknown>> {
  try {
    const json: unknown = JSON.parse(body);
    return typeof json === 'object' && json !== null ? json : {};
  } catch {
    return Object.fromEntries(new URLSearchParams(body));
  }
}

function errorOf({ answer }: Outcome): string {
  const { error } = fieldsOf(answer?.body ?? '');
  return typeof error === 'string' ? error : '';
}

function adviceOn(answer: Answer, code: unknown): string {
  if (answer.status === 429) return 'it is limiting requests for tokens';
  if (answer.status >= 500) return 'the token service is failing';
  if (code === 'unsupported_grant_type') return 'check grantType';
  if (code === 'invalid_grant' || code === 'invalid_request') return 'check grantType and form';
  return `check tokenUrl, clientId, clientSecret and scope${proxyHint(answer)}`;
}

/** RFC 6749 section 5.2 names `error` and `error_description`; some servers use other names for the second. */
function refusalOf(answer: Answer, { host }: URL): Failure {
  const fields = fieldsOf(answer.body);
  const texts = [fields.error_description, fields.reason, fields.message, fields.errorSummary];
  const said = texts.find((text) => typeof text === 'string');
  const code = typeof fields.error === 'string' ? ` ${fields.error}` : '';
  return {
    kind: answer.status === 429 ? 'throttled' : 'auth',
    reason: `no OAuth2 token from ${host} (HTTP ${answer.status}${code}): ${adviceOn(answer, fields.error)}`,
    ...(said && { said }),
  };
}

/** OAuth2 grants that need no person, such as client credentials. Probes with the same client share one token. */
export class Tokens {
  readonly #grants = new Map<string, Promise<Grant>>();

  constructor(
    private readonly retries: Retries,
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
    const next = latest && latest !== pending ? latest : this.#request(client, request, refused !== undefined);
    this.#grants.set(key, next);
    return next;
  }

  async #request(client: OAuth2, request: Way, isReplacement: boolean): Promise<Grant> {
    let outcome = await this.#post(client, request, 'header');
    // Every server must take the client's credentials in the header (section 2.3.1), but some want them in the form.
    if ('answer' in outcome && [400, 401, 403].includes(outcome.answer?.status ?? 0)) {
      const second = await this.#post(client, request, 'form');
      // A server that knew the client the first time has already said what is wrong.
      const knewClient = /^(?:invalid_(?:grant|scope)|unsupported_grant_type)$/.test(errorOf(outcome));
      if (!knewClient || ('answer' in second && second.answer?.status === 200)) outcome = second;
    }
    const url = new URL(client.tokenUrl);
    const renewAt = this.now() + REFUSAL_MEMORY;
    if ('heldUntil' in outcome) return { failure: heldFailure(url, outcome), renewAt, heldUntil: outcome.heldUntil };
    const { answer, fault } = outcome;
    if (fault) return { failure: { kind: 'auth', reason: `no OAuth2 token: ${fault.reason}` }, renewAt };
    const { access_token: token, expires_in: lifetime } = fieldsOf(answer.body);
    if (answer.status !== 200 || typeof token !== 'string' || !/^[!-~]+$/.test(token))
      return { failure: refusalOf(answer, url), renewAt };
    this.onSecret(token);
    const seconds = Number(lifetime) > 0 ? Number(lifetime) : DEFAULT_LIFETIME;
    return {
      token,
      renewAt: this.now() + Math.max(seconds - 60, seconds / 2) * 1000,
      ...(isReplacement && { triedOn: new Set() }),
    };
  }

  async #post(client: OAuth2, { proxy, tls, timeout }: Way, place: 'header' | 'form'): Promise<Outcome | Held> {
    const { tokenUrl, clientId, clientSecret, grantType = 'client_credentials', scope, audience } = client;
    const form = new URLSearchParams({
      grant_type: grantType,
      ...(scope && { scope }),
      ...(audience && { audience }),
      ...client.form,
      ...(place === 'form' && { client_id: clientId, client_secret: clientSecret }),
    });
    const basic = Buffer.from(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`).toString('base64');
    const headers = {
      'content-type': 'application/x-www-form-urlencoded',
      ...(place === 'header' && { authorization: `Basic ${basic}` }),
    };
    const url = new URL(tokenUrl);
    const call = { method: 'POST', url, headers, body: form.toString(), proxy, tls, timeout, maxBody: MAX_TOKEN_BODY };
    const result = await this.retries.send(call, 0, mayPass);
    return 'heldUntil' in result ? result : result.outcome;
  }
}
