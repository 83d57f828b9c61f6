import { hasLasted } from './gone.js';
import { audienceOf, rankOf, type Routing, type Step } from './ladder.js';
import { deadlineOf, endpointNotice, findingsOf, mutedUntil } from './state.js';
import type { Finding, NoticeFinding, ProbeState } from './types.js';

/** A step, placed on one finding's calendar. */
export interface Rung {
  step: Step;
  rank: number;
  start: number;
}

/** A message that is due, now or later. */
export interface Planned {
  finding: Finding;
  channel: string;
  at: number;
  step: Step;
  reminder: boolean;
}

function noticeStart({ when }: Step, notice: NoticeFinding | undefined): number | null {
  if (when === 'detected') return 0;
  const deadline = notice ? deadlineOf(notice) : null;
  if (deadline === null || when === 'gone' || when === 'blind') return null;
  return when === 'overdue' ? deadline : deadline - when;
}

function startOf(step: Step, finding: Finding, state: ProbeState): number | null {
  if (finding.kind === 'notice') return noticeStart(step, finding);
  if (finding.kind === 'blind')
    return step.when === 'blind' && !finding.ours && hasLasted(finding, finding.lastAt) ? 0 : null;
  if (step.when === 'gone') return finding.since;
  // Gone tops the endpoint's ladder, so it also reaches whoever should have heard of an earlier step and has not.
  const start = noticeStart(step, endpointNotice(state));
  return start !== null && start <= finding.since ? start : null;
}

/** Least urgent first. */
export function rungsOf(finding: Finding, state: ProbeState, { ladder }: Routing): Rung[] {
  return ladder
    .flatMap((step) => {
      const start = startOf(step, finding, state);
      return start === null ? [] : [{ step, rank: rankOf(step.when), start }];
    })
    .sort((a, b) => a.rank - b.rank);
}

export function currentRung(rungs: readonly Rung[], now: number): Rung | undefined {
  return rungs.findLast(({ start }) => start <= now);
}

function repeatAt({ step, start }: Rung, finding: Finding, lastSentAt: number): number | null {
  if (finding.kind === 'gone' && finding.maybeTypo) return null;
  const dated = finding.kind === 'notice' && deadlineOf(finding) !== null;
  const repeat = step.repeats.find(
    ({ every, during = Infinity, undated }) => !(undated && dated) && lastSentAt + every < start + during,
  );
  return repeat ? lastSentAt + repeat.every : null;
}

function planFinding(finding: Finding, state: ProbeState, routing: Routing, notBefore: number, now: number): Planned[] {
  const rungs = rungsOf(finding, state, routing);
  const current = currentRung(rungs, now);
  const noticeTold = finding.kind === 'gone' ? (endpointNotice(state)?.told ?? []) : [];
  return rungs.flatMap((rung) =>
    audienceOf(rung.step, routing).flatMap((channel): Planned[] => {
      const telling = finding.told.find((told) => told.channel === channel);
      const heard = (telling ?? noticeTold.find((told) => told.channel === channel))?.rank ?? -1;
      const reminder = heard >= rung.rank;
      const repeats = telling && rung.rank === current?.rank;
      const at = reminder ? (repeats ? repeatAt(rung, finding, telling.at) : null) : rung.start;
      return at === null ? [] : [{ finding, channel, at: Math.max(at, notBefore), step: rung.step, reminder }];
    }),
  );
}

/** Every message that a probe's findings call for, if nothing changes. Once it is gone, only that is told. */
export function plan(state: ProbeState, routing: Routing, now: number): Planned[] {
  const quietUntil = state.gone?.quietUntil ?? 0;
  // A refusal of the request as it was, or of a possible typo, says nothing of a probe that is now blind.
  const isStale = state.blind !== null && (state.edited === 'request' || state.gone?.maybeTypo === true);
  const all = findingsOf(state).filter(({ kind }) => kind !== 'gone' || !isStale);
  const findings = state.gone && !isStale && quietUntil <= now ? [state.gone] : all;
  return findings.flatMap((finding) => {
    const notBefore = Math.max(mutedUntil(finding), finding.kind === 'gone' ? quietUntil : 0);
    return planFinding(finding, state, routing, notBefore, now);
  });
}

/** The next moment at which the clock alone changes something. */
export function wakeAt(state: ProbeState, routing: Routing, now: number): number | null {
  if (!state.gone && !state.blind && state.notices.length === 0) return null;
  const turns = state.notices
    .flatMap((notice) => [notice.deprecatedAt ?? 0, deadlineOf(notice) ?? 0])
    .filter((time) => time > now);
  const first = [...plan(state, routing, now).map(({ at }) => at), ...turns].reduce((a, b) => Math.min(a, b), Infinity);
  return first === Infinity ? null : first;
}
