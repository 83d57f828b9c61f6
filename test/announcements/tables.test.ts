import { expect, test } from 'vitest';
import { inChangelog, outcomes } from './support.js';

const DAY = '2027-06-30';

test.each([
  [
    '# M\n\n| Removal Date | Model | Supported by on-demand endpoints |\n|-|-|-|\n| 2027-06-30 | heron-2 | Yes |\n\n## Active\n\n| Model | Context |\n|-|-|\n| heron-3 | 8k |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Release Date | On-Demand Retirement Date | Dedicated Mode Retirement Date | Suggested Replacement |\n|-|-|-|-|-|\n| heron-2 | 2025-01-01 | 2027-06-30 | 2027-09-30 | heron-3 |\n| heron-3 | 2026-01-01 | At least one month after the release of the 1st replacement model. | At least 6 months after | Tentative |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model name | API model ID | Availability date | Deprecation date | Withdrawal date | Recommended alternative |\n|-|-|-|-|-|-|\n| Heron 2 | heron-2 | 1 May 2025 | 1 March 2027 | 30 June 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Partner model | Retirement date | Recommended replacement model |\n|-|-|-|\n| heron-2 | Pay-per-token: June 30, 2027<br>Provisioned: September 1, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Version | Lifecycle Status | Deprecation Date (No New Customers) | Retirement Date | Replacement Model |\n|-|-|-|-|-|-|\n| `heron-2` | 0613 | Generally Available | 2026-01-01 | 2027-06-30 | heron-3 |\n| `heron-3` | 1 | Generally Available | 2027-01-01 | No earlier than 2028-01-01 | |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Deprecated model | EOL date | Requests redirected to |\n|-|-|-|\n| heron-2 | 30th June, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | End of availability | Migrate to |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Legacy model | Last available date | Upgrade |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Sunset | Migration |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Sunset | What to use |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Sunset | Next model |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Sunset | Routed to |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Sunset | Latest version |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Model | Sunset | Based on |\n|-|-|-|\n| heron-2 | June 30, 2027 | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# M\n\n| Old model | Current model | Sunset |\n|-|-|-|\n| heron-2 | heron-3 | June 30, 2027 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  ['# M\n\n| Model | Retirement |\n|-|-|\n| heron-2 | Retired on June 30, 2027 |', { 'heron-2': DAY }],
  [
    '# M\n\n| Model | Deprecation / Retirement |\n|-|-|\n| heron-2 | March 1, 2027 / June 30, 2027 |',
    { 'heron-2': DAY },
  ],
  [
    '# M\n\n| Model | Dates |\n|-|-|\n| heron-2 | Deprecated: March 1, 2027<br>Retired: June 30, 2027 |',
    { 'heron-2': DAY },
  ],
  ['# M\n\n| Model | Availability |\n|-|-|\n| heron-2 | Until June 30, 2027 |', { 'heron-2': DAY }],
  ['# M\n\n| Model | Support window |\n|-|-|\n| heron-2 | March 1, 2025 - June 30, 2027 |', { 'heron-2': DAY }],
  [
    '# M\n\n| Model | Description |\n|-|-|\n| heron-2 | Fast model. **Deprecated**, will be removed June 30, 2027. |',
    { 'heron-2': DAY },
  ],
  ['# M\n\n## Deprecated models\n\n| Model | Date |\n|-|-|\n| heron-2 | June 30, 2027 |', { 'heron-2': DAY }],
  [
    '# Deprecation schedule\n\n| API | Operation | Deprecation date | Removal date |\n|-|-|-|-|\n| Notes | The heron-2 operation | March 1, 2027 | June 30, 2027 |',
    { 'heron-2': DAY },
  ],
  [
    '# Deprecations\n\n| API | Deprecation type | Deprecation date | Removal date | Notes |\n|-|-|-|-|-|\n| Notes API v0 | API | March 1, 2027 | June 30, 2027 | Use Notes API v2. |',
    { 'Notes API v0': DAY, 'Notes API v2': 'clear' },
  ],
  [
    '# Status\n\n| API | Method/Field | Deprecation Date | Decommission Date | Notes |\n|-|-|-|-|-|\n| Notes API | GetNotes | 2027/03/01 | 2027/06/30 | Use search |',
    { GetNotes: DAY, 'Notes API': 'clear' },
  ],
  [
    '# Deprecations\n\n| V1 endpoint | V2 endpoint | Sunset |\n|-|-|-|\n| GET /v1/notes | GET /v2/notes | June 30, 2027 |',
    { 'GET /v1/notes': DAY, 'GET /v2/notes': 'clear' },
  ],
  [
    '# Migration\n\nThe endpoints below will be shut down on June 30, 2027.\n\n| Current | Future |\n|-|-|\n| GET /v1/notes | GET /v2/notes |',
    { 'GET /v1/notes': DAY, 'GET /v2/notes': 'clear' },
  ],
  [
    '# Migration\n\nThe endpoints below will be shut down on June 30, 2027.\n\n| Before | After |\n|-|-|\n| GET /v1/notes | GET /v2/notes |',
    { 'GET /v1/notes': DAY, 'GET /v2/notes': 'clear' },
  ],
  [
    '# Changes\n\n| Endpoint | Change | Removal date |\n|-|-|-|\n| GET /v1/notes | The `colour` field is removed | June 30, 2027 |',
    { 'GET /v1/notes': 'clear' },
  ],
  [
    '# Deprecations\n\n| Endpoint | Deprecated item | Removal date |\n|-|-|-|\n| GET /v1/notes | `colour` query parameter | June 30, 2027 |',
    { 'GET /v1/notes': 'clear' },
  ],
  [
    '# Deprecations\n\n| Endpoint | What is deprecated | Sunset |\n|-|-|-|\n| GET /v1/notes | `colour` field | June 30, 2027 |',
    { 'GET /v1/notes': 'clear' },
  ],
  [
    '# Deprecations\n\n| Endpoint | Description | Sunset |\n|-|-|-|\n| GET /v1/notes | Response field `colour` | June 30, 2027 |',
    { 'GET /v1/notes': 'clear' },
  ],
  [
    '# Log\n\n| Change type | Endpoint |\n|-|-|\n| Deprecation | GET /v1/notes |\n| Addition | GET /v1/tags |',
    { 'GET /v1/notes': 'undated', 'GET /v1/tags': 'clear' },
  ],
  [
    '# Versions\n\n| Stable version | Release date | Date stable version is supported until |\n|-|-|-|\n| 2025-04 | April 1, 2025 | June 30, 2027 |\n| 2027-01 | January 1, 2027 | TBD |',
    { '2025-04': DAY, '2027-01': 'clear' },
  ],
  [
    '# Versions\n\n| API version | End of support date |\n|-|-|\n| `2026-03-10` | Not yet scheduled |\n| `2022-11-28` | June 30, 2027 |',
    { '2022-11-28': DAY, '2026-03-10': 'clear' },
  ],
  [
    '# Versions\n\n| Name | Released | Security support |\n|-|-|-|\n| v3 | 1 year ago (1 May 2025) | Ends in 5 months (30 Jun 2027) |',
    { v3: DAY },
  ],
  [
    '# Deprecations\n\n## Old summary model\n\n| Field | Value |\n|-|-|\n| Model ID | heron-2 |\n| Retirement date | June 30, 2027 |\n| Replacement | heron-3 |',
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    '# Retiring heron-2\n\n| Date | Milestone |\n|-|-|\n| January 4, 2027 | Announcement |\n| March 1, 2027 | Deprecation begins |\n| June 30, 2027 | Service is turned off |',
    { 'heron-2': DAY },
  ],
  [
    '# Retiring heron-2\n\n| Phase | Date | What happens |\n|-|-|-|\n| 1 | March 1, 2027 | New accounts lose access |\n| 2 | June 30, 2027 | All requests will fail |',
    { 'heron-2': DAY },
  ],
  ['# M\n\n| Model | Shutoff date |\n|---|---|---|\n| heron-2 | June 30, 2027 |', { 'heron-2': DAY }],
  ['# M\n\nModel\tSunset\tUse instead\nheron-2\tJune 30, 2027\theron-3', { 'heron-2': DAY, 'heron-3': 'clear' }],
  ['# M\n\nWritten on 4 March 2026.\n\n| Model | EOL |\n|-|-|\n| heron-2 | 07/06/2027 |', { 'heron-2': '2027-06-07' }],
  ['# M\n\nWritten on March 4, 2026.\n\n| Model | EOL |\n|-|-|\n| heron-2 | 07/06/2027 |', { 'heron-2': '2027-07-06' }],
  [
    '# M\n\n| Endpoint | Replacement | Sunset |\n|-|-|-|\n| /v1/notes (XML) | /v1/notes (JSON) | June 30, 2027 |',
    { 'GET /v1/notes': 'clear' },
  ],
  ['# M\n\n| Version | EOL | Preferred version |\n|-|-|-|\n| v3 | June 30, 2027 | v4 |', { v3: DAY, v4: 'clear' }],
  ['# M\n\n| Deprecated fields | New fields |\n|-|-|\n| `tint` | `shade` |', { tint: 'undated', shade: 'clear' }],
  [
    '# Keys\n\n| Endpoint | Trade | Withdrawal |\n|-|-|-|\n| POST /v1/payouts | | ✅ |',
    { 'POST /v1/payouts': 'clear' },
  ],
  ['# Fields\n\n| Property | Description |\n|-|-|\n| close | Closing price. |', { price: 'clear' }],
])('the table %j', (text, expected) => expect(outcomes(inChangelog(text), expected)).toEqual(expected));

test.each([
  [
    {
      acme: {
        id: 'acme',
        models: {
          'heron-2': { id: 'heron-2', status: 'deprecated', retires_at: '2027-06-30' },
          'heron-3': { id: 'heron-3', release_date: '2026-01-01' },
        },
      },
    },
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    [
      { cycle: '3.8', releaseDate: '2025-01-01', eol: '2027-06-30', latest: '3.8.2' },
      { cycle: '3.9', eol: false },
    ],
    { '3.8': DAY, '3.9': 'clear' },
  ],
  [
    {
      result: {
        name: 'lark',
        releases: [
          { name: '3.8', isEol: false, eolFrom: '2027-06-30', isMaintained: true },
          { name: '3.9', isEol: false, eolFrom: null },
        ],
      },
    },
    { '3.8': DAY, '3.9': 'clear' },
  ],
  [
    {
      data: [
        { id: 'heron-2', deprecation: '2027-06-30T12:00:00Z', deprecation_replacement_model: 'heron-3' },
        { id: 'heron-3', deprecation: null },
      ],
    },
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    {
      resources: [
        {
          model_id: 'heron-2',
          lifecycle: [
            { id: 'available', start_date: '2025-01-01' },
            { id: 'deprecated', start_date: '2027-03-01' },
            { id: 'withdrawn', start_date: '2027-06-30' },
          ],
        },
        { model_id: 'heron-3', lifecycle: [{ id: 'available', start_date: '2025-01-01' }] },
      ],
    },
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [
    { active: ['heron-3'], deprecated: ['heron-2'] },
    { 'heron-2': 'undated', 'heron-3': 'clear' },
  ],
  [
    {
      data: [
        { id: 'heron-2', model_spec: { name: 'Heron', deprecation: { date: '2027-06-30T00:00:00Z' } } },
        { id: 'heron-3', model_spec: { name: 'H3' } },
      ],
    },
    { 'heron-2': DAY, 'heron-3': 'clear' },
  ],
  [[{ title: 'Notes listing', endpoints: ['GET /v1/notes'], sunset: '2027-06-30' }], { 'GET /v1/notes': DAY }],
  [[{ key: 'heron-2', sunsetDate: '2027-06-30' }], { 'heron-2': DAY }],
  [
    [
      { version: 'v3', supported: true, sunset: '2027-06-30' },
      { version: 'v4', supported: true },
    ],
    { v3: DAY, v4: 'clear' },
  ],
])('the JSON list %j', (json, expected) => expect(outcomes(JSON.stringify(json), expected)).toEqual(expected));
