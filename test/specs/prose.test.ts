import { expect, test } from 'vitest';
import { readGraphql } from '../../src/specs/graphql.js';
import { described, description, file, read, verdicts } from './support.js';

const evidenceIn = ({ operations }) =>
  Object.fromEntries(
    operations.map(({ name, reading }) => [name, reading.notices.flatMap(({ evidence }) => evidence)]),
  );

test('an operation that is deprecated in prose alone is a finding, with the sentence as evidence', () => {
  const quotes = Object.entries(evidenceIn(described(file('prose-operation.yaml'), 'all')));
  expect(
    Object.fromEntries(quotes.map(([name, evidence]) => [name, evidence.map(({ value }) => value).join()])),
  ).toEqual({
    'GET /labels': expect.stringMatching(/^Deprecated: build new work on \/shipping-labels\./),
    'GET /rates': 'Quote a rate (deprecated)',
    'POST /pickups': 'End-of-life: Pickups reach end-of-life shortly. Move to Collections.',
    'GET /zones': 'Heads up: The `/zones` endpoint is deprecated. Call `/regions`.',
    'GET /manifests': expect.stringContaining('We are closing down this endpoint.'),
    'GET /regions': '',
    'GET /depots': '',
    'POST /box-types/{id}/deprecate': '',
    'GET /exports/{id}': '',
  });
});

test('a notice on the API or on a tag covers their operations', () => {
  const evidence = evidenceIn(described(file('whole-api-and-tag.yaml'), 'all'));
  const sources = (name) => [...new Set(evidence[name].map(({ source }) => source))];
  expect(sources('GET /parcels')).toEqual(['description of the API']);
  expect(sources('GET /lockers')).toEqual(['description of the tag Lockers', 'description of the API']);
});

test('beside a flag, the text gives the date, the advice and the link', () => {
  expect(described(file('prose-date-and-advice.yaml'), 'all').operations[0].reading.notices).toMatchObject([
    {
      sunsetAt: Date.UTC(2027, 2, 1),
      links: [{ url: 'https://docs.larkspur.example/usage' }],
      evidence: [
        { value: 'deprecated: true' },
        { value: expect.stringMatching(/March 1, 2027\. Call \/v2\/usage instead\.$/) },
      ],
    },
  ]);
});

test('a listed parameter and a GraphQL field can be deprecated in prose', () => {
  expect(read(file('prose-parameter.yaml'), { operation: 'GET /parcels', parameters: ['courier'] })).toEqual({
    'GET /parcels': 'parameter courier - -',
  });
  expect(verdicts(readGraphql(file('graphql-prose.graphql'), [{ file: 'q', text: file('query.graphql') }]))).toEqual({
    'Mutation.addNote': 'active',
    'Mutation.addNote(input:)': 'active',
    'NoteInput.text': 'deprecated - 2027-04-01',
    'Parcel.depot': 'deprecated - -',
  });
});

const ENDING = 'deprecated - -';

test.each([
  ['Lists vans. Deprecated, use /fleet.', ENDING],
  ['(Discontinued) Lists vans.', ENDING],
  ['DEPRECATED Lists vans', ENDING],
  ['Lists vans - deprecated', ENDING],
  ['`listVans` is deprecated.', ENDING],
  ['The `/v1/depots` endpoints are deprecated.', ENDING],
  ['Vans will be deprecated next year.', ENDING],
  ['This method should no longer be used.', ENDING],
  ['This endpoint is deprecated.\n\nIt will be removed on 30 June 2027.', 'deprecated - 2027-06-30'],
  [
    'This endpoint was deprecated on 2026-01-05 and will stop working on 2027-06-30.',
    'deprecated 2026-01-05 2027-06-30',
  ],
  ['This method is in the process of being deprecated.', ENDING],
  ['DEPRECATION NOTICE: The following parameters are internal. They will be deprecated.', 'active'],
  ['Lists vans. This is a deprecated API.', ENDING],
  ['After the move this API will be deprecated.', ENDING],
  ['Lists vans.\n\n**Deprecated**: plate_number', 'active'],
  ['![deprecated](https://badges.example/old.svg)\n\nLists vans.', ENDING],
  ['This endpoint is slated for deprecation.', ENDING],
  ['The path used to be "/lorries" - this endpoint is now deprecated.', 'active'],
  ['<div>\n<callout type="warning">\nThe vans API is deprecated.\n</callout>\n</div>', ENDING],
  ['Larkspur will eventually deprecate and remove this endpoint.', ENDING],
  ['Lists vans. This is an obsolete action.', ENDING],
  ['The GET method will be deprecated.', ENDING],
  ['The v1 API for vans is deprecated.', ENDING],
  ['The PUT method will be deprecated.', 'active'],
  ['The v0 API for vans is deprecated.', 'active'],
  ['Gets all retired vans in the depot', 'active'],
  ['This endpoint is in the process of closing down.', ENDING],
  ['**Closing down notice:** Colour choice for new vans through the depot API is closing down.', 'active'],
  ['Paging of this endpoint is deprecated.', 'active'],
  ['This endpoint is not deprecated.', 'active'],
  ['Stop existing vans', 'active'],
  ['Deletes the route if it should no longer respond.', 'active'],
  ['The `listVans` operation is the way for removing vans.', 'active'],
  ['Deprecated vans are left out.', 'active'],
  ['The van will be removed from the depot.', 'active'],
  ['The van will be decommissioned and its plate returned.', 'active'],
  ['`POST /v1/depots/{id}/vans` is deprecated.', 'active'],
  ['`/v1/depots` is deprecated, so use this one.', 'active'],
  ['**Deprecation notice:** The `plate` field is deprecated.', 'active'],
  ['Lists vans by:\n\n- Deprecated. The plate.\n- The depot.', 'active'],
  ['| Field | Note |\n|---|---|\n| plate | Deprecated. |', 'active'],
])('an operation that says %j is %s', (text, expected) => {
  const document = description({ '/v1/depots/{id}/vans': { get: { operationId: 'listVans', description: text } } });
  expect(Object.values(read(document, 'all'))).toEqual([expected]);
});

test.each([
  ['The Billing API has been retired.', ENDING],
  ['Version 1 is deprecated.', ENDING],
  ['**Deprecation notice:** This way of billing is deprecated.', ENDING],
  ['Deprecation notice: we give a year before anything is removed.', 'active'],
  ['Billing API v0 is deprecated.', 'active'],
  ['The legacy Billing API is deprecated.', 'active'],
  ['Billing Reports are deprecated.', 'active'],
  ['Bills.\n\n## Reports\n\nThis API is deprecated.', 'active'],
  ['Bills.\n\n## Deprecation\n\nEndpoints are deprecated a year before they are removed.', 'active'],
])('an API that says %j is %s', (text, expected) => {
  const document = description(
    { '/x': { get: {} } },
    { info: { title: 'Billing API', version: '1.4', description: text } },
  );
  expect(read(document, 'all')).toEqual({ 'GET /x': expected });
});

test.each([
  ['The order of the list (deprecated)', 'parameter sort - -'],
  ['The order. OBSOLETE: it has no effect.', 'parameter sort - -'],
  ['One of `name` and `age` (deprecated).', 'active'],
  ['the order, deprecated - use by', 'parameter sort - -'],
  ['One of:\n\n- age. This value is deprecated.', 'active'],
  ['The value `age` is deprecated.', 'active'],
  ['Replaces the deprecated `order` parameter.', 'active'],
])('a parameter that says %j is %s', (text, expected) => {
  const document = description({ '/x': { get: { parameters: [{ name: 'sort', description: text }] } } });
  expect(read(document, { operation: 'all', parameters: ['sort'] })).toEqual({ 'GET /x': expected });
});

test("an extension's date wins over the text's, and a field's date is not the operation's", () => {
  const verdictOn = (get) => read(description({ '/x': { get } }), 'all')['GET /x'];
  expect(verdictOn({ 'x-sunset': '2027-06-30', description: 'This endpoint will be removed on 1 May 2027.' })).toBe(
    'deprecated - 2027-06-30',
  );
  expect(verdictOn({ deprecated: true, description: 'The `plate` field will be removed on 1 May 2027.' })).toBe(ENDING);
});

test('a month counts from its first day, and says so', () => {
  const document = description({
    '/x': { get: { deprecated: true, description: 'Zones will be removed in June 2027.' } },
  });
  expect(described(document, 'all').operations[0].reading.notices).toMatchObject([
    { sunsetAt: Date.UTC(2027, 5, 1), precision: 'month' },
  ]);
});

test('a date that could be two days is not guessed, and the evidence says so', () => {
  const document = description({ '/x': { get: { description: 'This endpoint will be removed on 01/03/2027.' } } });
  expect(described(document, 'all').operations[0].reading.notices).toMatchObject([
    { sunsetAt: null, evidence: [{ note: 'unreadable date' }] },
  ]);
});
