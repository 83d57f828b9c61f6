import net from 'node:net';
import { describe, expect, test } from 'vitest';
import { faultOf } from '../../src/http/faults.js';
import { proxyFromEnvironment } from '../../src/http/proxy.js';
import { certificates, closedUrl, listen, proxy, serve } from '../support/servers.js';
import { client, statusOf } from './support.js';

describe('TLS', () => {
  test('an unknown authority is refused until it is added', async () => {
    const { ca, cert, key } = await certificates();
    const server = await serve({}, { cert, key });
    expect(statusOf(await client().fetch(server.url))).toMatch(/untrusted TLS certificate.*tls\.ca/);
    expect(statusOf(await client().fetch(server.url, { tls: { ca } }))).toBe(200);
  });

  test('a client certificate goes to its own origin only', async () => {
    const tls = await certificates();
    const other = await serve(({ socket }) => ({ body: String(socket.authorized) }), {
      ...tls,
      requestCert: true,
      rejectUnauthorized: false,
    });
    const home = await serve({ status: 302, headers: { location: other.url } }, { ...tls, requestCert: true });
    expect(statusOf(await client().fetch(home.url, { tls: { ca: tls.ca } }))).toMatch(/client certificate/);
    expect((await client().fetch(home.url, { tls })).body).toBe('false');
  });
});

describe('proxies', () => {
  test('http is forwarded and https is tunnelled, with the credentials of the proxy', async () => {
    const tls = await certificates();
    const [plain, secure, gate] = [
      await serve(),
      await serve({}, { ...tls, requestCert: true }),
      await proxy('me:p@ss'),
    ];
    const address = gate.url.replace('http://', 'me:p%40ss@');
    const { fetch } = client({ HTTP_PROXY: address, https_proxy: address });
    expect([await fetch(`${plain.url}/a`), await fetch(secure.url, { tls })].map(statusOf)).toEqual([200, 200]);
    expect(gate.seen).toEqual([`${plain.url}/a`, `CONNECT ${new URL(secure.url).host}`]);
    expect(secure.requests[0].headers['proxy-authorization']).toBeUndefined();
    for (const { url } of [plain, secure])
      expect(statusOf(await fetch(url, { proxy: gate.url }))).toMatch(/proxy refused/);
  });

  test('an API can go round the proxy, and a dead or silent proxy is named', async () => {
    const server = await serve();
    const { fetch } = client({ HTTP_PROXY: await closedUrl() });
    expect(statusOf(await fetch(server.url, { proxy: false }))).toBe(200);
    expect(statusOf(await fetch(server.url))).toMatch(/connection refused by the proxy/);
    const silent = `http://127.0.0.1:${await listen(net.createServer())}`;
    expect(statusOf(await fetch('https://127.0.0.1:1', { proxy: silent, timeout: 200 }))).toMatch(
      /timed out.*through the proxy/,
    );
  });

  test.each([
    ['example.com', 'https://api.example.com', true],
    ['.example.com', 'https://example.com', true],
    ['other, *.example.com', 'https://a.example.com', true],
    ['example.com', 'https://notexample.com', false],
    ['example.com:8443', 'https://example.com', false],
    ['example.com:443', 'https://example.com', true],
    ['127.0.0.0/8', 'http://127.1.2.3', true],
    ['::1', 'http://[::1]:8080', true],
    ['a,*', 'https://example.com', true],
  ])('NO_PROXY=%s and %s', (list, url, isDirect) => {
    expect(proxyFromEnvironment(new URL(url), { HTTP_PROXY: 'p:1', NO_PROXY: list })).toBe(isDirect ? false : 'p:1');
  });
});

test('an unknown host is named, and the text of the error is not passed on', () => {
  const error = Object.assign(new Error('https://user:secret@a.example'), { code: 'ENOTFOUND' });
  expect(faultOf(error, new URL('https://a.example'), null).reason).toBe(
    'unknown host a.example: check the spelling and DNS',
  );
});

describe('OAuth2', () => {
  async function setUp(accepts = (request) => request.headers.authorization === `Basic ${btoa('id:s%3Acret')}`) {
    const state = { issued: 0, valid: 1 };
    const issuer = await serve((request) =>
      accepts(request)
        ? { body: { access_token: `token-${++state.issued}`, expires_in: 3600 } }
        : { status: 401, body: { error: 'invalid_client' } },
    );
    const api = await serve(({ headers }) => ({
      status: Number(headers.authorization.split('-')[1]) >= state.valid ? 200 : 401,
    }));
    const { fetch, clock, secrets } = client();
    const oauth2 = { tokenUrl: issuer.url, clientId: 'id', clientSecret: 's:cret', scope: 'a b', audience: 'api' };
    const lookAll = async () => [
      ...new Set((await Promise.all(Array.from({ length: 8 }, () => fetch(api.url, { oauth2 })))).map(statusOf)),
    ];
    return { state, issuer, clock, secrets, lookAll };
  }

  test('one token is shared, and renewed before it expires and once on a 401', async () => {
    const { state, issuer, clock, secrets, lookAll } = await setUp();
    expect([await lookAll(), await lookAll(), state.issued]).toEqual([[200], [200], 1]);
    expect(issuer.requests[0].body).toBe('grant_type=client_credentials&scope=a+b&audience=api');
    expect(secrets.redact('token-1')).toBe('[redacted]');
    clock.now += 3_590_000;
    expect([await lookAll(), state.issued]).toEqual([[200], 2]);
    state.valid = 3;
    expect([await lookAll(), state.issued]).toEqual([[200], 3]);
    state.valid = 99;
    expect([await lookAll(), state.issued]).toEqual([[401], 4]);
  });

  test('a server that wants the client in the form gets it there', async () => {
    expect(await (await setUp(({ body }) => body.includes('client_secret=s%3Acret'))).lookAll()).toEqual([200]);
  });

  test('a refusal names the cause', async () => {
    expect(await (await setUp(() => false)).lookAll()).toEqual([
      expect.stringMatching(/no OAuth2 token.*invalid_client/),
    ]);
  });
});
