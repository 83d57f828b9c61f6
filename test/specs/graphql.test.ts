import { buildSchema, introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { readGraphql } from '../../src/specs/graphql.js';
import { SDL, verdicts } from './support.js';

const queries = [
  {
    file: 'a.graphql',
    text: 'query { __typename products(sort: OLD, order: "x", where: { tag: "y" }) @connection(key: "k") { name: title titel ...Money } }',
  },
  { file: 'b.graphql', text: 'fragment Money on Product { price @include(if: true) }' },
  { file: 'empty.graphql', text: '# nothing yet\n' },
];

test.each([
  ['SDL', SDL],
  ['introspection', JSON.stringify({ data: introspectionFromSchema(buildSchema(SDL)) })],
])('what the queries use is found in %s, and nothing else', (_, schema) => {
  expect(verdicts(readGraphql(schema, queries))).toEqual({
    'Query.products': 'active',
    'Query.products(sort:)': 'active',
    'Sort.OLD': 'deprecated - -',
    'Query.products(order:)': 'deprecated - -',
    'Query.products(where:)': 'active',
    'Where.tag': 'deprecated - -',
    'Product.title': 'active',
    'Product.titel': 'Product.titel is not in the schema; the nearest is title',
    'Product.price': 'deprecated - 2077-04-01',
  });
});

test('a refusal and a broken query name their cause', () => {
  expect(() => readGraphql('{"errors":[{"message":"introspection is off"}]}', queries)).toThrow(
    /introspection is off.*SDL file/,
  );
  expect(() => readGraphql(SDL, [{ file: 'q.graphql', text: '{\n a(' }])).toThrow(/q\.graphql \(line 2\)/);
});

test.each([
  [true, null, 'deprecated - -'],
  [true, '', 'deprecated - -'],
  [false, '', 'active'],
  [false, 'No longer supported', 'active'],
])('isDeprecated %s with the reason %j is %s', (isDeprecated, deprecationReason, expected) => {
  const data = introspectionFromSchema(buildSchema('type Query { a: Int }'));
  Object.assign(data.__schema.types.find(({ name }) => name === 'Query').fields[0], {
    isDeprecated,
    deprecationReason,
  });
  expect(verdicts(readGraphql(JSON.stringify({ data }), [{ file: 'q', text: '{ a }' }]))).toEqual({
    'Query.a': expected,
  });
});

test('in SDL, @deprecated counts with a null reason', () => {
  const read = readGraphql('type Query { a: Int @deprecated(reason: null) }', [{ file: 'q', text: '{ a }' }]);
  expect(read.operations[0].reading.notices[0].evidence).toEqual([
    { source: 'schema @deprecated', value: 'no reason is given' },
  ]);
});

test('an answer that came with errors shows no removal', () => {
  const answer = {
    data: introspectionFromSchema(buildSchema('type Query { a: Int }')),
    errors: [{ message: 'timeout' }],
  };
  const { operations } = readGraphql(JSON.stringify(answer), [{ file: 'q', text: '{ b }' }]);
  expect(operations[0].reading.blind).toMatchObject({ kind: 'other', reason: expect.stringContaining('with errors') });
});
