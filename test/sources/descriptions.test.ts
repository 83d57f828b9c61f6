import { buildSchema, graphqlSync } from 'graphql';
import { expect, test } from 'vitest';
import { DAY } from '../../src/lifecycle/time.js';
import { description, FILES, SDL } from '../specs/support.js';
import { inbox, serve } from '../support/servers.js';
import { CONFIG, PROBES, workspace } from '../support/workspace.js';

const statesOf = ({ probes }) =>
  Object.fromEntries(probes.map(({ id, state, blind }) => [id, blind ? `${state}, blind` : state]));

test('operations go through the lifecycle: deprecated, unreadable, unchanged, and gone', async () => {
  const [docs, hook] = [await serve({ status: 500 }), await inbox()];
  const openapi = {
    url: `${docs.url}/openapi.json`,
    operations: ['POST /invoices', 'refund', 'GET /reports/a*', 'GET /reports/b*', 'PUT /typo'],
  };
  const files = workspace({
    [CONFIG]: { report: false, channels: { hook: { type: 'webhook', url: hook.url } } },
    [PROBES]: {
      apis: [{ name: 'billing', baseUrl: 'https://api.example.com', auth: { bearer: 'not-for-docs' }, openapi }],
    },
  });
  const round = async (reply) => {
    docs.reply = reply;
    await files.cli('run --once');
    return [
      statesOf(await files.json('status')),
      hook.messages
        .splice(0)
        .flatMap(({ alerts }) => alerts.filter(({ state }) => state !== 'blind').map(({ summary }) => summary)),
    ];
  };
  const kept = { '/reports/a': { get: {} } };
  const sunset = new Date(Date.now() + 200 * DAY).toISOString();
  const first = description({
    ...kept,
    '/reports/b': { get: {} },
    '/invoices': { post: { deprecated: true, 'x-sunset': sunset } },
    '/refunds': { post: { operationId: 'refund' } },
  });
  const states = {
    'billing/POST /invoices': 'deprecated',
    'billing/POST /refunds': 'active',
    'billing/GET /reports/a': 'active',
    'billing/GET /reports/b': 'active',
    'billing/PUT /typo': 'unknown, blind',
  };

  expect(await round({ status: 500 })).toEqual([{ 'billing/openapi': 'unknown, blind' }, []]);
  expect(await round({ headers: { etag: '"1"' }, body: first })).toEqual([
    states,
    [expect.stringMatching(/^billing: POST \/invoices will stop working/)],
  ]);
  const [whileBroken, told] = await round({ body: '{"openapi": "3.1.0", "pa' });
  expect([whileBroken['billing/POST /invoices'], whileBroken['billing/GET /reports/b'], told]).toEqual([
    'deprecated, blind',
    'active, blind',
    [],
  ]);
  expect(await round(({ headers }) => ({ status: headers['if-none-match'] === '"1"' ? 304 : 500, body: '' }))).toEqual([
    states,
    [],
  ]);

  const after = {
    'billing/POST /invoices': 'gone',
    'billing/POST /refunds': 'gone',
    'billing/GET /reports/a': 'active',
    'billing/PUT /typo': 'unknown, blind',
  };
  const news = [
    'POST /invoices is gone: it left the API description',
    'GET /reports/b left the API description, and is no longer watched',
    'POST /refunds is gone: it left the API description',
  ];
  const [last, lastTold] = await round({ body: description(kept) });
  expect([last, lastTold.sort()]).toEqual([after, news.map((text) => `billing: ${text}`).sort()]);
  expect(await round({ body: description(kept) })).toEqual([after, []]);
  expect(docs.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test("a GraphQL API is introspected with its credentials, and the team's queries are never sent", async () => {
  const schema = buildSchema(SDL);
  const old = ({ body }) =>
    body.includes('args(includeDeprecated')
      ? { status: 400, body: { errors: [] } }
      : { body: graphqlSync({ schema, source: JSON.parse(body).query }) };
  const server = await serve(old);
  const apis = [
    { name: 'shop', baseUrl: server.url, auth: { bearer: 'shop-token' }, graphql: { queries: '../src/**/*.gql' } },
    { name: 'local', graphql: { schema: 'schema.graphql', queries: 'src' } },
  ];
  const files = workspace({
    [PROBES]: { apis },
    'src/deep/list.gql': Buffer.from('\uFEFF{ products { price } }', 'utf16le'),
    'probes/schema.graphql': SDL,
  });
  expect(statesOf(await files.json('check'))).toEqual({
    'shop/Product.price': 'deprecated',
    'shop/Query.products': 'active',
    'local/Product.price': 'deprecated',
    'local/Query.products': 'active',
  });
  expect(server.requests.map(({ headers, body }) => [headers.authorization, body.includes('price')])).toEqual(
    Array(2).fill(['Bearer shop-token', false]),
  );
});

test("an API's own sunset date covers its operations, and the config's credentials do not go to a description", async () => {
  const docs = await serve({ body: description({ '/x': { post: {} } }) });
  const files = workspace({
    [CONFIG]: { auth: { bearer: 'for-our-apis' } },
    [PROBES]: { apis: [{ name: 'a', sunset: '2077-01-10', openapi: { url: docs.url, operations: 'all' } }] },
  });
  expect((await files.json('check')).probes).toMatchObject([{ id: 'a/POST /x', sunsetAt: '2077-01-10T00:00:00.000Z' }]);
  expect(docs.requests[0].headers.authorization).toBeUndefined();
});

test('check reads prose, fields, parts and other formats from the files that a probe file names', async () => {
  const api = (name, file, operations) => ({ name, openapi: { file: FILES + file, operations } });
  const apis = [
    api('prose', 'prose-date-and-advice.yaml', 'all'),
    api('field', 'response-field.yaml', [{ operation: 'GET /parcels/{id}', fields: ['eta_text'] }]),
    api('split', 'multi-file.yaml', 'GET /vans'),
    api('google', 'discovery.json', 'GET crates'),
    { ...api('enum', 'enum-value.yaml', 'all'), uses: ['heron-1', 'heron-2'] },
    api('aws', 'service-model.json', 'all'),
  ];
  const { stdout } = await workspace({ [PROBES]: { apis } }).cli('check --json');
  const { probes } = JSON.parse(stdout);
  expect(Object.fromEntries(probes.map(({ id, sunsetAt, state }) => [id, sunsetAt ?? state]))).toEqual({
    'prose/GET /v1/usage': '2027-03-01T00:00:00.000Z',
    'field/GET /parcels/{id}': 'deprecated',
    'split/GET /vans': 'deprecated',
    'google/GET crates': 'deprecated',
    'enum/POST /v1/summaries': 'active',
    'enum/heron-1': '2027-02-15T00:00:00.000Z',
    'enum/heron-2': 'active',
    'aws/openapi': 'unknown',
  });
  expect(stdout).toContain('it is an AWS service model');
});
