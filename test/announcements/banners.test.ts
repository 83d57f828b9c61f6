import { expect, test } from 'vitest';
import { inChangelog, outcomes } from './support.js';

const DAY = '2027-06-30';

test.each([
  [
    '# List notes\n\n<div class="admonition warning"><p class="admonition-title">Warning</p><p>Deprecated. Will be removed on June 30, 2027.</p></div>\n\n`GET /v1/notes`',
    { 'GET /v1/notes': DAY },
  ],
  [
    '# List notes\n\nGET /v1/notes\n\nLists notes.\n\nMore words.\n\nMore again.\n\nAnd more.\n\n> **Deprecation notice:** This operation will be removed on June 30, 2027.',
    { 'GET /v1/notes': DAY },
  ],
  [
    '<html><h2>List notes</h2><div><span class="method">get</span><span>/v1/notes</span><span class="badge">deprecated</span></div><p>Lists all of the notes.</p></html>',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '# API\n\n## List notes (Legacy)\n\nThis is a legacy endpoint and will be removed in the future.\n\n### HTTP Request\n\n`GET https://api.larkspur.example/v1/notes`',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '# API\n\n## List notes\n\n| Method | Path |\n|-|-|\n| GET | /v1/notes |\n\n~> **Note:** This endpoint is deprecated.',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '# API\n\n## List notes\n\n{% hint style="warning" %}\nThis API has been deprecated.\n{% endhint %}\n\n{% swagger method="get" path="/notes" baseUrl="https://api.larkspur.example/v1" summary="List" %}\n{% endswagger %}',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '# API\n\n## List notes (deprecated)\n\nPermission: read\n\n### HTTP Request\n\n- GET `/v1/notes`',
    { 'GET /v1/notes': 'undated' },
  ],
  ['## GET /v2/notes\n\nLists notes. The old endpoint is deprecated.', { 'GET /v2/notes': 'clear' }],
  [
    '## List notes\n\nGET /v2/notes\n\nThis endpoint replaces the deprecated listing endpoint.',
    { 'GET /v2/notes': 'clear' },
  ],
  [
    '## List notes\n\nGET /v2/notes\n\nThe previous version of this endpoint is deprecated.',
    { 'GET /v2/notes': 'clear' },
  ],
  [
    '## List notes\n\nGET /v2/notes\n\nThis endpoint will be unavailable in the EU from June 30, 2027.',
    { 'GET /v2/notes': 'clear' },
  ],
  [
    '## List notes\n\nGET /v2/notes\n\nUsing this endpoint with a user token is deprecated.',
    { 'GET /v2/notes': 'clear' },
  ],
  ['## List notes\n\nGET /v2/notes\n\nThis endpoint no longer supports offset paging.', { 'GET /v2/notes': 'clear' }],
  [
    '## List notes\n\nGET /v2/notes\n\n> **Deprecation notice**\n>\n> The `colour` field will be removed on June 30, 2027.',
    { 'GET /v2/notes': 'clear' },
  ],
  [
    '## List notes\n\nGET /v2/notes\n\n> **Deprecated**\n>\n> The `colour` field will be removed on June 30, 2027.',
    { 'GET /v2/notes': 'clear' },
  ],
  [
    '## List notes\n\nGET /v2/notes\n\n:::caution Deprecated\nOffset paging will be removed on June 30, 2027.\n:::',
    { 'GET /v2/notes': 'clear' },
  ],
  [
    '## List notes\n\nGET /v2/notes\n\n- `colour` (string) Deprecated.\n- `size` Deprecated. Use `bytes`.',
    { 'GET /v2/notes': 'clear' },
  ],
  ['## List notes\n\nGET /v2/notes\n\n**colour** string\n\nDeprecated. Use `tint`.', { 'GET /v2/notes': 'clear' }],
  [
    '## List notes\n\nGET /v2/notes\n\n| Status | Meaning |\n|-|-|\n| 410 | This endpoint has been retired |',
    { 'GET /v2/notes': 'clear' },
  ],
  ['## List notes\n\nGET /v2/notes\n\nDeprecated: No', { 'GET /v2/notes': 'clear' }],
  ['## List notes\n\n`GET /v1/notes`\n\n**DEPRECATED** This endpoint lists notes.', { 'GET /v1/notes': 'undated' }],
  ['## List notes\n\n`GET /v1/notes`\n\nDEPRECATED Lists all notes of a team.', { 'GET /v1/notes': 'undated' }],
  ['## [DEPRECATED] List notes\n\n`GET /v1/notes`', { 'GET /v1/notes': 'undated' }],
  ['## DEPRECATED List notes\n\n`GET /v1/notes`', { 'GET /v1/notes': 'undated' }],
  ['## List notes DEPRECATED\n\n`GET /v1/notes`', { 'GET /v1/notes': 'undated' }],
  [
    '## List notes\n\nLists notes. This endpoint is deprecated in favour of search.\n\n### URL\n\n`GET https://api.larkspur.example/v1/notes`',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '## List notes\n\nWe have deprecated this endpoint.\n\n### Endpoint\n\n`GET /v1/notes`',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '## List notes\n\nThis endpoint is no longer supported.\n\nRequest Method: GET\n\nRequest Path: /v1/notes',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '# List notes\n\nThis API is deprecated.\n\n## Permissions\n\nRead.\n\n## HTTP request\n\n```http\nGET /notes\nGET /me/notes\n```',
    { 'GET /v1/notes': 'undated' },
  ],
  [
    '# List notes\n\nThis API is deprecated.\n\n## Permissions\n\nRead.\n\n## HTTP request\n\n```http\nGET /notes\nGET /me/notes\n```',
    { 'GET /me/notes': 'undated' },
  ],
  [
    '# Notes\n\nAll endpoints on this page are deprecated.\n\n## List\n\n`GET /v1/notes`',
    { 'GET /v1/notes': 'undated' },
  ],
  ['# Notes\n\nThese endpoints are deprecated.\n\n## List\n\n`GET /v1/notes`', { 'GET /v1/notes': 'undated' }],
  ['# API\n\n## Deprecated endpoints\n\n### List notes\n\n`GET /v1/notes`', { 'GET /v1/notes': 'undated' }],
  ['# API\n\n## Notes (deprecated)\n\n### List notes\n\n`GET /v1/notes`', { 'GET /v1/notes': 'undated' }],
  [
    '# API\n\n## Deprecated\n\n### List notes\n\nLists them.\n\n```\nGET /v1/notes\n```',
    { 'GET /v1/notes': 'undated' },
  ],
  ['# notes.list\n\nThis method is deprecated.', { 'notes.list': 'undated' }],
  ['# Method: notes.list\n\nDeprecated: use `notes.search`.', { 'notes.list': 'undated' }],
  ['# ListNotes\n\nThis action has been discontinued.', { ListNotes: 'undated' }],
  ['# Notes\n\n## The Notes API is deprecated\n\nMove on.\n\n## List\n\nGET /v1/notes', { 'GET /v1/notes': 'undated' }],
  [
    '## List notes\n\n### Deprecation notice\n\nThe `colour` field is deprecated.\n\nGET /v1/notes',
    { 'GET /v1/notes': 'clear' },
  ],
  ['# List notes\n\nThis endpoint is deprecated.\n\n`GET /v1/notes?tint={colour}`', { colour: 'clear' }],
])('the reference page %j', (text, expected) => expect(outcomes(inChangelog(text), expected)).toEqual(expected));
