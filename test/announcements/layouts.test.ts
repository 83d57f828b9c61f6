import { describe, expect, test } from 'vitest';
import { outcomeOf, outcomes, rss, table, verdict } from './support.js';

const DAY = '2027-06-30';
const GOING = { 'heron-2': DAY, 'heron-3': 'clear' };
const UNDATED = { 'heron-2': 'undated', 'heron-3': 'clear' };
const CLEAR = { 'heron-2': 'clear' };
const PATHS = { 'GET /v1/notes': 'undated', 'POST /v1/notes': 'clear' };

const cases = (rows) =>
  test.each(rows)('%s', (_, text, expected) => expect(outcomes(text, expected)).toEqual(expected));

describe('a lifecycle table', () => {
  cases([
    ['with a replacement column', table('Model | Shutdown date | Replacement', `heron-2 | ${DAY} | heron-3`), GOING],
    [
      'with three dates side by side',
      table(
        'Model | Released | Deprecated | Retired',
        `heron-2 | 2025-01-01 | 2026-12-01 | ${DAY}`,
        'heron-3 | 2026-01-01 | - | -',
      ),
      GOING,
    ],
    [
      'with a floor on an active row',
      table(
        'Model | State | Retirement',
        `heron-2 | Legacy | ${DAY}`,
        'heron-3 | Active | Not sooner than May 1, 2028',
      ),
      GOING,
    ],
    ['with a floor in its header', table('Model | Retirement (no earlier than)', `heron-2 | ${DAY}`), CLEAR],
    ['with aliases in one cell', table('Model | EOL', `\`heron-2-0514\` \\| \`heron-2\`<br>wren-1 | ${DAY}`), GOING],
    [
      'with a row per region',
      table('Model | Region | EOL', 'heron-2 | east | 2027-09-01', `heron-2 | west | ${DAY}`),
      GOING,
    ],
    [
      'whose only date is the deprecation',
      table('Model | Deprecation date | Use instead', `heron-2 | ${DAY} | heron-3`),
      GOING,
    ],
    [
      'with a deprecation and no shutdown yet',
      table('Model | Deprecation date | Shutdown date', 'heron-2 | 2026-01-01 | TBD'),
      UNDATED,
    ],
    ['with releases for dates', table('Model | Deprecated | Planned removal', 'heron-2 | 6.1.0 | 8.0'), UNDATED],
    ['with a status alone', table('Model | Status', 'heron-2 | ⚠️ Deprecated', 'heron-3 | Stable'), UNDATED],
    ['with the date in its status', table('Model | Status', 'heron-2 | Deprecated (shuts down June 30, 2027)'), GOING],
    ['with a tag beside the name', table('Model | Context', 'heron-2 (deprecated) | 8k', 'heron-3 | 32k'), UNDATED],
    [
      'with the news in a note',
      table(
        'Model | Notes',
        `heron-2 | Will be removed on ${DAY}. Use heron-3.`,
        'heron-3 | Replaces the retired wren-1',
      ),
      GOING,
    ],
    ['whose note is about a part', table('Model | Notes', 'heron-2 | The `style` option is deprecated.'), CLEAR],
    ['of parameters', table('Model | Deprecated parameter | Removal date', `heron-2 | style | ${DAY}`), CLEAR],
    [
      'of features and the models that they touch',
      table('Feature | Affected models | Sunset date', `Streaming | heron-2 | ${DAY}`),
      CLEAR,
    ],
    ['of one use of a model', table('Shutdown date | System', `${DAY} | Training on heron-2`), CLEAR],
    ['of knowledge cutoffs', table('Model | Knowledge cutoff', 'heron-2 | June 2025'), CLEAR],
    [
      'of old and new',
      `These models will be retired on ${DAY}.\n\n${table('Old model | New model', 'heron-2 | heron-3')}`,
      GOING,
    ],
    [
      'under a dated heading',
      `# Models\n\n## Retiring on June 30, 2027\n\n${table('Model | Alternative', 'heron-2 | heron-3')}`,
      GOING,
    ],
    [
      'of prices on a page of deprecations',
      `# Deprecations\n\n## Prices\n\n${table('Model | Price', 'heron-2 | $1')}`,
      CLEAR,
    ],
    [
      'as a timeline',
      table('Date | Event', '2027-01-04 | heron-3 is released', `${DAY} | heron-2 is shut down`),
      GOING,
    ],
    [
      'as a timeline of its section',
      `## heron-2\n\n${table('Milestone | Date', 'Announcement | 2027-01-04', `Shutdown | ${DAY}`)}`,
      GOING,
    ],
    [
      'whose column settles the order of day and month',
      table('Model | EOL', 'heron-2 | 06/07/27', 'wren-1 | 25/03/27'),
      { 'heron-2': '2027-07-06' },
    ],
    [
      'whose heading settles it',
      `## June 7, 2027\n\n${table('Model | EOL', 'heron-2 | 06/07/27')}`,
      { 'heron-2': '2027-06-07' },
    ],
    ['with a date struck out', table('Model | EOL', `heron-2 | ~~2027-03-01~~ ${DAY}`), GOING],
    ['with a name struck out', table('Model | EOL', `~~heron-2~~ | ${DAY}`), GOING],
    [
      'with a method column',
      table('Method | Path | Status', 'GET | /v1/notes | Deprecated', 'POST | /v1/notes | Active'),
      PATHS,
    ],
    [
      'on its side',
      table('Property | heron-2 | heron-3', 'Released | 2025-01-01 | 2026-01-01', `Retirement date | ${DAY} | None`),
      GOING,
    ],
    ['of one model', `## heron-2\n\n${table('Property | Value', 'Context | 8k', `Retirement date | ${DAY}`)}`, GOING],
    [
      'with cells that span rows',
      `<table><tr><th>Sunset<th>Model<th>Successor<tr><td rowspan=2>${DAY}<td>wren-1<td rowspan=2>heron-3<tr><td>heron-2</table>`,
      GOING,
    ],
    [
      'with rows that head groups',
      '<table><tr><th>Model<th>Size<tr><td colspan=2>Current<tr><td>heron-3<td>L<tr><td colspan=2>Deprecated<tr><td>heron-2<td>S</table>',
      UNDATED,
    ],
    [
      'made of divs',
      `<div role=table><div role=row><b role=columnheader>Model</b><b role=columnheader>EOL</b></div><div role=row><i role=cell>heron-2</i><i role=cell>${DAY}</i></div></div>`,
      GOING,
    ],
    [
      'that gives the id in one place and the end in another',
      `${table('Model name | Model ID', 'Grey Heron | heron-2')}\n\nLater:\n\n${table('Model | EOL', `Grey Heron | ${DAY}`)}`,
      GOING,
    ],
  ]);
});

describe('a version table', () => {
  const two = `## Notes API\n\n${table('Version | Expires', `v3.0 | ${DAY}`, 'v4.0 | TBD')}\n\n## Tasks API\n\n${table('Version | Expires', 'v3.0 | 2027-02-01')}`;
  cases([
    ['of two products', two, { 'Notes API v3': DAY, 'Tasks API v3.0': '2027-02-01', 'Notes API v4': 'clear' }],
    ['with bare numbers', table('Version | Status', '8 | Deprecated', '9 | Available'), { v8: 'undated', v9: 'clear' }],
    [
      'with ranges',
      table('Versions | Status', '2.0 to 5.0 | Retired', '6.0 to 9.0 | Supported'),
      { '4.0': 'undated', '6.0': 'clear' },
    ],
    ['with a month alone', table('Version | Sunset', 'v3 | June 2027'), { v3: '2027-06' }],
    [
      'whose lead-in names the day',
      `Each ends on the last day of:\n\n${table('Version | Sunset', 'v3 | June 2027')}`,
      { v3: DAY },
    ],
    [
      'with dates for names',
      table('Version | Supported until', `2025-04-01 | ${DAY}`),
      { '2025-04-01': DAY, [DAY]: 'clear' },
    ],
    ['with a wildcard', table('Version | EOL', `2.4.x | ${DAY}`), { '2.4': DAY, '2.4.1': DAY, '2.40': 'clear' }],
    [
      'with name and version apart',
      table(
        'Operation | Version | Retirement date',
        `List Notes | V1 | ${DAY}`,
        'List Notes | V2 | N/A',
        'List Notes Archive | V2 | 2027-02-01',
      ),
      { 'List Notes V1': DAY, 'List Notes V2': 'clear', 'List Notes': 'clear' },
    ],
  ]);
});

describe('a lead-in and its list', () => {
  cases([
    [
      'followed by the replacements',
      `On ${DAY}, the following models will be retired:\n\n- heron-2\n\nWe recommend:\n\n- heron-3`,
      GOING,
    ],
    ['that ends in a full stop', `We will retire the models below on ${DAY}.\n\n- heron-2: use heron-3`, GOING],
    [
      'with a label between',
      `The following will stop working on ${DAY}:\n\nText models\n\n- wren-1\n\nSummary models\n\n- heron-2`,
      GOING,
    ],
    [
      'with the date on a nested item',
      '## 2027-01-04\n\n- These models will be shut down:\n  - March 1:\n    - wren-1\n  - June 30:\n    - heron-2',
      GOING,
    ],
    [
      'with the date under the name',
      `- heron-2\n  - Shutdown date: ${DAY}\n  - Replacement: heron-3\n- heron-3\n  - Released: 2026-01-01`,
      GOING,
    ],
    [
      'with the date beside the name',
      `Upcoming retirements:\n\n- wren-1: March 1, 2027\n- heron-2: June 30, 2027`,
      GOING,
    ],
    [
      'with the date two headings up',
      `# Log\n\n## Old models\n\nSeveral older models will be retired on ${DAY}.\n\n### Migration\n\n- heron-2 — move to heron-3`,
      GOING,
    ],
    ['that follows its list', `- wren-1\n- heron-2\n\nThe models above will be retired on ${DAY}.`, GOING],
    ['of affected endpoints', 'The Notes API is deprecated.\n\nAffected endpoints:\n\n- `GET /v1/notes`', PATHS],
    [
      'of endpoints that lose a field',
      'The `colour` field is deprecated.\n\nAffected endpoints:\n\n- `GET /v1/notes`',
      { 'GET /v1/notes': 'clear' },
    ],
    [
      'that takes something from each',
      'We removed `colour` from the following endpoints:\n\n- `GET /v1/notes`',
      { 'GET /v1/notes': 'clear' },
    ],
    ['of parameters', 'These parameters are deprecated:\n\n- `GET /v1/notes`: `colour`', { 'GET /v1/notes': 'clear' }],
    ['with a label before each path', 'These endpoints are deprecated:\n\n- List notes: `GET /v1/notes`', PATHS],
    ['of what stays', 'wren-1 is retired. These models are not affected:\n\n- heron-2', CLEAR],
    [
      'in a code block',
      'These endpoints are deprecated:\n\n```\nGET /v1/notes\n```\n\nUse this:\n\n```\nPOST /v1/notes\n```',
      PATHS,
    ],
    ['of definitions', `<dl><dt>heron-2</dt><dd>Retires on ${DAY}.</dd><dt>heron-3</dt><dd>Current.</dd></dl>`, GOING],
    [
      'of labels and values',
      `<h2>heron-2</h2><dl><dt>Released</dt><dd>2025-01-01</dd><dt>Sunset date</dt><dd>${DAY}</dd></dl>`,
      GOING,
    ],
    [
      'of cards',
      `<div><h3>heron-2</h3><span class="badge">Deprecated</span><div>Shutdown date</div><div>${DAY}</div></div><div><h3>heron-3</h3><p>Our best.</p></div>`,
      GOING,
    ],
    [
      'of headings',
      '# Models\n\n## Current models\n\n### heron-3\n\nFast.\n\n## Deprecated models\n\n### heron-2\n\nSlow.',
      UNDATED,
    ],
    [
      'in plain text',
      `Dear customer,\n\nThe following models will be retired on\nJune 30, 2027:\n\n  heron-2\n  wren-1\n\nPlease move to heron-3.`,
      GOING,
    ],
  ]);
});

describe('a changelog', () => {
  const entry = (date, text) => `## ${date}\n\n${text}\n\n`;
  const announced = entry('2026-10-01', 'heron-2 will be retired on March 1, 2027.');
  cases([
    ['whose newest entry postpones', announced + entry('2027-01-04', `heron-2 will now be retired on ${DAY}.`), GOING],
    [
      'whose newest entry has no date',
      entry('2027-01-09', 'heron-2 is deprecated.') + entry('2027-01-04', `heron-2 retires on ${DAY}.`),
      GOING,
    ],
    ['whose newest entry revives', entry('2027-01-04', 'heron-2 will no longer be retired.') + announced, CLEAR],
    [
      'that revived it before',
      entry('2026-01-04', 'We have restored heron-2.') + announced,
      { 'heron-2': '2027-03-01' },
    ],
    [
      'whose year turns',
      entry('December 20, 2026', 'heron-2 will be retired on January 9.'),
      { 'heron-2': '2027-01-09' },
    ],
    [
      'with a section for each kind of change',
      entry('1.4.0', '### Added\n\n- heron-3\n\n### Deprecated\n\n- heron-2'),
      UNDATED,
    ],
    [
      'whose release is no subject',
      entry('v3', '### Removed\n\n- The search endpoint.\n\nDeprecated `colour`.'),
      { v3: 'clear' },
    ],
    [
      'with a field under its endpoint',
      entry('2027-01-04', '- `GET /v1/notes`\n  - `colour` is deprecated'),
      { 'GET /v1/notes': 'clear' },
    ],
    [
      'with a list of removals under an endpoint',
      entry('2027-01-04', '- `GET /v1/notes`\n  - Deprecated:\n    - `colour`'),
      { 'GET /v1/notes': 'clear' },
    ],
    [
      'with a tag under its endpoint',
      entry('2027-01-04', '- `GET /v1/notes`\n  - Deprecated, use `POST /v1/notes`'),
      PATHS,
    ],
    [
      'with a labelled date',
      entry('Notes listing', `End of life: ${DAY}\n\nDeprecated APIs:\n\n- GET /v1/notes`),
      { 'GET /v1/notes': DAY },
    ],
    [
      'in MDX',
      '<Update label="2027-01-04" tags={["Models"]}>\n    We retire these on June 30:\n\n    * `heron-2`\n</Update>',
      GOING,
    ],
    [
      'in reStructuredText',
      'May 2026\n========\n\n.. note:: ``heron-2`` is deprecated. See :doc:`heron-3 </models>`.',
      UNDATED,
    ],
    ['in AsciiDoc', `= Log\n\n== Models\n\n|===\n|Model |Sunset\n\n|xref:a.adoc[heron-2]\n|${DAY}\n|===`, GOING],
    [
      'whose title says that all its entries end something',
      '# Notes API deprecations\n\nNothing is planned.',
      { 'Notes API': 'clear' },
    ],
  ]);
});

describe('a reference page', () => {
  const other = '\n\n## Add a note\n\n```http\nPOST /v1/notes HTTP/1.1\n```\n\nAdds one.';
  const section = (title, body) => `# Notes API\n\n## ${title}\n\n${body}${other}`;
  const PRODUCT = { ...PATHS, 'Notes API': 'clear' };
  cases([
    ['with a banner in a section', section('List notes', '> This endpoint is deprecated.\n\n`GET /v1/notes`'), PRODUCT],
    ['with a tag in a heading', section('List note filters {{%deprecated%}}', '```\nGET /v1/notes\n```'), PRODUCT],
    ['with a bare tag', section('List notes', '**Deprecated**\n\n### Request\n\nGET /v1/notes'), PRODUCT],
    [
      'with a banner that names the section',
      section('List notes', 'GET /v1/notes\n\nThe List notes endpoint is deprecated.'),
      PRODUCT,
    ],
    [
      'with the path as its heading',
      section('GET /v1/notes', ':::warning\nDeprecated. Use `POST /v1/notes`.\n:::'),
      PRODUCT,
    ],
    [
      'with a deprecated parameter',
      section('List notes', 'GET /v1/notes\n\n### Parameters\n\n`colour`\n\nDeprecated.'),
      { 'GET /v1/notes': 'clear' },
    ],
    [
      'with a deprecated parameter in MDX',
      section('List notes', 'GET /v1/notes\n\n<ParamField query="colour">\n  Deprecated.\n</ParamField>'),
      { 'GET /v1/notes': 'clear' },
    ],
    [
      'with a flag in its front matter',
      '---\ntitle: List notes\napi: GET /v1/notes\ndeprecated: true\n---\n\nLists them.',
      PATHS,
    ],
    [
      'with a directive',
      'Notes\n=====\n\n.. http:get:: /v1/notes\n\n   .. deprecated:: 2.1\n\n.. http:post:: /v1/notes\n\n   Adds one.',
      PATHS,
    ],
    [
      'with a banner over the whole API',
      '# Notes API\n\nThis API is deprecated.\n\n## List notes\n\nGET /v1/notes',
      { 'Notes API': 'undated', 'GET /v1/notes': 'undated' },
    ],
  ]);

  test.each([
    ['# Summaries\n\nThis endpoint will be removed on June 30, 2027.', DAY],
    ['# Summaries\n\nMakes one.\n\n## Notice\n\nThis operation is deprecated.', 'undated'],
    ['# Summaries (deprecated)\n\nMakes one.', 'undated'],
    ['# Summaries\n\nThe Larkspur Summaries API is deprecated.', 'undated'],
    ['Skip to content\n\n## Menu\n\nHome\n\n# Summaries\n\nThis endpoint is deprecated.', 'undated'],
    ['# Summaries\n\nThis parameter is deprecated.', 'clear'],
    ['# Summaries\n\nThe Digests API is deprecated.', 'clear'],
    ['# Summaries\n\nMakes one.\n\n## Old digests\n\nThis endpoint is deprecated.', 'clear'],
  ])('that is about a name: %j', (text, expected) => {
    expect(outcomeOf(verdict(text, 'POST /v1/summaries', { about: 'POST /v1/summaries' }))).toBe(expected);
  });
});

describe('a feed', () => {
  const body = 'heron-2 goes away on June 30.';
  cases([
    ['in RSS', rss(['Models', `<p>${body}</p>`]), GOING],
    ['with Markdown in it', rss(['Models', `### Retired on June 30\n* heron-2\n### New\n* heron-3`]), GOING],
    ['with the news in a title', rss(['heron-2 retires on June 30', 'Read more...']), GOING],
    [
      'with the name in a title and the date below',
      rss(['Retirement of heron-2', 'The model will stop working on June 30.']),
      GOING,
    ],
    [
      'with a title that its text narrows',
      rss(['heron-2 deprecation notice', 'The `style` parameter is deprecated.']),
      CLEAR,
    ],
    [
      'in Atom',
      `<feed xmlns="http://www.w3.org/2005/Atom"><title>L</title><id>l</id><entry><id>1</id><title>Models</title><updated>2027-01-04T00:00:00Z</updated><content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>${body}</p></div></content></entry></feed>`,
      GOING,
    ],
    [
      'in JSON Feed',
      JSON.stringify({
        version: 'https://jsonfeed.org/version/1.1',
        title: 'L',
        items: [{ id: '1', content_text: body, date_published: '2027-01-04T00:00:00Z' }],
      }),
      GOING,
    ],
    ['in JSON of its own', JSON.stringify({ posts: [{ title: 'Models', body, published_at: '2027-01-04' }] }), GOING],
  ]);
});

describe('a JSON list', () => {
  cases(
    [
      ['with the id as a member', { data: [{ id: 'heron-2', shutdown_date: DAY, replacement: 'heron-3' }] }, GOING],
      ['with the id as a key', { 'heron-2': { deprecation_date: DAY }, 'heron-3': { mode: 'chat' } }, GOING],
      [
        'with a flag',
        [
          { name: 'heron-2', deprecated: true },
          { name: 'heron-3', deprecated: false },
        ],
        UNDATED,
      ],
      ['with a timestamp', [{ id: 'heron-2', created: 1700000000, expiresAt: Date.parse(DAY) / 1000 }], GOING],
      [
        'with a nested lifecycle',
        [{ modelId: 'heron-2', modelLifecycle: { status: 'LEGACY', endOfLifeTime: `${DAY}T08:00:00Z` } }],
        GOING,
      ],
      [
        'with a nested deprecation',
        [
          { name: 'heron-2', deprecation: { announced: '2027-01-04', unavailable_after: DAY } },
          { name: 'heron-3', deprecation: null },
        ],
        GOING,
      ],
      ['with a placeholder', [{ id: 'heron-2', expiration_date: '2099-12-31' }], CLEAR],
      ['with a name in a description', [{ id: 'wren-1', eol: DAY, description: 'Smaller than heron-2.' }], CLEAR],
      ['with a parent that stays', [{ id: 'wren-1', parent: 'heron-2', eol: DAY }], CLEAR],
      [
        'whose providers disagree',
        [
          { id: 'heron-2', provider: 'a', eol: DAY },
          { id: 'heron-2', provider: 'b', eol: null },
        ],
        CLEAR,
      ],
    ].map(([name, json, expected]) => [name, JSON.stringify(json), expected]),
  );
});
