import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
import { readOpenApi } from '../../src/specs/openapi.js';
import { description, verdicts } from './support.js';

const read = (document, ...selectors) =>
  verdicts(
    readOpenApi(
      typeof document === 'string' ? document : JSON.stringify(document),
      selectors.map((each) => (typeof each === 'string' ? { operation: each, parameters: [] } : each)),
    ),
  );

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
  ['<html>', /web page/],
  ['{"openapi": "3.0.0", "paths": {', /not valid JSON or YAML/],
  ['{"message": "moved"}', /not an OpenAPI/],
  ['{"openapi": "3.0.0", "paths": {}}', /no operations/],
])('%s is refused', (text, message) => expect(() => read(text, 'all')).toThrow(message));
