import type { FindingAlert } from '../lifecycle/escalate.js';
import type { Link } from '../lifecycle/types.js';
import { datesFor, plural, type Dates } from './dates.js';
import { groupAlerts } from './group.js';
import { predicateOf } from './headline.js';
import {
  ackCommand,
  capitalised,
  clip,
  distinctLinks,
  evidenceLine,
  groupPath,
  remarksOn,
  targetOf,
  type Tone,
} from './phrases.js';
import { isOwn, type Alert, type Letter, type OwnAlert, type Voice } from './types.js';

/** One piece of news, worded. Every string is plain text, which each channel must escape. */
export interface Item {
  api: string | null;
  tone: Tone;
  label: string;
  title: string;
  /** The news without the endpoints' names, for a summary. */
  brief: string;
  lines: string[];
  facts: [name: string, value: string][];
  endpoints: string[];
  links: Link[];
  evidence: string[];
  ack: string | null;
  page: string | null;
}

export interface Wording {
  subject: string;
  items: Item[];
  apis: string[];
  mentions: string[];
  footer: string;
}

const LABELS: Readonly<Record<Exclude<FindingAlert['kind'], 'step'>, readonly [string, Tone | null]>> = {
  moved: ['Date moved', null],
  vanished: ['Notice vanished', null],
  withdrawn: ['Withdrawn', 'good'],
  migrated: ['Migrated', 'good'],
  corrected: ['Resolved', 'good'],
  brownout: ['Brownout', 'deprecated'],
  recovered: ['Recovered', 'good'],
  sighted: ['Recovered', 'good'],
  unwatched: ['No longer watched', 'unknown'],
  unlisted: ['Removed', 'gone'],
};

function linesOf({ kind, moved, finding }: FindingAlert, dates: Dates): string[] {
  const lines: string[] = [];
  if (moved?.from === null) lines.push('The provider has now set a sunset date.');
  else if (moved && finding.sunsetAt === null)
    lines.push(`The provider has taken back the sunset date, ${dates.day(moved.from)}.`);
  else if (moved)
    lines.push(
      `The sunset has moved ${(finding.sunsetAt ?? 0) < moved.from ? 'earlier' : 'later'}: it was ${dates.day(moved.from)}.`,
    );
  if (finding.reason) lines.push(`${kind === 'sighted' ? 'The cause was' : 'Cause:'} ${finding.reason}`);
  if (kind === 'brownout')
    lines.push(
      `It was refused from ${dates.exact(finding.since)}. Providers do this to rehearse a shutdown, so expect it to stop for good.`,
    );
  if (kind === 'unwatched')
    lines.push(
      `It was ${finding.state} when it was taken out of the probe files. If it is still in use, nothing will warn you now.`,
    );
  if (kind === 'step' && finding.state === 'gone' && !finding.maybeTypo && finding.cause !== 'unlisted')
    lines.push('Anything that still calls it is failing now.');
  return kind === 'step' || kind === 'moved' || kind === 'vanished' ? [...lines, ...remarksOn(finding, dates)] : lines;
}

function factsOf(
  alerts: readonly FindingAlert[],
  { finding }: FindingAlert,
  isOver: boolean,
  dates: Dates,
): Item['facts'] {
  const { state, since, sunsetAt, deprecatedAt } = finding;
  const owners = [...new Set(alerts.flatMap(({ probe }) => probe.owner ?? []))];
  const facts: Item['facts'] = [];
  if (!isOver && (state === 'gone' || state === 'blind')) facts.push(['Since', dates.exact(since)]);
  if (!isOver && sunsetAt !== null) facts.push(['Sunset', dates.exact(sunsetAt)]);
  if (!isOver && deprecatedAt !== null)
    facts.push([deprecatedAt > dates.now ? 'Deprecated from' : 'Deprecated since', dates.day(deprecatedAt)]);
  if (owners.length > 0) facts.push(['Owner', clip(owners.join(', '), 200)]);
  return facts;
}

export function findingItem(
  first: FindingAlert,
  alerts: readonly FindingAlert[],
  { publicUrl }: Voice,
  dates: Dates,
): Item {
  const { kind, probe, finding } = first;
  const count = alerts.length;
  const [label, tone] = kind === 'step' ? [capitalised(finding.state), null] : LABELS[kind];
  const noun = probe.method === 'GRAPHQL' ? 'schema member' : 'endpoint';
  const endpoints = count === 1 ? clip(targetOf(probe), 100) : plural(count, noun);
  const what = finding.subject === null ? endpoints : `the ${finding.subject} of ${endpoints}`;
  const predicate = predicateOf(first, finding.subject === null ? count : 1, dates);
  const isOver = tone === 'good';
  const isOpen = tone === null;
  return {
    api: probe.api,
    tone: tone ?? finding.state,
    label: alerts.every(({ reminder }) => reminder) ? `${label}, reminder` : label,
    title: `${probe.api}: ${what} ${predicate}`,
    brief: `${probe.api}: ${finding.subject === null ? plural(count, noun) : `the ${finding.subject}`} ${predicate}`,
    lines: linesOf(first, dates),
    facts: factsOf(alerts, first, isOver, dates),
    endpoints: alerts.map(({ probe }) => `${probe.id} (${probe.url})`),
    links: isOver ? [] : distinctLinks(alerts.slice(0, 20).flatMap((alert) => alert.finding.links)).slice(0, 3),
    evidence: isOver
      ? []
      : finding.evidence
          .filter(({ source }) => source !== 'header Link')
          .slice(0, 4)
          .map(evidenceLine),
    ack: isOpen ? ackCommand(count === 1 ? probe.id : probe.api) : null,
    page: publicUrl && `${publicUrl}/${groupPath(probe, count)}`,
  };
}

function ownItem({ kind, title, detail }: OwnAlert, { publicUrl }: Voice): Item {
  const [label, tone] = kind === 'trouble' ? (['Needs attention', 'trouble'] as const) : (['Mended', 'good'] as const);
  const lines = detail.split('\n').filter(Boolean).slice(0, 12);
  return {
    api: null,
    tone,
    label,
    title,
    brief: title,
    lines,
    facts: [],
    endpoints: [],
    links: [],
    evidence: [],
    ack: null,
    page: publicUrl && `${publicUrl}/`,
  };
}

function subjectOf(items: readonly Item[], apis: readonly string[]): string {
  const [first] = items;
  const others = apis.filter((api) => api !== first?.api);
  const named =
    others.length > 3 ? `${others.slice(0, 3).join(', ')} and ${others.length - 3} more` : others.join(', ');
  const rest = items.length > 1 ? ` (+${items.length - 1} more${named ? `: ${named}` : ''})` : '';
  return `${first?.api ? `[${first.label}] ` : ''}${first?.title ?? ''}${rest}`;
}

export function word(alerts: readonly Alert[], { voice, now, test }: Pick<Letter, 'voice' | 'now' | 'test'>): Wording {
  const dates = datesFor(voice.timezone, now);
  const findingAlerts = (list: readonly Alert[]): FindingAlert[] =>
    list.flatMap((alert) => (isOwn(alert) ? [] : [alert]));
  const items = groupAlerts(alerts, (alert) => alert).map((group) =>
    isOwn(group[0]) ? ownItem(group[0], voice) : findingItem(group[0], findingAlerts(group), voice, dates),
  );
  if (test) items[0]?.lines.unshift('This is a test of this channel, with a made-up API. Nothing needs to be done.');
  const apis = [...new Set(items.flatMap(({ api }) => api ?? []))];
  return {
    subject: `${test ? '[Test] ' : ''}${subjectOf(items, apis)}`,
    items,
    apis,
    mentions: [...new Set(findingAlerts(alerts).flatMap(({ mention }) => mention))],
    footer: `Sent by sunsetwatch, which watches the APIs that ${voice.team ?? 'your team'} depends on for shutdown notices.`,
  };
}

/** The first few of a list, and a count of the rest. */
export function firstOf(list: readonly string[], limit: number): string[] {
  return list.length > limit + 1
    ? [...list.slice(0, limit), `and ${(list.length - limit).toLocaleString('en')} more`]
    : [...list];
}
