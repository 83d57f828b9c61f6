import { byUrgency, deadlineOf, endpointNotice, mutedUntil, noticeState, stateOf } from './state.js';
import { DAY } from './time.js';
import type {
  Ack,
  Evidence,
  Finding,
  GoneFinding,
  Link,
  NoticeFinding,
  ProbeInfo,
  ProbeState,
  State,
} from './types.js';

/** A finding as messages, pages and history show it. Stored as JSON in the outbox and in history. */
export interface FindingView {
  state: Exclude<State, 'unknown' | 'active'> | 'blind';
  subject: string | null;
  since: number;
  deprecatedAt: number | null;
  /** The deadline. Null where the provider's date is rolling. */
  sunsetAt: number | null;
  links: Link[];
  evidence: Evidence[];
  /** With `until` as the time at which it really ends. Null once it has. */
  ack: Ack | null;
  rolling?: true;
  vanished?: true;
  /** The earliest sunset that the promised notice allows, where there is no date. */
  estimatedSunsetAt?: number;
  shortNotice?: { given: number; promised: number };
  cause?: GoneFinding['cause'];
  maybeTypo?: true;
  /** Why it is blind. */
  reason?: string;
}

export interface ProbeView extends ProbeInfo {
  state: State;
  blind: FindingView | null;
  /** Most urgent first. */
  findings: FindingView[];
  lastLookAt: number | null;
  lastGoodAt: number | null;
  status: number | null;
  requestId: string | null;
}

function promiseOf(
  finding: NoticeFinding,
  promised: number | null,
): Pick<FindingView, 'estimatedSunsetAt' | 'shortNotice'> {
  if (promised === null) return {};
  const deadline = deadlineOf(finding);
  if (deadline === null) return { estimatedSunsetAt: (finding.deprecatedAt ?? finding.since) + promised };
  // Notice runs from the deprecation date, or from when we saw it announced if that was earlier.
  const from = Math.min(finding.deprecatedAt ?? Infinity, finding.witnessed ? finding.since : Infinity);
  const given = deadline - from;
  return given >= 0 && given <= promised - DAY ? { shortNotice: { given, promised } } : {};
}

export function viewFinding(
  finding: Finding,
  state: ProbeState,
  { notice: promised }: ProbeInfo,
  now: number,
): FindingView {
  const until = mutedUntil(finding);
  const ack = finding.ack && until > now ? { ...finding.ack, until } : null;
  const common = {
    subject: null,
    since: finding.since,
    deprecatedAt: null,
    sunsetAt: null,
    links: [],
    evidence: [],
    ack,
  };
  if (finding.kind === 'blind') return { state: 'blind', ...common, reason: finding.reason };
  if (finding.kind === 'gone') {
    const notice = endpointNotice(state);
    return {
      state: 'gone',
      ...common,
      ...(notice && { deprecatedAt: notice.deprecatedAt, sunsetAt: deadlineOf(notice) }),
      links: finding.links.length > 0 ? finding.links : (notice?.links ?? []),
      evidence: [
        ...finding.evidence,
        ...(notice?.evidence.filter(({ source }) => !finding.evidence.some((own) => own.source === source)) ?? []),
      ],
      cause: finding.cause,
      ...(finding.maybeTypo && { maybeTypo: true }),
    };
  }
  const { subject, deprecatedAt, links, evidence } = finding;
  return {
    state: noticeState(finding, now),
    ...common,
    ...{ subject, deprecatedAt, sunsetAt: deadlineOf(finding), links, evidence },
    ...(finding.rolling && { rolling: true }),
    ...(finding.vanished && { vanished: true }),
    ...promiseOf(finding, promised),
  };
}

export function viewProbe(info: ProbeInfo, state: ProbeState, now: number): ProbeView {
  const view = (finding: Finding): FindingView => viewFinding(finding, state, info, now);
  // The endpoint's own notice is part of its `gone` finding.
  const notices = byUrgency(state.notices, now).filter(({ subject }) => subject !== null || !state.gone);
  const { id, api, method, url, owner, notice, notify } = info;
  const { lastLookAt, lastGoodAt, status, requestId } = state;
  return {
    id,
    api,
    method,
    url,
    owner,
    notice,
    notify,
    state: stateOf(state, now),
    blind: state.blind && view(state.blind),
    findings: (state.gone ? [state.gone, ...notices] : notices).map(view),
    lastLookAt,
    lastGoodAt,
    status,
    requestId,
  };
}

const ORDER: Readonly<Record<State | 'blind', number>> = {
  gone: 0,
  overdue: 1,
  deprecated: 2,
  announced: 2,
  blind: 3,
  unknown: 4,
  active: 5,
};

function compare<T>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b);
}

export function compareFindings(a: FindingView, b: FindingView): number {
  return (
    ORDER[a.state] - ORDER[b.state] ||
    compare(a.sunsetAt ?? Infinity, b.sunsetAt ?? Infinity) ||
    compare(b.state, a.state)
  );
}

/** Most urgent first. */
export function compareProbes(a: ProbeView, b: ProbeView): number {
  const [first, second] = [a.findings[0] ?? a.blind, b.findings[0] ?? b.blind];
  const urgency =
    first && second ? compareFindings(first, second) : ORDER[first?.state ?? a.state] - ORDER[second?.state ?? b.state];
  return urgency || compare(a.id, b.id);
}
