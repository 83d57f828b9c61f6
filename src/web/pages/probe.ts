import type { Dates } from '../../wording/dates.js';
import { predicateOf } from '../../wording/headline.js';
import { html, type Content, type Markup } from '../../wording/markup.js';
import { ackLine, distinctLinks, evidenceLine, linkLabel, remarksOn, stepName } from '../../wording/phrases.js';
import { MAX_NOTE } from '../../lifecycle/ack.js';
import { LOG_CHANNEL, routingFor } from '../../lifecycle/ladder.js';
import { plan } from '../../lifecycle/plan.js';
import type { FindingView } from '../../lifecycle/view.js';
import { eventProof, eventText, responseLine } from '../../report/describe.js';
import { watchedOf, type Frame } from '../../report/overview.js';
import type { HistoryEvent } from '../../store/history.js';
import type { StoredProbe } from '../../store/probes.js';
import { badge, page, table } from './layout.js';

export const MOST_EVENTS = 200;

function facts(pairs: readonly (readonly [string, Content])[]): Markup {
  return html`<dl>${pairs.map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

function findingCard(finding: FindingView, dates: Dates): Markup {
  const { subject, since, deprecatedAt, sunsetAt, evidence, reason } = finding;
  return html`<section class="card"><h2>${badge(finding.state)} ${subject === null ? 'It' : `The ${subject}`} ${predicateOf({ kind: 'step', finding }, 1, dates)}</h2>
    ${remarksOn(finding, dates).map((remark) => html`<p>${remark}</p>`)}
    ${facts([
      ['Cause', reason],
      ['Sunset', sunsetAt !== null && dates.exact(sunsetAt)],
      ['Deprecation date', deprecatedAt !== null && dates.exact(deprecatedAt)],
      ['First seen', dates.exact(since)],
      ...distinctLinks(finding.links).map(
        (link) => [linkLabel(link), html`<a href="${link.url}" rel="noreferrer noopener">${link.url}</a>`] as const,
      ),
      ['Evidence', evidence.length > 0 && evidence.map((item) => html`<code>${evidenceLine(item)}</code>`)],
    ])}</section>`;
}

function nextStep({ state, info }: StoredProbe, { profile, dates }: Frame): string {
  const planned = plan(state, routingFor(profile.routing, info.notify), dates.now);
  const [first] = planned.sort((a, b) => a.at - b.at);
  if (!first)
    return state.blind && state.blind.told.length === 0
      ? 'A message goes out once it has been blind for 3 looks and 1 hour.'
      : 'No further message is due. It stays in the weekly report.';
  const channels = new Set(
    planned.flatMap(({ at, channel }) => (at - first.at < 60_000 && channel !== LOG_CHANNEL ? channel : [])),
  );
  const when = first.at > dates.now ? `${dates.exact(first.at)} (${dates.relative(first.at)})` : 'now';
  return `Next step: "${stepName(first.step.when)}"${first.reminder ? ' again' : ''}, due ${when}, to ${[...channels].join(', ') || 'the log'}.`;
}

function ackCard(stored: StoredProbe, open: readonly FindingView[], frame: Frame): Markup {
  const ack = open.find((finding) => finding.ack)?.ack;
  const id = html`<input type="hidden" name="id" value="${stored.info.id}">`;
  return html`<section class="card"><h2>Reminders</h2><p>${nextStep(stored, frame)}</p>
    ${ack && html`<p><b>${ackLine(ack, frame.dates)}</b></p><form method="post" action="unack">${id}<button class="quiet">Resume reminders</button></form>`}
    ${
      open.some((finding) => !finding.ack) &&
      html`<form method="post" action="ack">${id}
      <label>Pause for<select name="for"><option value="1d">1 day</option><option value="7d">7 days</option><option value="14d" selected>14 days</option><option value="30d">30 days</option><option value="90d">90 days</option></select></label>
      <label>Your name<input name="by" maxlength="100" autocomplete="name"></label>
      <label class="wide">Note<input name="note" maxlength="${MAX_NOTE}"></label><button>Acknowledge</button></form>
      <small>Reminders resume 7 days before the sunset, or at once if it moves earlier or the endpoint is gone.</small>`
    }</section>`;
}

function eventsCard(title: string, events: readonly HistoryEvent[], none: string, dates: Dates): Markup {
  const rows = events
    .toReversed()
    .map(
      (event) =>
        html`<tr><td class="tight muted">${dates.minute(event.at)}</td><td class="wide">${eventText(event, dates)}${eventProof(event).map((line) => html`<small><code>${line}</code></small>`)}</td></tr>`,
    );
  return html`<section class="card events"><h2>${title}</h2>${rows.length > 0 ? table(['When', 'What'], rows) : html`<p class="muted">${none}</p>`}</section>`;
}

export function probePage(frame: Frame, stored: StoredProbe, events: readonly HistoryEvent[]): string {
  const { dates } = frame;
  const probe = watchedOf(stored, dates.now);
  const open = [...probe.findings, ...(probe.blind ? [probe.blind] : [])];
  const { lastLookAt, lastGoodAt, status, requestId, dueAt } = probe;
  const response = responseLine(status, requestId);
  return page(frame, probe.id, [
    html`<div><h1>${probe.id} ${badge(probe.state)}</h1><p class="muted"><code>${probe.method} ${probe.url}</code></p></div>`,
    stored.removedAt !== null &&
      html`<div class="banner unknown"><p>No longer watched, since ${dates.exact(stored.removedAt)}. This is how it was last seen.</p></div>`,
    open.map((finding) => findingCard(finding, dates)),
    open.length > 0 && stored.removedAt === null && ackCard(stored, open, frame),
    html`<section class="card"><h2>Probe</h2>${facts([
      ['API', html`<a href="./?api=${encodeURIComponent(probe.api)}">${probe.api}</a>`],
      ['Owner', probe.owner],
      ['Last look', lastLookAt === null ? 'Not yet' : `${dates.exact(lastLookAt)}${response && ` (${response})`}`],
      ['Last good look', lastGoodAt !== lastLookAt && (lastGoodAt === null ? 'Never' : dates.exact(lastGoodAt))],
      ['Next look', dueAt !== null && dates.exact(dueAt)],
    ])}</section>`,
    eventsCard(
      'History',
      events.filter(({ kind }) => kind !== 'sent'),
      'Nothing has changed yet.',
      dates,
    ),
    eventsCard(
      'Messages sent',
      events.filter(({ kind }) => kind === 'sent'),
      'None.',
      dates,
    ),
    events.length === MOST_EVENTS &&
      html`<p class="muted">These are the latest ${MOST_EVENTS} entries. <code>sunsetwatch history</code> lists them all.</p>`,
  ]);
}
