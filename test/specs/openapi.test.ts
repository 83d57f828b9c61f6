import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { description, file, read } from './support.js';

const BILLING = description({
  '/invoices': { get: { operationId: 'listInvoices' }, post: { deprecated: true } },
  '/invoices/{invoiceId}': { delete: {} },
  '/refunds': { get: {} },
});

test.each([
  [{ deprecated: true }, 'deprecated - -'],
  [{ deprecated: true, 'x-sunset': '2027-06-30' }, 'deprecated - 2027-06-30'],
  [
    { deprecated: true, 'x-sunsetDate': 'Wed, 30 Jun 2027 00:00:00 GMT', 'x-deprecated-at': '2026-01-01' },
    'deprecated 2026-01-01 2027-06-30',
  ],
  [{ 'x-sunset-date': '2027-06-30' }, 'deprecated - 2027-06-30'],
  [
    { deprecated: true, 'x-github': { category: 'a', deprecationDate: '2026-01-01', removalDate: '2027-06-30' } },
    'deprecated 2026-01-01 2027-06-30',
  ],
  [
    {
      deprecated: true,
      'x-ms-deprecation': { date: '2026-01-01', removalDate: '2027-06-30', version: '2025-01-01/Removal' },
    },
    'deprecated 2026-01-01 2027-06-30',
  ],
  [
    { deprecated: false, 'x-github': { category: 'a' }, 'x-sunset': null, description: 'Lists deprecated plans' },
    'active',
  ],
  [{ 'x-deprecated': 'Call /y.' }, 'deprecated - -'],
  [{ 'x-lifecycle': { status: 'deprecated' } }, 'deprecated - -'],
  [{ 'x-deprecated-at': '2026-01-01' }, 'deprecated 2026-01-01 -'],
  [{ 'x-github': { removalDate: '2027-06-30' } }, 'deprecated - 2027-06-30'],
  [{ 'x-is-deprecated': false, 'x-release-status': 'BETA', 'x-hide-deprecated': true }, 'active'],
  [{ 'x-operation-name': 'Deprecated', 'x-deprecation-policy': 'Six months' }, 'active'],
])('%j is %s, in JSON and in YAML', (post, expected) => {
  const document = description({ '/x': { post } });
  for (const text of [document, dump(document).replaceAll("'", '')])
    expect(read(text, 'all')).toEqual({ 'POST /x': expected });
});

test('operations are chosen by method and path, operationId or pattern', () => {
  expect(Object.keys(read(BILLING, 'delete /invoices/{id}', 'listInvoices', 'POST /v1/invoices/'))).toEqual([
    'DELETE /invoices/{id}',
    'GET /invoices',
    'POST /v1/invoices/',
  ]);
  expect(Object.keys(read(BILLING, '* /invoices*', 'GET /invoices'))).toEqual([
    'GET /invoices',
    'POST /invoices',
    'DELETE /invoices/{invoiceId}',
  ]);
  expect(Object.keys(read(BILLING, 'GET *'))).toEqual(['GET /invoices', 'GET /refunds']);
  expect(read({ swagger: '2.0', basePath: '/v2', paths: BILLING.paths }, 'POST /v2/invoices')).toEqual({
    'POST /v2/invoices': 'deprecated - -',
  });
});

test('one that is not there gets the nearest suggested', () => {
  expect(Object.values(read(BILLING, 'POST /invoice', 'listInvoice'))).toEqual([
    expect.stringMatching(/nearest is POST \/invoices$/),
    expect.stringMatching(/nearest is listInvoices$/),
  ]);
});

test('only the parameters that the team uses count, through references and cycles', () => {
  const document = description(
    { '/x': { $ref: '#/components/pathItems/a~1b' } },
    {
      components: {
        pathItems: {
          'a/b': {
            parameters: [{ $ref: '#/components/parameters/loop' }, { name: 'unused', deprecated: true }],
            post: {
              parameters: [{ $ref: '#/components/parameters/sort' }],
              requestBody: { content: { json: { schema: { $ref: '#/components/schemas/Node' } } } },
            },
          },
        },
        parameters: {
          loop: { $ref: '#/components/parameters/loop' },
          sort: { name: 'sort', in: 'query', deprecated: true, 'x-sunset': '2027-06-30' },
        },
        schemas: {
          Node: { allOf: [{ $ref: '#/components/schemas/Node' }, { properties: { memo: { deprecated: true } } }] },
        },
      },
    },
  );
  expect(read(document, { operation: 'POST /x', parameters: ['sort', 'memo'] })).toEqual({
    'POST /x': 'parameter sort - 2027-06-30; parameter memo - -',
  });
});

test('a listed parameter that is not there is blind', () => {
  const document = description({ '/x': { get: { parameters: [{ name: 'sort' }] } } });
  expect(read(document, { operation: 'GET /x', parameters: ['srot'] })['GET /x']).toMatch(
    /no parameter "srot".*nearest is "sort"/,
  );
  expect(read(document, { operation: 'all', parameters: ['srot'] })['GET /x']).toBe('active');
});

test('a path behind a remote reference is unread, not missing', () => {
  const document = description({ '/a': { get: {} }, '/b': { $ref: 'http://127.0.0.1:1/b.json' } });
  expect(read(document, 'POST /b')['POST /b']).toMatch(/not fetched/);
});

test.each([
  [' \n', /it is empty/],
  ['<html>', /web page/],
  ['{"openapi": "3.0.0", "paths": {', /not valid JSON or YAML/],
  ['openapi: 3.0.0\ninfo:\n  title: "a\nb"', /\(line 4\): deficient indentation/],
  ['{"message": "moved"}', /not an OpenAPI/],
  ['{"openapi": "3.0.0", "paths": {}}', /no operations/],
  [file('service-model.json'), /it is an AWS service model/],
  ['#%RAML 1.0\ntypes: !include types.raml', /it is a RAML document/],
  ['asyncapi: 3.0.0', /it is an AsyncAPI document/],
  ['<?xml version="1.0"?>\n<definitions xmlns="http://schemas.xmlsoap.org/wsdl/">', /it is a WSDL document/],
  ['type Query { a: Int }', /GraphQL schema.*under "graphql"/],
])('%s is refused', (text, message) => expect(() => read(text, 'all')).toThrow(message));

test("a vendor's own flag or status makes a finding", () => {
  expect(Object.values(read(file('other-extensions.yaml'), 'all'))).toEqual(Array(3).fill('deprecated - -'));
});

test('a sunset that is long past keeps its date', () => {
  const found = Object.entries(read(file('stale-sunset-noise.yaml'), 'all'));
  expect(found.filter(([, verdict]) => verdict !== 'active')).toEqual([
    ['GET /old', 'deprecated - 2021-03-01'],
    ['GET /soon', 'deprecated - 2027-02-01'],
  ]);
});

test('x-ms-paths and additionalOperations hold operations too', () => {
  const document = description(
    { '/files': { get: {}, additionalOperations: { COPY: { deprecated: true } } } },
    { 'x-ms-paths': { '/files?op=purge': { post: { deprecated: true } } } },
  );
  const ending = { 'COPY /files': 'deprecated - -', 'POST /files?op=purge': 'deprecated - -' };
  expect(read(document, 'all')).toEqual({ 'GET /files': 'active', ...ending });
  expect(read(document, 'copy /files', 'POST /files?op=purge')).toEqual(ending);
});

test('an operationId may look like a method and a path', () => {
  const document = description({
    '/a': { get: { operationId: 'Get crates' } },
    '/b': { get: { operationId: 'listB' } },
  });
  expect(Object.keys(read(document, 'Get crates', '*B'))).toEqual(['GET /a', 'GET /b']);
});

test('under a pattern, what lies behind a reference that is not followed is blind', () => {
  const document = description({ '/a': { get: {}, put: { $ref: '#/nowhere' } }, '/b': { $ref: 'b.json' } });
  expect(read(document, 'all')).toEqual({
    'GET /a': 'active',
    'PUT /a': expect.stringMatching(/#\/nowhere: nothing stands there/),
    '* /b': expect.stringMatching(/b\.json.*not fetched/),
  });
  expect(read(document, 'GET /a*')).toEqual({ 'GET /a': 'active' });
  expect(read(description({ $ref: 'paths.json' }), 'GET /a')['GET /a']).toMatch(/paths\.json/);
});

test('a Discovery document is read, with a path written either way', () => {
  const text = file('discovery.json');
  for (const selector of ['all', 'GET crates', 'GET /v1/crates', 'crates.crates.list'])
    expect(Object.values(read(text, selector))).toEqual(['deprecated - -']);
});

test("a Discovery document's nested resources, parameters and schemas are read", () => {
  const get = (flatPath) => ({ httpMethod: 'GET', path: 'v1/{+name}', flatPath, response: { $ref: 'Crate' } });
  const document = {
    kind: 'discovery#restDescription',
    parameters: { quotaUser: { location: 'query', deprecated: true } },
    schemas: { Crate: { properties: { tare: { deprecated: true } } } },
    resources: {
      crates: {
        methods: { get: get('v1/crates/{id}') },
        resources: { lids: { deprecated: true, methods: { get: get('v1/crates/{id}/lid') } } },
      },
    },
  };
  expect(
    read(document, 'all', { operation: 'GET /v1/crates/{x}', parameters: ['quotaUser'], fields: ['tare'] }),
  ).toEqual({
    'GET /v1/crates/{x}': 'parameter quotaUser - -; field tare - -',
    'GET /v1/crates/{id}/lid': 'deprecated - -',
  });
});
