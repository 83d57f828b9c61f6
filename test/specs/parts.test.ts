import { expect, test } from 'vitest';
import { described, description, file, read } from './support.js';

const OLD = { deprecated: true };
const REMOTE = { $ref: 'https://elsewhere.example/a.json' };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const body = (schema) => ({ content: { 'application/json': { schema } } });
const schemas = { Old: OLD, Plain: { type: 'string' }, Node: { properties: { next: ref('Node'), tag: OLD } } };
const posting = (schema, more = {}) =>
  description({ '/x': { post: { requestBody: body(schema), ...more } } }, { components: { schemas } });
const verdictOn = (document, wanted, operation = 'POST /x') => read(document, { operation, ...wanted })['POST /x'];

test('a nested request field and a response field can be named', () => {
  expect(
    read(file('nested-request-field.yaml'), { operation: 'POST /parcels', parameters: ['options.gift_wrap'] }),
  ).toEqual({
    'POST /parcels': 'parameter options.gift_wrap - -',
  });
  expect(read(file('response-field.yaml'), { operation: 'GET /parcels/{id}', fields: ['eta_text'] })).toEqual({
    'GET /parcels/{id}': 'field eta_text - -',
  });
});

test.each([
  ['a', { properties: { a: { allOf: [ref('Plain'), OLD] } } }],
  ['a', { properties: { a: { allOf: [ref('Old')] } } }],
  ['a', { properties: { a: { anyOf: [ref('Old'), { type: 'null' }] } } }],
  ['a', { properties: { a: { ...REMOTE, ...OLD } } }],
  ['a', { allOf: [{ properties: { a: {} } }, { properties: { a: OLD } }] }],
  ['a.b', { properties: { a: { ...OLD, properties: { b: {} } } } }],
  ['a.b', { properties: { a: {}, 'a.b': OLD } }],
  ['a[b]', { properties: { a: { properties: { b: OLD } } } }],
  ['a[].b', { properties: { a: { items: { properties: { b: OLD } } } } }],
  ['next.next.tag', ref('Node')],
])('%s is deprecated in %j', (path, schema) => {
  expect(verdictOn(posting(schema), { parameters: [path] })).toBe(`parameter ${path} - -`);
});

test('a property is not deprecated by one of its alternatives, or by what it holds', () => {
  const document = posting({ properties: { a: { oneOf: [ref('Old'), ref('Plain')] }, b: ref('Node') } });
  expect(verdictOn(document, { parameters: ['a', 'b'] })).toBe('active');
});

test.each([
  [REMOTE, {}],
  [{ properties: { a: REMOTE } }, {}],
  [{ allOf: [{ properties: { a: {} } }, REMOTE] }, {}],
  [{}, { parameters: [REMOTE] }],
  [{}, { parameters: [{ name: 'a', in: 'query', schema: REMOTE }] }],
])('a listed parameter behind a reference that is not followed is blind: %j %j', (schema, more) => {
  for (const operation of ['POST /x', 'all'])
    expect(verdictOn(posting(schema, more), { parameters: ['a'] }, operation)).toMatch(
      /elsewhere\.example.*not fetched/,
    );
});

test('fields are those of a successful response, and one that is not there gets its whole path suggested', () => {
  const responses = { 200: body({ properties: { data: { items: ref('Node') } } }), 400: body(ref('Node')) };
  const document = posting({}, { responses });
  expect(verdictOn(document, { fields: ['data.tag'] })).toBe('field data.tag - -');
  expect(verdictOn(document, { fields: ['tag'] })).toMatch(/no response field "tag".*nearest is "data.tag"/);
  expect(verdictOn(document, { fields: ['data.tga'] })).toMatch(/nearest is "data.tag"/);
});

test('deprecated parameters that the team has not listed make a remark, and no finding', () => {
  const readingOf = (name, selector) => described(file(name), selector).operations[0].reading;
  for (const selector of ['all', 'POST /quo*', 'POST /quotes'])
    expect(readingOf('parameter-under-all.yaml', selector)).toMatchObject({
      notices: [],
      remarks: [expect.stringContaining('Deprecated parameter: max_weight.')],
    });
  expect(readingOf('nested-request-field.yaml', 'all').remarks[0]).toContain('options.gift_wrap');
  expect(
    readingOf('parameter-under-all.yaml', { operation: 'all', parameters: ['max_weight'] }).remarks,
  ).toBeUndefined();
});
