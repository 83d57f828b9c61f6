import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { description } from '../specs/support.js';
import { serve } from '../support/servers.js';
import { CONFIG, workspace } from '../support/workspace.js';

const PATHS = { '/parcels': { get: {}, post: { deprecated: true } }, '/keys.revoke': { get: {} } };
const CALLED = ['GET /v1/parcels'];

async function provider(servers = undefined) {
  const server = await serve(({ url }) => ({ body: url.startsWith('/openapi.json') ? server.description : {} }));
  server.description = description(PATHS, { servers: servers ?? [{ url: `${server.url}/v1` }] });
  server.calls = () => server.requests.map(({ method, url }) => `${method} ${url}`);
  return server;
}

async function findings(files, options = {}) {
  const { probes } = await files.json('check', options);
  return probes.filter(({ state }) => state !== 'active').map(({ id, state }) => `${id} ${state}`);
}

test.each([
  ['a file', 'import specs/api.json'],
  ['a file, into another folder', 'import specs/api.json --out probes/a/b.yaml'],
  ['standard input', 'import'],
])('a description from %s is watched, and only its plain read is called', async (_, command) => {
  const server = await provider();
  const files = workspace({ 'specs/api.json': server.description });
  const { stdout } = await files.cli(command, { input: JSON.stringify(server.description) });
  expect(stdout).toContain('billing-api will be heard through 1 probe and its description.');
  expect(await findings(files)).toEqual(['billing-api/POST /parcels deprecated']);
  expect(server.calls()).toEqual(CALLED);
});

test('a printed file finds its description from anywhere, or else names its operations', async () => {
  const server = await provider();
  const files = workspace({ 'api.json': server.description });
  files.write('probes/a/b.yaml', (await files.cli('import api.json --out -')).stdout);
  expect(await findings(files)).toEqual(['billing-api/POST /parcels deprecated']);
  const piped = await files.cli('import --out -', { input: JSON.stringify(server.description) });
  expect(piped.stdout).toContain('- POST /v1/parcels');
  expect(piped.stderr).toContain('The description itself is not watched');
});

test("the URL of a description is imported without the config's credentials, and its own key is not written", async () => {
  const server = await provider([{ url: '/v1' }]);
  const files = workspace({ [CONFIG]: { auth: { bearer: 'hunter2' }, headers: { 'x-team': 'a' } } });
  const { stdout } = await files.cli(`import ${server.url}/openapi.json?key=hunter2`);
  expect(Object.keys(server.requests[0].headers)).not.toEqual(
    expect.arrayContaining([expect.stringMatching(/auth|team/)]),
  );
  expect(stdout + readFileSync(files.path('probes/billing-api.yaml'), 'utf8')).not.toContain('hunter2');
  expect(await findings(files, { env: { BILLING_API_OPENAPI_KEY: 'hunter2' } })).toEqual([
    'billing-api/POST /parcels deprecated',
  ]);
  expect(new Set(server.calls())).toEqual(new Set(['GET /openapi.json?key=hunter2', ...CALLED]));
});

test.each([
  [{ body: { parcels: [] } }, 'The URL is no OpenAPI description, so it became a probe.'],
  [{ status: 401 }, 'The URL could not be fetched (HTTP 401), so it became a probe.'],
])('a URL that answers %j becomes a probe', async (reply, note) => {
  const server = await serve(reply);
  const { stdout, stderr } = await workspace().cli(`import ${server.url}/parcels --out -`);
  expect([stdout, stderr]).toEqual([expect.stringContaining('path: /parcels'), expect.stringContaining(note)]);
});

test.each([
  [{ status: 401 }, 'could not be fetched (HTTP 401)'],
  [{ body: '<html>Sign in</html>' }, 'is no OpenAPI description'],
])("a description's URL that answers %j does not become a probe", async (reply, cause) => {
  const server = await serve(reply);
  const { code, stderr } = await workspace().cli(`import ${server.url}/v1/openapi.json`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`the URL ${cause}. Save the description as a file`)]);
});

test('the URL of a collection imports its requests', async () => {
  const item = [{ request: 'https://api.larkspur.example/vans' }, { request: 'https://api.larkspur.example/logout' }];
  const server = await serve({ body: { info: { name: 'Larkspur' }, item } });
  const { stdout } = await workspace().cli(`import ${server.url}/fleet.json --out -`);
  expect(stdout).toMatch(/- GET \/logout\n.*path: \/vans\n/s);
});

test('a URL that may act is not fetched', async () => {
  const server = await serve();
  const { stdout } = await workspace().cli(`import ${server.url}/keys.revoke --out -`);
  expect([server.requests, stdout]).toEqual([[], expect.stringContaining('- GET /keys.revoke')]);
});

test('a second file for one provider is valid beside the first', async () => {
  const files = workspace();
  const command = 'curl https://api.openai.com/v1/embeddings -d model=heron-1';
  expect((await files.cli(['import', command])).stdout).toMatch(/^Wrote 2 names for 1 API to probes\/openai.yaml/);
  await files.cli(['import', command, '--out', 'probes/more.yaml']);
  expect(await files.cli('validate')).toMatchObject({ code: 0, stdout: expect.stringContaining('2 APIs') });
});

test('an input with no call writes nothing', async () => {
  const files = workspace();
  const { code, stderr } = await files.cli('import', { input: 'nothing here' });
  expect([code, stderr]).toEqual([2, expect.stringContaining('it holds no call to an API')]);
  expect(existsSync(files.path('probes'))).toBe(false);
});
