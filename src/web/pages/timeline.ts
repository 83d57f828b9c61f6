import { span, type Dates } from '../../wording/dates.js';
import { html, type Content, type Markup } from '../../wording/markup.js';
import { capitalised, concernPath, deadlineText } from '../../wording/phrases.js';
import { DAY } from '../../lifecycle/time.js';
import { affected } from '../../report/describe.js';
import type { ConcernView } from '../../report/concerns.js';
import type { Overview } from '../../report/overview.js';
import { paged, type Filter } from './filter.js';

const PAGE_SIZE = 20;
const MOST_TICKS = 7;

/** Drawn in SVG with percentages, since the content security policy allows no inline style. */
interface Scale {
  at: (time: number) => number;
  ticks: { time: number; label: string }[];
}

function scaleFor(concerns: readonly ConcernView[], dates: Dates): Scale {
  const { now } = dates;
  const last = Math.max(
    ...concerns.map(({ finding }) => finding.sunsetAt ?? finding.estimatedSunsetAt ?? finding.deprecatedAt ?? 0),
  );
  const ahead = Math.min(Math.max(last - now, 45 * DAY), 730 * DAY) * 1.05;
  const [from, to] = [now - ahead * 0.45, now + ahead];
  const every = [1, 2, 3, 6, 12].find((months) => (to - from) / (months * 30 * DAY) <= MOST_TICKS) ?? 12;
  const times = Array.from({ length: 60 }, (_, index) =>
    Date.UTC(new Date(from).getUTCFullYear(), index * every, 1, 12),
  );
  return {
    at: (time) => Math.round(Math.min(1, Math.max(0, (time - from) / (to - from))) * 1000) / 10,
    ticks: times
      .filter((time) => time > from && time < to)
      .map((time) => ({ time, label: dates.day(time + DAY).replace(/^\d+ /, '') })),
  };
}

function vertical(kind: string, x: number): Markup {
  return html`<line class="${kind}" x1="${x}%" x2="${x}%" y1="0" y2="100%"/>`;
}

function bar(kind: string, from: number, to: number): Content {
  return (
    to > from &&
    html`<rect class="${kind}" x="${from}%" width="${(to - from).toFixed(1)}%" y="39%" height="22%" rx="3"/>`
  );
}

function row({ concern, finding, probes }: ConcernView, { at, ticks }: Scale, dates: Dates): Markup {
  const isBlind = finding.state === 'blind';
  const ending = finding.state === 'gone' || finding.superseded ? finding.since : finding.sunsetAt;
  const [start, today] = [at(finding.deprecatedAt ?? finding.since), at(dates.now)];
  const end = ending === null ? null : at(ending);
  const { date, left } = isBlind
    ? {
        date: dates.day(finding.since),
        left: finding.mayBeGone ? 'may be gone' : `for ${span(dates.now - finding.since)}`,
      }
    : deadlineText(finding, dates);
  return html`<li class="${finding.state}">
    <div class="name"><a href="${concernPath(concern.id)}">${concern.api}: ${affected(probes, finding)}</a><small>${capitalised(finding.state)} · ${concern.id}${finding.ack && ' · acknowledged'}</small></div>
    <svg aria-hidden="true">${ticks.map(({ time }) => vertical('tick', at(time)))}
    ${bar('spent', start, Math.min(today, end ?? today))}
    ${end === null ? !isBlind && html`<line class="unsure" x1="${Math.max(start, today)}%" x2="100%" y1="50%" y2="50%"/>` : bar('left', Math.max(start, today), end)}
    ${vertical('today', today)}${end !== null && html`<circle class="sunset" cx="${end}%" cy="50%" r="8"/>`}</svg>
    <div class="end"><b>${date}</b><small>${left}</small></div></li>`;
}

/** A row for each concern, with the window from its deprecation to its sunset, and today marked. */
export function concernsCard({ concerns, dates }: Overview, filter: Filter): Content {
  const open = concerns.filter(({ finding }) => !finding.dismissed);
  if (open.length === 0) return null;
  const { shown, turner } = paged(open, PAGE_SIZE, filter, 'concerns');
  const scale = scaleFor(shown, dates);
  const labels = scale.ticks.map(
    ({ time, label }, index) =>
      html`<text class="${index % 2 === 1 ? 'minor' : ''}" x="${scale.at(time)}%" y="32" text-anchor="middle">${label}</text>`,
  );
  return html`<section class="card" id="concerns"><h2>Concerns</h2><ul class="timeline">
    <li class="axis" aria-hidden="true"><div></div><svg>${labels}<text class="today" x="${scale.at(dates.now)}%" y="14" text-anchor="middle">Today</text></svg></li>
    ${shown.map((concern) => row(concern, scale, dates))}</ul>
    ${turner}</section>`;
}
