import http from 'node:http';
import net from 'node:net';
import { describe, expect, test } from 'vitest';
import { proxyHint } from '../../src/http/faults.js';
import { closedUrl, listen, serve } from '../support/servers.js';
import { PROBES, workspace } from '../support/workspace.js';
import { client, statusOf } from './support.js';

const NOW = Date.UTC(2027, 0, 4);

test('each address of a host gets seconds to connect', () => {
  net.setDefaultAutoSelectFamilyAttemptTimeout(250);
  client();
  expect(net.getDefaultAutoSelectFamilyAttemptTimeout()).toBe(2500);
});

test('a body that is sent after HEAD does not spoil the next request', async () => {
  const server = net.createServer((socket) => {
    let isFirst = true;
    socket.on('data', () => {
      // The stray body of one answer arrives just ahead of the next.
      socket.write(`${isFirst ? '' : 'stray'}HTTP/1.1 200 OK\r\ncontent-length: 5\r\n\r\n`);
      isFirst = false;
    });
  });
  const url = `http://127.0.0.1:${await listen(server)}`;
  const { fetch } = client();
  const looks = await Promise.all(Array.from({ length: 20 }, () => fetch(url, { method: 'HEAD' })));
  expect(looks.map(statusOf)).toEqual(Array(20).fill(200));
});

describe('a used-up rate limit', () => {
  const usedUp = (reset) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) });
  test.each([
    [403, usedUp(NOW / 1000 + 900), 900],
    [403, usedUp(NOW + 900_000), 900],
    [403, usedUp('2027-01-04T00:15:00Z'), 900],
    [403, usedUp('Mon Jan 04 2027 01:15:00 GMT+0100'), 900],
    [403, usedUp(NOW / 1000 + 9_000_000), 86_400],
    [403, usedUp('soon'), 60],
    [403, { 'x-ratelimit-remaining': '0' }, 60],
    [403, { ...usedUp(900), 'retry-after': '30' }, 30],
    [429, { 'ratelimit-remaining': '0', 'ratelimit-reset': '900' }, 900],
    [429, { 'x-rate-limit-remaining-requests': '0', 'x-rate-limit-reset-requests': '14m60s' }, 900],
    [429, { ratelimit: '"hourly";r=0;t=900' }, 900],
  ])('%i %j holds the origin for %i s', async (status, headers, seconds) => {
    const server = await serve({ status, headers });
    const { fetch } = client();
    expect(statusOf(await fetch(`${server.url}/a`))).toBe(status);
    expect(await fetch(`${server.url}/b`)).toMatchObject({
      heldUntil: NOW + seconds * 1000,
      failure: { kind: 'throttled' },
    });
    expect(server.requests).toHaveLength(1);
  });

  test.each([
    [403, { ...usedUp(900), 'x-ratelimit-remaining': '10' }],
    [403, usedUp(NOW / 1000 - 5)],
    [200, usedUp(900)],
  ])('%i %j holds nothing', async (status, headers) => {
    const { url } = await serve({ status, headers });
    const { fetch } = client();
    expect([await fetch(url), await fetch(url)].map(statusOf)).toEqual([status, status]);
  });
});

describe("a proxy's refusal", () => {
  async function refusing(status, headers = {}) {
    const server = http.createServer((_, response) => response.writeHead(status, headers).end());
    server.on('connect', (_, socket) => socket.end(`HTTP/1.1 ${status} No\r\n\r\n`));
    const address = `http://127.0.0.1:${await listen(server)}`;
    return client({ HTTP_PROXY: address, HTTPS_PROXY: address });
  }

  test.each([
    [401, 'https', {}],
    [407, 'https', {}],
    [407, 'http', {}],
    [401, 'http', { 'proxy-authenticate': 'Basic' }],
  ])('%i for %s points at its credentials, whoever asked', async (status, scheme, headers) => {
    const { fetch, http } = await refusing(status, headers);
    const url = (await closedUrl()).replace('http', scheme);
    const reasons = [
      statusOf(await fetch(url)),
      (await http.token({ tokenUrl: url, clientId: 'a', clientSecret: 'b' })).failure.reason,
      (await http.send('POST', url)).fault.reason,
    ];
    for (const reason of reasons) expect(reason).toContain(`(${status}): check the proxy's user and password`);
  });

  test("a plain 401 over http may be the proxy's or the host's, so both are named", async () => {
    const { http } = await refusing(401);
    const { url } = await serve({ status: 401 });
    const { failure } = await http.token({ tokenUrl: url, clientId: 'a', clientSecret: 'b' });
    expect(failure.reason).toMatch(/clientSecret.*proxy's user and password/);
    expect(proxyHint((await client().http.send('POST', url)).answer)).toBe('');
  });
});

describe('OAuth2', () => {
  const granted = { body: { access_token: 'token-1' } };
  const tokenFrom = (issuer, more = {}, { http } = client()) =>
    http.token({ tokenUrl: issuer.url, clientId: 'id', clientSecret: 'secret', ...more });

  test('another grant type and more fields go in the form', async () => {
    const issuer = await serve(granted);
    await tokenFrom(issuer, { grantType: 'account_credentials', form: { account_id: 'a&b' } });
    expect(issuer.requests[0].body).toBe('grant_type=account_credentials&account_id=a%26b');
  });

  test('form fields are secrets by their name, or by coming from a variable', () => {
    const form = "{ refresh_token: typed-here, account_id: '${ACCOUNT}', subject_type: enterprise }";
    const auth = `{ oauth2: { tokenUrl: 'https://a.example', clientId: id, clientSecret: hush, form: ${form} } }`;
    const files = { [PROBES]: `apis: { name: a, probes: 'https://a.example/x', auth: ${auth} }` };
    const { problems, secrets } = workspace(files, { ACCOUNT: 'acct-77' }).load();
    expect(problems).toEqual([]);
    expect(secrets.redact('typed-here acct-77 enterprise')).toBe('[redacted] [redacted] enterprise');
  });

  test.each([500, 503, 429])('a %i from the token endpoint is tried again', async (status) => {
    const issuer = await serve(() => (issuer.requests.length < 3 ? { status } : granted));
    expect((await tokenFrom(issuer)).token).toBe('token-1');
  });

  test('a failing or limiting token endpoint is not blamed on the credentials, and is left alone if it asks', async () => {
    expect((await tokenFrom(await serve({ status: 500 }))).failure.reason).toMatch(/token service is failing$/);
    const issuer = await serve({ status: 429, headers: { 'retry-after': '600' } });
    const same = client();
    expect((await tokenFrom(issuer, {}, same)).failure.kind).toBe('throttled');
    same.clock.now += 5000;
    expect((await tokenFrom(issuer, {}, same)).heldUntil).toBe(NOW + 600_000);
    expect(issuer.requests).toHaveLength(1);
  });

  test('the description of the error is quoted, from the try that got furthest', async () => {
    const issuer = await serve(({ headers }) => ({
      status: 400,
      body: headers.authorization
        ? { error: 'invalid_grant', error_description: 'No such account' }
        : { error: 'invalid_client' },
    }));
    expect((await tokenFrom(issuer)).failure).toMatchObject({
      reason: expect.stringMatching(/invalid_grant.*check grantType and form/),
      said: 'No such account',
    });
  });

  test.each([
    ['all', () => 401],
    ['every other', (url) => (url.slice(1) % 2 ? 401 : 200)],
  ])('a standing 401 on %s of 60 probes costs one new token a round', async (_, statusFor) => {
    const issuer = await serve(() => ({ body: { access_token: `token-${issuer.requests.length}` } }));
    const api = await serve(({ url }) => ({ status: statusFor(url) }));
    const { fetch } = client();
    const oauth2 = { tokenUrl: issuer.url, clientId: 'id', clientSecret: 'secret' };
    const round = async () => {
      for (let first = 0; first < 60; first += 4)
        await Promise.all([0, 1, 2, 3].map((index) => fetch(`${api.url}/${first + index}`, { oauth2 })));
      return issuer.requests.length;
    };
    expect([await round(), await round(), await round()]).toEqual([2, 3, 4]);
  });
});
