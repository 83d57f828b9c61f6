import net from 'node:net';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { closedUrl, listen, serve } from '../support/servers.js';
import { until } from '../support/workspace.js';
import { client, statusOf } from './support.js';

describe('redirects', () => {
  test('every hop is kept, and nothing configured goes to another origin', async () => {
    const other = await serve();
    const home = await serve(({ url }) => ({
      status: 307,
      headers: { location: url.startsWith('/a') ? '/b' : `${other.url}/c?k=querysecret&page=1`, sunset: url },
    }));
    const { fetch, secrets } = client();
    secrets.add('querysecret');
    const { hops } = await fetch(`${home.url}/a`, {
      headers: { 'x-api-key': 'k', 'acme-version': '1' },
      query: { k: 'querysecret' },
    });
    expect(hops.map(({ status }) => status)).toEqual([307, 307, 200]);
    expect(hops[0].headers).toContainEqual(['sunset', '/a?k=querysecret']);
    expect(home.requests[1]).toMatchObject({ url: '/b?k=querysecret', headers: { 'x-api-key': 'k' } });
    expect(other.requests[0].url).toBe('/c?page=1');
    expect(Object.keys(other.requests[0].headers).sort()).toEqual([
      'accept',
      'accept-encoding',
      'connection',
      'host',
      'user-agent',
    ]);
    expect(other.requests[0].headers['user-agent']).toMatch(/^sunsetwatch\/\d/);
  });

  test('five are followed, and no more', async () => {
    const server = await serve(({ url }) =>
      url === '/0' ? {} : { status: 302, headers: { location: `/${url.slice(1) - 1}` } },
    );
    expect(statusOf(await client().fetch(`${server.url}/5`))).toBe(200);
    expect(statusOf(await client().fetch(`${server.url}/6`))).toMatch(/more than 5 redirects/);
  });
});

test.each([405, 501])('HEAD refused with %i falls back to GET', async (status) => {
  const server = await serve(({ method }) =>
    method === 'HEAD' ? { status, headers: { sunset: 'soon' } } : { body: 'got' },
  );
  expect(await client().fetch(server.url, { method: 'HEAD' })).toMatchObject({
    method: 'GET',
    body: 'got',
    hops: [{ status: 200, headers: expect.arrayContaining([['sunset', 'soon']]) }],
  });
});

describe('bodies', () => {
  const text = '{"a":"é"}';
  test.each([
    [{ 'content-encoding': 'gzip' }, zlib.gzipSync(text)],
    [{ 'content-encoding': 'deflate' }, zlib.deflateSync(text)],
    [{ 'content-encoding': 'Deflate' }, zlib.deflateRawSync(text)],
    [{ 'content-encoding': 'br' }, zlib.brotliCompressSync(text)],
    [{ 'content-type': 'application/problem+json' }, Buffer.from(`\uFEFF${text}`)],
    [{}, Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [{ 'content-type': 'application/json; charset=ISO-8859-1' }, Buffer.from(text, 'latin1')],
    [{ 'content-type': 'application/json; charset=nonsense' }, text],
  ])('%j', async (headers, body) => {
    const server = await serve({ status: 400, headers, body });
    expect((await client().fetch(server.url)).body).toBe(text);
    expect((await client().fetch(server.url, { method: 'HEAD' })).bodyFault).toBeUndefined();
  });

  const endless = (response) => response.write('x'.repeat(65_536), (error) => error || endless(response));
  const drip = (response) => response.write('x', (error) => error || setTimeout(drip, 50, response));
  test.each([
    [
      'a bomb',
      { 'content-encoding': 'gzip' },
      (response) => response.end(zlib.gzipSync(Buffer.alloc(20_000_000))),
      /over 1 MiB/,
    ],
    ['an endless', {}, endless, /over 1 MiB/],
    ['a dripping', {}, drip, /timed out/],
    ['a corrupt', { 'content-encoding': 'gzip' }, (response) => response.end('not gzip'), /could not be unpacked/],
    ['a cut', {}, (response) => response.write('x', () => response.destroy()), /broke/],
  ])('%s body keeps its headers, and costs one request', async (_, headers, write, reason) => {
    const server = await serve((_, response) => void write(response.writeHead(200, { sunset: 'soon', ...headers })));
    const { hops, bodyFault } = await client().fetch(server.url, { timeout: 3000 });
    expect(hops[0].headers).toContainEqual(['sunset', 'soon']);
    expect(bodyFault.reason).toMatch(reason);
    expect(server.requests).toHaveLength(1);
  });
});

test('a failure names its cause', async () => {
  const silent = await listen(net.createServer());
  const garbled = await listen(net.createServer((socket) => socket.end('hello\r\n\r\n')));
  const { fetch } = client();
  expect(statusOf(await fetch(await closedUrl()))).toMatch(/connection refused/);
  expect(statusOf(await fetch(`https://127.0.0.1:${silent}`, { timeout: 200 }))).toMatch(/timed out.*within 0.2s/);
  expect(statusOf(await fetch(`http://127.0.0.1:${garbled}`))).toMatch(/not valid HTTP/);
  expect(statusOf(await fetch((await serve()).url.replace('http', 'https')))).toMatch(/does not speak TLS/);
});

describe('a good guest', () => {
  test('passing faults are retried twice, and lasting ones never', async () => {
    const flaky = await serve(({ socket }) =>
      [() => void socket.destroy(), () => ({ status: 502 }), () => ({})][flaky.requests.length - 1](),
    );
    const [failing, broken] = [await serve({ status: 503 }), await serve({ status: 500 })];
    const results = await Promise.all([flaky, failing, broken].map(({ url }) => client().fetch(url)));
    expect(results.map(statusOf)).toEqual([200, 503, 500]);
    expect([failing.requests.length, broken.requests.length]).toEqual([3, 1]);
  });

  test('at most 4 requests go to an origin at once, and a slow one delays no other', async () => {
    const held = [];
    const slow = await serve(() => new Promise((resolve) => held.push(resolve)));
    const { fetch } = client();
    const all = Promise.all(Array.from({ length: 20 }, () => fetch(slow.url)));
    await until(() => expect(held).toHaveLength(4));
    expect(statusOf(await fetch((await serve()).url))).toBe(200);
    expect(slow.requests).toHaveLength(4);
    slow.reply = {};
    for (const resolve of held) resolve({});
    expect((await all).map(statusOf)).toEqual(Array(20).fill(200));
  });

  test('a rate limit holds the next request back', async () => {
    const [limited, other] = [await serve(), await serve()];
    const { fetch } = client();
    await fetch(limited.url, { gap: 60_000 });
    void fetch(limited.url, { gap: 60_000 });
    await fetch(other.url).then(() => fetch(other.url));
    expect(limited.requests).toHaveLength(1);
  });

  test.each([
    ['600', 600_000],
    ['Mon, 04 Jan 2027 01:00:00 GMT', 3_600_000],
    ['Mon Jan  4 01:00:00 2027', 3_600_000],
    ['99999999', 86_400_000],
  ])('Retry-After: %s holds the whole origin', async (value, wait) => {
    const server = await serve({ status: 429, headers: { 'retry-after': value } });
    const { fetch, clock } = client();
    expect(statusOf(await fetch(`${server.url}/a`))).toBe(429);
    expect((await fetch(`${server.url}/b`)).heldUntil).toBe(clock.now + wait);
    expect(server.requests).toHaveLength(1);
    clock.now += wait;
    server.reply = {};
    expect(statusOf(await fetch(`${server.url}/b`))).toBe(200);
  });
});
