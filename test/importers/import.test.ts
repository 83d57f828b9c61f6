import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { description } from '../specs/support.js';
import { workspace } from '../support/workspace.js';
import { imported } from './support.js';

test('a list of URLs', () => {
  const list = [
    '# ours',
    'https://api.acme.com/v1/users/17?page=1',
    'https://api.acme.com/v1/users/18',
    'HEAD https://me:hunter2@files.example.org/a',
    'POST https://api.acme.com/v1/users',
    '"https://api.acme.com/v2/users?api_key=hunter2&k=hunter2hunter2hunter2X",note',
    'oops',
  ];
  const { ids, lines, requests, skipped } = imported(list.join('\n'));
  expect(ids).toEqual(['acme/v1-users-17', 'acme/v2-users', 'files-example/a']);
  expect(lines).toEqual([
    'GET https://api.acme.com/v1/users/17?page=1',
    'GET https://api.acme.com/v2/users',
    'HEAD https://files.example.org/a',
  ]);
  expect(requests[1].query).toEqual({ api_key: 'ACME_API_KEY', k: 'ACME_K' });
  expect(skipped).toEqual(
    [/^line 7: it is not/, /^GET \/v1\/users\/18: it repeats/, /^POST \/v1\/users: probes never write/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test.each([
  [
    `curl 'https://api.acme.com/v1/x?a=1' \\\n  -H 'Authorization: Bearer hunter2' \\\n  -H "Acme-Version: 1.10" -H 'sec-ch-ua: "A"' -b 'sid=hunter2' --compressed`,
  ],
  [
    `$ curl -sSLG -d a=1 --header="Acme-Version:1.10" --oauth2-bearer hunter2 -H$'Cookie: a=hunter2' -o out.json --url https://api.acme.com/v1/x | jq .`,
  ],
  [
    `curl ^"https://api.acme.com/v1/x?a=1^" ^\n  -H ^"authorization: Bearer hunter2^" ^\n  -H ^"acme-version: 1.10^" -b ^"a=hunter2^"`,
  ],
  [
    `curl -X GET “https://api.acme.com/v1/x?a=1” -H “Authorization: Bearer $TOKEN” -H "Acme-Version: 1.10" --cookie hunter2`,
  ],
])('a curl command %#', (command) => {
  const { lines, requests } = imported(command);
  expect(lines).toEqual(['GET https://api.acme.com/v1/x?a=1']);
  expect(requests[0].headers).toEqual({
    'acme-version': '1.10',
    authorization: 'Bearer ACME_TOKEN',
    cookie: 'ACME_COOKIE',
  });
});

test.each([
  ['name,url,note\nusers,https://a.example/x,people\nitems,"https://a.example/y?f=a,b",\n'],
  ['url;note\nhttps://a.example/x;people\nhttps://a.example/y?f=a,b;\n'],
  ['- https://a.example/x\n- https://a.example/y?f=a,b\n- https://a.example/logout'],
])('other columns are no part of a URL, and its own commas are: %j', (text) => {
  expect(imported(text).lines).toEqual(['GET https://a.example/x', 'GET https://a.example/y?f=a,b']);
});

test('a version in a YAML description stays as typed, and a path may have its own server', () => {
  const get = 'get: { parameters: [{ name: api-version, in: query, example: 1.10 }] }';
  const text = `openapi: 3.0.0\nservers: [{ url: "https://a.example/v1" }]\npaths:\n  /x:\n    ${get}\n  /y:\n    servers: [{ url: "https://a.example/v2" }]\n    get: {}`;
  expect(imported(text).lines).toEqual(['GET https://a.example/v1/x?api-version=1.10', 'GET https://a.example/v2/y']);
});

test('curl commands that write are skipped', () => {
  const { lines, skipped } = imported(
    'export A=1\ncurl --digest -u me:hunter2 https://a.example/d\ncurl https://a.example/:id/p\ncurl https://a.example/x -d a=1\ncurl -XDELETE https://a.example/y\ncurl -I -u me:hunter2 https://a.example/z',
  );
  expect([lines, skipped.length]).toEqual([['HEAD https://a.example/z'], 4]);
});

test('a HAR file', () => {
  const headers = Object.entries({
    ':authority': 'a',
    'X-Api-Key': 'hunter2',
    Cookie: 'hunter2',
    'X-Api-Version': '3',
    'X-Trace': 'abc',
    'User-Agent': 'browser',
  }).map(([name, value]) => ({ name, value }));
  const entry = (method, path, mimeType = 'application/json') => ({
    request: { method, url: `https://api.acme.com${path}`, headers },
    response: { content: { mimeType } },
  });
  const { lines, requests, skipped } = imported({
    log: {
      entries: [
        entry('GET', '/a?_=1'),
        entry('GET', '/a?_=2'),
        entry('OPTIONS', '/a'),
        entry('GET', '/logo', 'image/png'),
        {},
      ],
    },
  });
  expect([lines, skipped.length]).toEqual([['GET https://api.acme.com/a'], 4]);
  expect(requests[0].headers).toEqual({ 'x-api-version': '3', 'x-api-key': 'ACME_API_KEY', cookie: 'ACME_COOKIE' });
});

test('an OpenAPI description, whose text cannot reach our variables or add a line', () => {
  const version = { name: 'Acme-Version', in: 'header', schema: { default: '${file:/etc/hostname}' } };
  const paths = {
    '/invoices/{id}': {
      parameters: [{ name: 'id', in: 'path', schema: { enum: ['in 1'] } }],
      get: {
        operationId: 'getInvoice',
        summary: 'One\nevil: yes',
        parameters: [version, { name: 'kind', in: 'query', required: true, schema: { enum: ['a'] } }],
      },
      delete: {},
    },
    '/refunds/{id}': { get: { parameters: [{ name: 'id', in: 'path' }] } },
  };
  const { ids, lines, requests, skipped } = imported(
    description(paths, {
      security: [{ key: [] }],
      components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } },
    }),
  );
  expect([ids, lines]).toEqual([
    ['billing-api/get-invoice'],
    ['GET https://api.example.com/v1/invoices/in%201?kind=a'],
  ]);
  expect(requests[0].headers).toEqual({ 'acme-version': 'BILLING_API_ACME_VERSION', 'x-key': 'BILLING_API_KEY' });
  expect(skipped).toEqual(
    [/^DELETE/, /^GET \/refunds\/\{id\}: its path parameter has no example/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test('the command reads UTF-16 with CRLF, and overwrites nothing unasked', async () => {
  const files = workspace({
    'list.txt': Buffer.from('\uFEFFhttps://api.acme.com/a\r\nhttps://api.acme.com/b\r\n', 'utf16le'),
  });
  expect((await files.cli('import list.txt')).stdout).toMatch(/^Wrote 2 probes for 1 API to probes\/acme.yaml/);
  expect(await files.cli('import', { input: 'curl https://api.acme.com/c' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('already exists'),
  });
  expect(readFileSync(files.path('probes/acme.yaml'), 'utf8')).toContain('path: /b');
  expect((await files.cli('validate')).stdout).toContain('2 probes');
  expect(await files.cli('import', { input: '{"a": 1}' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not an OpenAPI'),
  });
});
