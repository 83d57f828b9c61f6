import type { When } from '../lifecycle/ladder.js';
import type { Ack, Evidence, Link, ProbeInfo, State } from '../lifecycle/types.js';
import type { FindingView } from '../lifecycle/view.js';
import { span, type Dates } from './dates.js';

/** The words that messages, reports, pages and the terminal share. */

export type Tone = State | 'blind' | 'good' | 'trouble';

export function clip(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `GET /v1/invoices`, or the name of an operation. */
export function targetOf({ id, api, method, url }: ProbeInfo): string {
  if (method !== 'GET' && method !== 'HEAD') return id.slice(api.length + 1);
  return `${method} ${url.replace(/^https?:\/\/[^/]+/, '')}`;
}

export function stepName(when: When): string {
  return typeof when === 'number' ? `${span(when)} left` : when;
}

export function linkLabel({ rel }: Link): string {
  return ['successor-version', 'latest-version', 'alternate'].includes(rel) ? 'Replacement' : 'Read on';
}

export function distinctLinks(links: readonly Link[]): Link[] {
  return links.filter(({ url }, index) => links.findIndex((other) => other.url === url) === index);
}

export function evidenceLine({ source, value, hop, note }: Evidence): string {
  return `${source}${hop === undefined ? '' : ` (hop ${hop})`}: ${value}${note === undefined ? '' : ` (${note})`}`;
}

export function ackLine({ until, by, note }: Ack, dates: Dates): string {
  return `Acknowledged${by ? ` by ${by}` : ''} until ${dates.day(until)}${note ? `: ${note}` : ''}`;
}

export function ackCommand(name: string): string {
  const quoted = /^[\w./:@+=,-]+$/.test(name) ? name : `'${name.replaceAll("'", String.raw`'\''`)}'`;
  return `sunsetwatch ack ${name.startsWith('-') ? `--for 14d -- ${quoted}` : `${quoted} --for 14d`}`;
}

export function probePath(id: string): string {
  return `probe?id=${encodeURIComponent(id)}`;
}

/** The page of a probe, or of its API where there are several. */
export function groupPath({ id, api }: ProbeInfo, count: number): string {
  return count === 1 ? probePath(id) : `?api=${encodeURIComponent(api)}`;
}

export function apiList(apis: readonly string[], limit: number): string {
  return apis.slice(0, limit).join(', ') + (apis.length > limit ? ` and ${apis.length - limit} other APIs` : '');
}

/** The deadline in a few words, for a table. */
export function deadlineText(finding: FindingView, dates: Dates): { date: string; left: string } {
  if (finding.state === 'gone')
    return {
      date: dates.day(finding.since),
      left: `${finding.cause === 'probable' ? 'probably ' : ''}gone ${dates.relative(finding.since)}`,
    };
  if (finding.sunsetAt !== null) return { date: dates.day(finding.sunsetAt), left: dates.relative(finding.sunsetAt) };
  const date = finding.rolling ? 'rolling date' : 'no date';
  return {
    date,
    left: finding.estimatedSunsetAt === undefined ? '' : `estimate: from ${dates.day(finding.estimatedSunsetAt)}`,
  };
}

/** What a reader could misunderstand or should not miss. */
export function remarksOn(finding: FindingView, dates: Dates): string[] {
  const { subject, deprecatedAt, sunsetAt, estimatedSunsetAt, shortNotice } = finding;
  const unreadable = sunsetAt === null && finding.evidence.some(({ note }) => note === 'unreadable date');
  return [
    subject !== null && `This is about the ${subject} only, not the whole endpoint.`,
    finding.cause === 'probable' &&
      'It had a deprecation notice and used to answer, and has now failed for at least 3 looks and 1 hour.',
    finding.cause === 'refused' &&
      !finding.maybeTypo &&
      finding.evidence[0]?.source !== 'status' &&
      'The provider says that it is retired.',
    finding.maybeTypo && 'It has never answered, so this may be a typo in the path or version. It is told only once.',
    finding.vanished &&
      'The notice vanished close to its sunset, which is no all-clear. It stays open until it is acknowledged.',
    finding.rolling &&
      'The sunset date is rolling: it moves with the clock, so there is no countdown until it holds still.',
    unreadable && 'The provider sent a date that is unreadable; see the evidence.',
    deprecatedAt !== null &&
      sunsetAt !== null &&
      sunsetAt < deprecatedAt &&
      `The sunset comes before the deprecation date, ${dates.day(deprecatedAt)}, which breaks RFC 9745.`,
    shortNotice &&
      `Short notice: ${span(shortNotice.given)}, where the provider promises ${span(shortNotice.promised)}.`,
    estimatedSunsetAt !== undefined &&
      `Estimate: the promised notice period allows a shutdown from ${dates.day(estimatedSunsetAt)} (${dates.relative(estimatedSunsetAt)}).`,
  ].filter((remark) => typeof remark === 'string');
}
