import { judge } from '../../src/announcements/judge.js';
import { passagesOf } from '../../src/announcements/passages.js';

export const NOW = Date.UTC(2027, 0, 15);
export const PAGE = 'https://docs.larkspur.example/changes';

export const used = (name, also = []) => ({ id: `larkspur/${name}`, name, also });
export const probe = (name) => ({ id: 'larkspur/probe', name, also: [] });

export function judged(text, names = [], { about = undefined, ...document } = {}) {
  return judge(passagesOf({ text, url: PAGE, ...document }), {
    names: names.map((name) => (typeof name === 'string' ? used(name) : name)),
    about,
    now: NOW,
  });
}

export const verdict = (text, name, options = {}) => judged(text, [name], options).verdicts[0];

/** `clear`, `undated`, a day or a month. */
export function outcomeOf({ notices: [notice] }) {
  if (!notice) return 'clear';
  if (notice.sunsetAt === null) return 'undated';
  return new Date(notice.sunsetAt).toISOString().slice(0, notice.precision === 'month' ? 7 : 10);
}

/** The outcome for each name that `expected` has, to compare with it. */
export function outcomes(text, expected, options = {}) {
  const { verdicts } = judged(text, Object.keys(expected), options);
  return Object.fromEntries(verdicts.map((each) => [each.name, outcomeOf(each)]));
}

export const table = (...rows) =>
  [rows[0], rows[0].replace(/[^|]+/g, '---'), ...rows.slice(1)].map((row) => `| ${row} |`).join('\n');

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Each entry is a title, a body and perhaps a date. */
export function rss(...entries) {
  const items = entries.map(
    ([title, body, date = 'Mon, 04 Jan 2027 09:00:00 GMT']) =>
      `<item><title>${escaped(title)}</title><link>${PAGE}/${title.replace(/\W+/g, '-')}</link>` +
      `<description>${escaped(body)}</description><pubDate>${date}</pubDate></item>`,
  );
  return `<?xml version="1.0"?><rss version="2.0"><channel><title>Larkspur</title>${items.join('')}</channel></rss>`;
}

/** A text that is no page by itself stands in a dated entry. */
export const inChangelog = (text) => (/^[#<]/.test(text) ? text : `# Changes\n\n## 2027-01-04\n\n${text}`);
