// Feeds the signal reader mangled responses, and fails on a throw, an unsafe result or a slow read.
// Usage: npm run fuzz -- [RUNS] [SEED]
import fc from 'fast-check';
import { tidy } from '../dist/signals/notices.js';
import { readSignals } from '../dist/signals/read.js';

const [numRuns = 200_000, seed = 1] = process.argv.slice(2).map(Number);
const SLOW = 250;

const pieces = [
  ...'< > ; , " \\ = @ ( ) . : / - + _ ` [ ] { } ?1 % 0 1 299 v1 T Z'.split(' '),
  ...[
    ' ',
    '\t',
    '\n',
    '\u202e',
    '\ud800',
    'rel=',
    'anchor=',
    'date=',
    'version=',
    'name=',
    'affected=true',
    'https://',
    'a.example',
    'javascript:',
    '<title>',
    '<input',
  ],
  ...[
    'Wed, ',
    '30 ',
    'Jun ',
    '2027',
    '2027-06-30',
    '23:59:59',
    'GMT',
    '1814400000',
    'true',
    'false',
    '__proto__',
    'constructor',
  ],
  ...[
    'deprecated ',
    'API ',
    'version ',
    'will be ',
    'removed ',
    'on ',
    'field ',
    'no longer ',
    'supported ',
    'support ',
    'not ',
    'use ',
  ],
];
const phrase = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
// Long runs of one phrase are what makes a pattern backtrack.
const flood = fc
  .tuple(phrase, phrase, phrase)
  .map(([head, unit, tail]) => head + unit.repeat(60_000 / (unit.length || 1)) + tail);
const text = fc.oneof(
  { weight: 60, arbitrary: phrase },
  { weight: 8, arbitrary: fc.string({ unit: 'binary' }) },
  { weight: 1, arbitrary: flood },
);
const key = fc.oneof(
  fc.constantFrom(
    ...'meta deprecation deprecations warnings _deprecated sunset error errors message ok link field status'.split(' '),
  ),
  text,
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.constantFrom(null, true, false, 1e300),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { maxKeys: 3 }),
  ),
}));
const names =
  'deprecation sunset link warning alert x-api-deprecated x-sunset-date x-api-warn acme-change x-api-version api-deprecated-versions x-deprecated-fields content-type';
const response = fc.record({
  status: fc.constantFrom(200, 200, 302, 400, 404, 410, 500),
  headers: fc.array(fc.tuple(fc.constantFrom(...names.split(' ')), text), { maxLength: 3 }),
  body: fc.oneof(
    text,
    json.map((value) => JSON.stringify(value)),
  ),
});

let slowest = 0;
const url = 'https://api.example.com/v1/things';
const result = fc.check(
  fc.property(response, ({ status, headers, body }) => {
    const start = process.cpuUsage();
    const reading = tidy(
      readSignals(
        { request: { method: 'GET', url, headers: {} }, hops: [{ url, status, headers }], body },
        {},
        Date.UTC(2027, 0),
      ),
      (same) => same,
    );
    const took = process.cpuUsage(start).user / 1000;
    slowest = Math.max(slowest, took);
    if (took > SLOW) throw new Error(`took ${took} ms`);
    for (const { links, evidence, sunsetAt, deprecatedAt } of [
      ...reading.notices,
      ...(reading.refusal ? [reading.refusal] : []),
    ]) {
      if (links.some((link) => !/^https?:\/\/\S+$/.test(link.url))) throw new Error('an unsafe link');
      if (evidence.some(({ source, value }) => /[\p{Cc}\p{Cs}]/u.test(source + value) || value.length > 500))
        throw new Error('unsafe evidence');
      for (const time of [sunsetAt, deprecatedAt]) new Date(time ?? 0).toISOString();
    }
  }),
  { numRuns, seed, endOnFailure: true },
);

if (result.failed)
  console.log(
    result.errorInstance,
    JSON.stringify(result.counterexample, (_, value) =>
      typeof value === 'string' && value.length > 200 ? `${value.slice(0, 140)}…${value.slice(-60)}` : value,
    ),
  );
console.log(
  `${result.numRuns} responses, seed ${seed}: ${result.failed ? 'failed' : 'no fault'}; the slowest took ${Math.round(slowest)} ms of CPU`,
);
process.exitCode = result.failed ? 1 : 0;
