import fc from 'fast-check';

export const PIECES = [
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

/** Text made of the given pieces, and now and then of anything. */
export function textOf(pieces, maxLength = 14) {
  const phrase = fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
  // Long runs of one phrase are what makes a pattern backtrack.
  const flood = fc
    .tuple(phrase, phrase, phrase)
    .map(([head, unit, tail]) => head + unit.repeat(60_000 / (unit.length || 1)) + tail);
  return fc.oneof(
    { weight: 60, arbitrary: phrase },
    { weight: 8, arbitrary: fc.string({ unit: 'binary' }) },
    { weight: 1, arbitrary: flood },
  );
}

export const text = textOf(PIECES);

export function checkText(value) {
  if (/[\p{Cc}\p{Cs}]/u.test(value) || value.length > 500) throw new Error('unsafe text');
}

export function checkLink(url) {
  if (!/^https?:\/\/\S+$/.test(url)) throw new Error('an unsafe link');
}

export function checkNotices(notices) {
  for (const { links, evidence, sunsetAt, deprecatedAt } of notices) {
    for (const { url } of links) checkLink(url);
    for (const { source, value } of evidence) [source, value].forEach(checkText);
    for (const time of [sunsetAt, deprecatedAt]) new Date(time ?? 0).toISOString();
  }
}
