import { MINUTE, WEEK } from './time.js';
import type { Finding, NoticeFinding, ProbeState, State } from './types.js';

/** Some servers send their own current time as the deprecation date, and their clocks run ahead of ours. */
export const CLOCK_SKEW = MINUTE;

export function newState(): ProbeState {
  return {
    notices: [],
    gone: null,
    blind: null,
    failing: null,
    answered: false,
    json: false,
    brownoutAt: null,
    edited: null,
    recorded: 'unknown',
    lastLookAt: null,
    lastGoodAt: null,
    status: null,
    requestId: null,
  };
}

/** A copy whose findings can be changed freely. Values below them are replaced, never changed in place. */
export function draftOf(state: ProbeState): ProbeState {
  return {
    ...state,
    notices: state.notices.map((notice) => ({ ...notice })),
    gone: state.gone && { ...state.gone },
    blind: state.blind && { ...state.blind },
  };
}

export function findingsOf({ gone, notices, blind }: ProbeState): Finding[] {
  return [...(gone ? [gone] : []), ...notices, ...(blind ? [blind] : [])];
}

export function endpointNotice({ notices }: ProbeState): NoticeFinding | undefined {
  return notices.find(({ subject }) => subject === null);
}

/** The date that is counted down to. A rolling date is no deadline. */
export function deadlineOf(notice: NoticeFinding): number | null {
  return notice.rolling ? null : notice.sunsetAt;
}

export function noticeState(notice: NoticeFinding, now: number): 'announced' | 'deprecated' | 'overdue' {
  if (notice.superseded || (deadlineOf(notice) ?? Infinity) <= now) return 'overdue';
  return (notice.deprecatedAt ?? 0) > now + CLOCK_SKEW ? 'announced' : 'deprecated';
}

/** Nearest deadline first; then what is already deprecated; then the endpoint's own. */
export function byUrgency(notices: readonly NoticeFinding[], now: number): NoticeFinding[] {
  const ahead = (notice: NoticeFinding): number => Number(noticeState(notice, now) === 'announced');
  const deadline = (notice: NoticeFinding): number => deadlineOf(notice) ?? Number.MAX_SAFE_INTEGER;
  return notices.toSorted(
    (a, b) =>
      deadline(a) - deadline(b) || ahead(a) - ahead(b) || Number(a.subject !== null) - Number(b.subject !== null),
  );
}

export function stateOf(state: ProbeState, now: number): State {
  if (state.gone) return 'gone';
  const [first] = byUrgency(state.notices, now);
  if (first) return noticeState(first, now);
  return state.lastGoodAt === null ? 'unknown' : 'active';
}

/** When an acknowledgement ends. One made more than a week before the sunset ends at that mark. */
export function mutedUntil(finding: Finding): number {
  if (!finding.ack) return 0;
  const deadline = finding.kind === 'notice' ? deadlineOf(finding) : null;
  const mark = deadline !== null && finding.ack.at < deadline - WEEK ? deadline - WEEK : Infinity;
  return Math.min(finding.ack.until, mark);
}
