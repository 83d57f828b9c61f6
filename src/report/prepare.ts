import type { Prepared } from '../wording/types.js';
import type { Store } from '../store/store.js';
import { mayHear } from '../lifecycle/ladder.js';
import type { Hears } from './event-rows.js';
import { calendarOf } from './calendar.js';
import { buildReport, shortened, type Report } from './content.js';
import { narrowed, readOverview } from './overview.js';
import { reportHtml, reportSlack, reportText } from './render.js';

/** Gmail cuts a message off at 102 KB, and that counts the encoding too. */
const MAX_HTML = 85_000;
const MAX_SLACK = 11_000;
const MOST_ROWS = 60;

function fitted(report: Report, fits: (candidate: Report) => boolean): Report {
  let limit = MOST_ROWS;
  while (limit > 1 && !fits(shortened(report, limit))) limit = Math.floor(limit * 0.8);
  return shortened(report, limit);
}

/** The report on the time from `since` to `now`, ready for every kind of channel. For a `reader`, only what `notify` lets it hear. */
export function prepareReport(store: Store, since: number, now: number, reader?: string): Prepared {
  const all = readOverview(store, now);
  const hears: Hears = ({ notify }) => reader === undefined || mayHear(all.profile.routing, notify, reader);
  const overview = narrowed(all, hears, hears);
  const whole = buildReport(store, overview, since, hears);
  const report = fitted(whole, (candidate) => Buffer.byteLength(reportHtml(candidate)) <= MAX_HTML);
  const calendar = calendarOf(store, overview);
  const attachments = calendar.includes('BEGIN:VEVENT')
    ? [{ filename: 'sunsets.ics', contentType: 'text/calendar; charset=utf-8; method=PUBLISH', content: calendar }]
    : [];
  return {
    kind: 'report',
    email: { subject: report.subject, text: reportText(report), html: reportHtml(report), attachments },
    slack: reportSlack(fitted(whole, (candidate) => reportSlack(candidate).plain.length <= MAX_SLACK)),
    json: {
      verdict: report.verdict,
      from: new Date(since).toISOString(),
      to: new Date(now).toISOString(),
      counts: overview.counts,
      text: reportText(report),
    },
  };
}
