import { plural, span } from '../wording/dates.js';
import { firstOf } from '../wording/items.js';
import { ackLine, apiList, capitalised, deadlineText, groupPath, remarksOn, type Tone } from '../wording/phrases.js';
import { otherTroubles } from '../store/troubles.js';
import { HOUR } from '../lifecycle/time.js';
import type { ProbeInfo } from '../lifecycle/types.js';
import type { EventKind, HistoryEvent } from '../store/history.js';
import type { Store } from '../store/store.js';
import { affected, eventText, ownersOf } from './describe.js';
import { concernsOf, type Concern, type Overview } from './overview.js';
import { verdictOf } from './verdict.js';

/** One line of the report. All strings are plain text. */
export interface Row {
  tone: Tone;
  label: string;
  api: string | null;
  what: string;
  when: { date: string; left: string } | null;
  details: string[];
  link: string | null;
  page: string | null;
}

export interface Section {
  title: string;
  rows: Row[];
  /** What to say where there are no rows. */
  none: string;
}

/** The report's content, which the text, the HTML, Slack and the webhook all show. */
export interface Report {
  subject: string;
  verdict: string;
  tone: Tone;
  team: string | null;
  period: string;
  figures: { tone: Tone; count: number; label: string }[];
  sections: Section[];
  healthy: string;
  dashboard: string | null;
}

const CHANGES: Partial<Record<EventKind, readonly [Tone, string]>> = {
  gone: ['gone', 'Gone'],
  unlisted: ['gone', 'Removed'],
  unwatched: ['unknown', 'No longer watched'],
  detected: ['deprecated', 'New notice'],
  moved: ['deprecated', 'Date moved'],
  vanished: ['overdue', 'Vanished'],
  brownout: ['deprecated', 'Brownout'],
  withdrawn: ['good', 'Withdrawn'],
  migrated: ['good', 'Migrated'],
  corrected: ['good', 'Resolved'],
  closed: ['good', 'Closed'],
  recovered: ['good', 'Recovered'],
};

function plainRow(tone: Tone, label: string, what: string, details: string[] = []): Row {
  return { tone, label, api: null, what, when: null, details, link: null, page: null };
}

/** The first few probes of a group. A single one is already named by its request. */
function namesOf(probes: readonly ProbeInfo[]): string[] {
  return probes.length > 1
    ? [
        firstOf(
          probes.map(({ id }) => id),
          4,
        ).join(', '),
      ]
    : [];
}

function concernRow({ finding, probes }: Concern, { dates, profile: { publicUrl } }: Overview): Row {
  const [{ api }] = probes;
  const owners = ownersOf(probes);
  const standing = [
    owners ? `Owner: ${owners}` : 'No owner',
    finding.ack ? ackLine(finding.ack, dates) : 'Not acknowledged',
  ].join(' · ');
  const isBlind = finding.state === 'blind';
  return {
    tone: finding.state,
    label: capitalised(finding.state),
    api,
    what: affected(probes, finding),
    when: isBlind
      ? { date: `for ${span(dates.now - finding.since)}`, left: `since ${dates.day(finding.since)}` }
      : deadlineText(finding, dates),
    details: [...namesOf(probes), ...(finding.reason ? [finding.reason] : []), standing, ...remarksOn(finding, dates)],
    link: finding.links[0]?.url ?? null,
    page: publicUrl && `${publicUrl}/${groupPath(probes[0], probes.length)}`,
  };
}

/** The events of one API that say the same are one row, however many probes and times. */
function eventRows(
  store: Store,
  events: readonly HistoryEvent[],
  { dates }: Overview,
  keyOf: (event: HistoryEvent) => string,
): (Row & { events: HistoryEvent[] })[] {
  const groups = new Map<
    string,
    { first: HistoryEvent; events: HistoryEvent[]; probes: Map<number, ProbeInfo>; api: string }
  >();
  const infos = new Map<number, ProbeInfo>();
  for (const event of events) {
    if (event.probe === null) continue;
    const info = infos.get(event.probe) ?? store.probes.get(event.probe).info;
    infos.set(event.probe, info);
    const key = `${info.api}\n${keyOf(event)}`;
    const group = groups.get(key) ?? { first: event, events: [], probes: new Map<number, ProbeInfo>(), api: info.api };
    group.events.push(event);
    group.probes.set(event.probe, info);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ first, events, probes, api }) => {
    const [tone, label] = CHANGES[first.kind] ?? ['unknown', 'Was blind'];
    const what = affected([...probes.values()], { subject: null });
    return {
      ...plainRow(tone, label, what, [eventText(first, dates)]),
      api,
      when: { date: dates.day(first.at), left: '' },
      events,
    };
  });
}

function changeRows(store: Store, overview: Overview, since: number): Row[] {
  const kinds = Object.keys(CHANGES) as EventKind[];
  const events = store.history.since(since, kinds).sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  return eventRows(store, events, overview, (event) =>
    event.kind === 'brownout' ? event.kind : eventText(event, overview.dates),
  );
}

function unseenRows(store: Store, overview: Overview, since: number): Row[] {
  const { probes, dates } = overview;
  const blind = concernsOf(probes, (probe) => (probe.blind ? [probe.blind] : [])).map((concern) =>
    concernRow(concern, overview),
  );
  const length = ({ at, finding }: HistoryEvent): number => at - (finding?.since ?? at);
  const spells = store.history.since(since, ['sighted']).filter((event) => length(event) >= HOUR);
  const past = eventRows(store, spells, overview, () => '').map((row) => {
    const longest = row.events.reduce((a, b) => (length(b) > length(a) ? b : a));
    return {
      ...row,
      when: { date: `for ${span(length(longest))}`, left: `until ${dates.day(longest.at)}` },
      details: [longest.finding?.reason ?? ''],
    };
  });
  const waiting =
    overview.counts.unknown > 0
      ? [plainRow('unknown', 'Waiting', `${plural(overview.counts.unknown, 'probe')} not looked at yet`)]
      : [];
  const downtime = store.history
    .since(since, ['downtime'])
    .map((event) => plainRow('unknown', 'Downtime', eventText(event, dates)));
  return [...blind, ...downtime, ...past, ...waiting];
}

function troubleRows(store: Store, { channels, troubles, gaps, dates }: Overview, since: number): Row[] {
  const failing = channels.flatMap(({ name, failingSince, lastError, backlog }) =>
    failingSince === null
      ? []
      : plainRow('trouble', 'Failing', `The channel "${name}" has been failing for ${span(dates.now - failingSince)}`, [
          `${lastError ?? ''} · ${backlog} unsent`,
        ]),
  );
  const others = otherTroubles(troubles).map(({ title, detail }) =>
    plainRow('trouble', 'Open', title, detail.split('\n').slice(0, 2)),
  );
  const mended = store.history
    .since(since, ['mended'])
    .map((event) => plainRow('good', 'Mended', eventText(event, dates)));
  return [...failing, ...others, ...mended, ...gaps.map((gap) => plainRow('unknown', 'Setup', gap))];
}

export function buildReport(store: Store, overview: Overview, since: number): Report {
  const { probes, counts, dates, profile } = overview;
  const { verdict, tone } = verdictOf(overview);
  return {
    subject: `Weekly API report${profile.team ? ` for ${profile.team}` : ''}: ${verdict}`,
    verdict,
    tone,
    team: profile.team,
    period: `${dates.day(since)} to ${dates.day(dates.now)}`,
    figures: [
      { tone: 'gone', count: counts.gone, label: 'gone' },
      { tone: 'overdue', count: counts.overdue, label: 'overdue' },
      { tone: 'deprecated', count: counts.deprecated + counts.announced, label: 'deprecated' },
      { tone: 'blind', count: counts.blind + counts.unknown, label: 'unseen' },
      { tone: 'active', count: counts.active, label: 'healthy' },
    ],
    sections: [
      {
        title: 'Needs action',
        rows: concernsOf(probes).map((concern) => concernRow(concern, overview)),
        none: 'No open findings.',
      },
      { title: 'Changed this week', rows: changeRows(store, overview, since), none: 'Nothing changed.' },
      { title: 'Could not see', rows: unseenRows(store, overview, since), none: 'No blind spots.' },
      { title: 'Channels and setup', rows: troubleRows(store, overview, since), none: 'No delivery trouble.' },
    ],
    healthy: `Healthy: ${counts.active.toLocaleString('en')} of ${plural(probes.length, 'endpoint')}, in ${plural(new Set(probes.map(({ api }) => api)).size, 'API')}.`,
    dashboard: profile.publicUrl && `${profile.publicUrl}/`,
  };
}

/** A report with at most `limit` rows in a section, and a last one that counts the rest. */
export function shortened(report: Report, limit: number): Report {
  const sections = report.sections.map((section) => {
    const rest = section.rows.slice(limit);
    const apis = [...new Set(rest.flatMap(({ api }) => api ?? []))];
    const names = apis.length > 0 ? [`In ${apiList(apis, 30)}.`] : [];
    const more = plainRow(
      'unknown',
      'More',
      `And ${rest.length.toLocaleString('en')} more: see the dashboard or "sunsetwatch status"`,
      names,
    );
    return rest.length === 0 ? section : { ...section, rows: [...section.rows.slice(0, limit), more] };
  });
  return { ...report, sections };
}
