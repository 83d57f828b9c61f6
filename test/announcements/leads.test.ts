import { describe, expect, test } from 'vitest';
import { judge } from '../../src/announcements/judge.js';
import { passagesOf } from '../../src/announcements/passages.js';
import { inChangelog, judged, NOW, rss, table } from './support.js';

const leadsIn = (text, names = []) => judged(text, names).leads;

describe('a sentence', () => {
  test.each([
    'Our legacy feeds will be switched off next spring.',
    'We will stop supporting TLS 1.1 on June 30, 2027.',
    'Basic authentication is going away.',
    'Starting June 30, 2027, API keys can no longer be used to authenticate.',
    'The `colour` field will no longer be returned.',
    'The `colour` field will no longer be populated after June 30, 2027.',
    'We are ending the legacy reports program.',
    'You must migrate to the new gateway by June 30, 2027.',
    'The old dashboard API will be unavailable from June 30, 2027.',
    'Support for Python 3.8 has ended.',
  ])('%j is a lead', (text) => expect(leadsIn(inChangelog(text))).toHaveLength(1));

  test.each([
    'You can now remove members from a team.',
    'Added an endpoint to remove a webhook.',
    'Fixed a bug where removed users were still listed.',
    'Tokens expire after 30 days.',
    'Scheduled maintenance on June 30, 2027: the API will be unavailable for an hour.',
    'Added a `deprecated` flag to the models list.',
    'We removed the 100 item limit on exports.',
    'The endpoint returns an error if the order is no longer available.',
    'New webhook event sent when a user is removed.',
    'Registration for our conference closes on June 30, 2027.',
    'Added retirement accounts to the accounts endpoint.',
    'This feature is not available in the EU.',
    'The promotion ends on June 30, 2027.',
    'No existing endpoints are deprecated.',
    'Search times dropped from 60ms to 25ms for most queries.',
    'Removing `inline` is a good way to harden a page.',
    'Remove the existing feed subscription that uses the account.',
    'After this step, the old token can no longer be used.',
    '# Policy\n\nLarkspur periodically retires older models.',
    '# Page\n\nThis browser is no longer supported.',
  ])('%j is none', (text) => expect(leadsIn(inChangelog(text))).toEqual([]));
});

describe('a feed entry', () => {
  test.each([
    ['Breaking change: Legacy feeds removed', 'Read more'],
    ['Removing support for legacy feeds', 'Read more'],
    ['Closing down Larkspur Classic', 'Read more'],
    ['Larkspur Classic is closing down', 'Read more'],
    ['Larkspur Classic has been removed', 'Read more'],
    ['Ending support for Node 16', 'Read more'],
    ['Last call: move off the old gateway', 'The old gateway will be disabled next month.'],
    ['Changes to reports', 'Weekly digests will be removed in a future release.'],
    ['Upcoming deprecations', 'Read more'],
  ])('%j is a lead', (title, body) => expect(leadsIn(rss([title, body]))).toMatchObject([{ title }]));

  test.each([
    ['Remove members in bulk', 'Read more'],
    ['New: background removal API', 'Read more'],
    ['Drag and drop uploads', 'Read more'],
    ['New withdraw endpoint', 'Use it to withdraw funds.'],
    ['Server actions', 'You can now shut down a server from the API.'],
  ])('%j is none', (title, body) => expect(leadsIn(rss([title, body]))).toEqual([]));

  test.each(['<category>Deprecations</category>', '<type>deprecated</type>'])(
    'that is filed under %s is a lead',
    (tag) => {
      const feed = rss(['About the listing', 'We have hidden it.']);
      expect(leadsIn(feed)).toEqual([]);
      expect(leadsIn(feed.replace('</item>', tag + '</item>'))).toMatchObject([{ title: 'About the listing' }]);
    },
  );

  test.each([
    ['This API is deprecated and will be shut down on 1 March 2027.', true],
    ['Our API will be shut down on 1 March 2027.', true],
    ['The Larkspur API will be shut down on 1 March 2027.', true],
    ['The Notes API will be shut down on 1 March 2027.', false],
    ['The `style` option of heron-2 will be removed on 1 March 2027.', true],
  ])('that says %j is pressing: %s', (body, pressing) =>
    expect(leadsIn(rss(['News', body]), ['heron-2'])).toMatchObject([{ pressing }]),
  );
});

test('the API is known by its name, with no name in use and no address', () => {
  const passages = passagesOf({ text: 'The Larkspur API will be shut down on 1 March 2027.', url: null });
  const pressing = (api) => judge(passages, { names: [], api, now: NOW }).leads.map((lead) => lead.pressing);
  expect([pressing('larkspur'), pressing('plover')]).toEqual([[true], [false]]);
});

test('a quote has no mark of emphasis left in it', () => {
  expect(leadsIn('*The old feed is deprecated.* Use `a.*` or b.* instead.')).toMatchObject([
    { text: 'The old feed is deprecated. Use `a.*` or b.* instead.' },
  ]);
});

test('the lead of a list names its items', () => {
  expect(leadsIn('These models will be retired on 1 May 2027:\n\n- wren-1\n- wren-2')).toMatchObject([
    { text: 'These models will be retired on 1 May 2027: wren-1 (also wren-2)' },
  ]);
});

describe('a table that is kept up to date', () => {
  const page = (...rows) => `# Models\n\n${table('Model | Shutdown date', ...rows)}`;
  const [MAY, ALSO_MAY, JUNE] = ['wren-1 | 2027-05-01', 'wren-2 | 2027-05-01', 'lark-4 | 2027-06-30'];
  const keys = (...rows) => leadsIn(page(...rows)).map(({ key }) => key);

  test('has a lead for each date, which names its rows', () => {
    expect(leadsIn(page(MAY, ALSO_MAY, JUNE))).toMatchObject([
      { text: 'Model: wren-1 | Shutdown date: 2027-05-01 (also wren-2)', sunsetAt: Date.UTC(2027, 4, 1) },
      { text: 'Model: lark-4 | Shutdown date: 2027-06-30', sunsetAt: Date.UTC(2027, 5, 30) },
    ]);
  });

  test('keeps the other keys when a row comes or goes', () =>
    expect(keys(MAY, JUNE)).toEqual([...keys(MAY), ...keys(JUNE)]));

  test('has a lead for another date beside a finding', () => {
    expect(leadsIn(page(MAY, ALSO_MAY, JUNE), ['wren-1'])).toMatchObject([
      { sunsetAt: Date.UTC(2027, 5, 30), pressing: false },
    ]);
  });
});
