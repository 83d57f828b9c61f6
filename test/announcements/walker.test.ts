import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_DEPTH } from '../../src/announcements/formats/tree.js';
import { passagesOf } from '../../src/announcements/passages.js';
import { DocumentError } from '../../src/announcements/types.js';
import { judged, outcomeOf, rss, table } from './support.js';

const holds = (property, numRuns = 60) => fc.assert(property, { seed: 13, numRuns });

const FRAGMENTS = [
  ...[
    '<html>',
    '<h2>',
    '</h2>',
    '<table>',
    '<tr>',
    '<td colspan=99>',
    '<th rowspan=-1>',
    '<li>',
    '<dl>',
    '<dd>',
    '<pre>',
  ],
  ...[
    '<details>',
    '<summary>',
    '<!--',
    '<a id="%">',
    '&#0;',
    '<Update label="x">',
    '</Update>',
    '<rss>',
    '</rss>',
    '<item>',
  ],
  ...[
    '# ',
    '- ',
    '> ',
    '|',
    '|---|',
    '```',
    '`',
    '\n',
    '\n\n',
    '\t',
    '    ',
    ':::',
    '---\n',
    '.. note::',
    '===',
    '|===',
  ],
  ...['{', '}', '[', ']', '(', ')', '"id":', '"heron-2"', ',', ':', '.', '§', '~', '\\', '\ud800'],
  ...[
    'heron-2',
    'v3',
    'GET /v1/notes',
    ' is deprecated',
    ' will be removed on ',
    'the following',
    'Sunset',
    'this API',
  ],
  ...['June 30, 2027', '31/31/27', 'today', 'in 999 months', '9999-12-31'],
];
const NAMES = ['heron-2', 'v3', 'GET /v1/notes'];

function read(text) {
  try {
    judged(text, NAMES);
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
  }
}

describe('any document is read or refused', () => {
  const jumble = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
  const member = fc.constantFrom('id', 'name', 'title', 'body', 'url', 'deprecated', 'sunset', 'lifecycle', 'data');
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 1 }),
      jumble,
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(member, tie('json'), { maxKeys: 4 }),
    ),
  }));

  test.each([
    ['markup', jumble],
    ['text', fc.string({ unit: 'binary' })],
    ['JSON', json.map((value) => JSON.stringify([value]))],
    ['a feed', fc.tuple(jumble, jumble, jumble).map(([title, body, date]) => rss([title, body, date]))],
  ])('%s', (_, text) => holds(fc.property(text, read), 200));
});

describe('the same news', () => {
  const sections = fc.uniqueArray(
    fc.record({
      number: fc.integer({ min: 1, max: 9 }),
      day: fc.integer({ min: 10, max: 28 }),
      layout: fc.constantFrom('sentence', 'list', 'table', 'release'),
    }),
    { selector: ({ number }) => number, minLength: 2 },
  );
  const MODELS = [1, 2, 3, 4].map((number) => `heron-${number}`);

  const MARKDOWN = {
    heading: (text) => `## ${text}`,
    paragraph: (text) => text,
    item: (text) => `- \`${text}\``,
    table: (...rows) => table(...rows.map((cells) => cells.join(' | '))),
  };
  const html = (gap) => ({
    heading: (text) => `<h2 class="c${gap.length}">${gap}${text}</h2>`,
    paragraph: (text) => `<div><p>${text.replaceAll(' ', gap)}</p></div>`,
    item: (text) => `<ul>${gap}<li><span><code>${text}</code></span></li></ul>`,
    table: (...rows) => `<table>${rows.map((cells) => `<tr>${gap}<td>${cells.join(`${gap}<td>`)}`).join('')}</table>`,
  });

  function blocksOf({ number, day, layout }, as) {
    const [model, date] = [`heron-${number}`, `June ${day}, 2027`];
    const body = {
      sentence: [as.paragraph(`We will retire ${model} on ${date}.`)],
      list: [as.paragraph(`These models will be retired on ${date}:`), as.item(model)],
      table: [as.table(['Model', 'Shutdown date'], [model, date])],
      release: [as.paragraph(`We released ${model} on ${date}.`)],
    };
    return [as.heading(`Family ${number}`), ...body[layout]];
  }

  function newsIn(all, as, stamp = '2027-01-01') {
    const blocks = [as.paragraph(`Page built at ${stamp} by our site.`), ...all.flatMap((each) => blocksOf(each, as))];
    const { verdicts, leads } = judged(blocks.join('\n\n'), MODELS);
    return { outcomes: verdicts.map(outcomeOf), keys: leads.map(({ key }) => key).sort() };
  }

  test('is found in every layout', () =>
    holds(
      fc.property(sections, (all) => {
        const endings = all.filter(({ layout }) => layout !== 'release');
        const dayOf = (model) => endings.find(({ number }) => model === `heron-${number}`)?.day;
        const { outcomes, keys } = newsIn(all, MARKDOWN);
        expect(outcomes).toEqual(MODELS.map((model) => (dayOf(model) ? `2027-06-${dayOf(model)}` : 'clear')));
        expect(keys).toHaveLength(endings.filter(({ number }) => number > MODELS.length).length);
      }),
    ));

  test('reads alike as HTML, with any white space and any timestamp', () => {
    const gap = fc.array(fc.constantFrom(' ', '\n', '\t', '\r\n', '&nbsp;'), { minLength: 1, maxLength: 3 });
    const stamp = fc.date({ min: new Date(2020, 0), max: new Date(2030, 0), noInvalidDate: true });
    holds(
      fc.property(sections, gap, stamp, (all, spaces, date) => {
        expect(newsIn(all, html(spaces.join('')), date.toISOString())).toEqual(newsIn(all, MARKDOWN));
      }),
    );
  });

  test('reads alike in any order', () => {
    const orders = sections.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    holds(
      fc.property(orders, ([all, shuffled]) => {
        expect(newsIn(shuffled, MARKDOWN)).toEqual(newsIn(all, MARKDOWN));
      }),
    );
  });
});

describe('nesting', () => {
  const NEWS = 'heron-2 is deprecated.';
  const NESTED = [
    ['HTML', (depth) => `${'<div>'.repeat(depth)}${NEWS}`],
    ['Markdown', (depth) => `${'> '.repeat(depth)}${NEWS}`],
    ['JSON', (depth) => `${'['.repeat(depth)}{"id":"heron-2","deprecated":true}${']'.repeat(depth)}`],
    ['a feed entry', (depth) => rss(['Models', `${'<div>'.repeat(depth)}${NEWS}`])],
  ];

  test.each(NESTED)('in %s is refused past the limit', (_, nested) =>
    holds(
      fc.property(fc.integer({ min: MAX_DEPTH + 1, max: 20 * MAX_DEPTH }), (depth) => {
        expect(() => judged(nested(depth))).toThrow(`nested more than ${MAX_DEPTH} levels deep`);
      }),
      10,
    ),
  );

  test.each(NESTED)('in %s is read well within it', (_, nested) =>
    holds(
      fc.property(fc.integer({ min: 1, max: MAX_DEPTH / 2 }), (depth) => {
        expect(outcomeOf(judged(nested(depth), ['heron-2']).verdicts[0])).toBe('undated');
      }),
      10,
    ),
  );
});

test('a paragraph that is parsed in pieces loses no word', () =>
  holds(
    fc.property(fc.integer({ min: 150, max: 600 }), (count) => {
      const text = `${'See the [guide](/guide) and `notes`. '.repeat(count)}The end.`;
      const read = passagesOf({ text, url: null }).map((passage) => passage.text);
      expect(read.join(' ')).toBe(text.replaceAll('[guide](/guide)', 'guide'));
    }),
    10,
  ));

test('the entities that a feed declares are not expanded', () =>
  holds(
    fc.property(fc.stringMatching(/^e[a-z]{5,9}$/), fc.integer({ min: 1, max: 9 }), (name, levels) => {
      const declared = Array.from(
        { length: levels },
        (_, level) => `<!ENTITY ${name}${level + 1} "${`&${name}${level};`.repeat(10)}">`,
      );
      const feed = rss(['Title', 'Body'])
        .replace('<rss', `<!DOCTYPE rss [<!ENTITY ${name}0 "EXPANDED">${declared.join('')}]><rss`)
        .replace('Body', `Before &${name}0; &${name}${levels}; after`);
      const texts = passagesOf({ text: feed, url: null }).map(({ text }) => text);
      expect(texts).toEqual(['Title', `Before &${name}0; &${name}${levels}; after`]);
    }),
    20,
  ));
