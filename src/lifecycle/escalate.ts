import { LOG_CHANNEL, type Routing, type When } from './ladder.js';
import { currentRung, plan, rungsOf, type Planned } from './plan.js';
import { findingsOf } from './state.js';
import type { ChangeKind, Finding, ProbeInfo, ProbeState, Transition } from './types.js';
import { viewFinding, type FindingView } from './view.js';

const NEWS = [
  'moved',
  'vanished',
  'withdrawn',
  'migrated',
  'corrected',
  'brownout',
  'recovered',
  'sighted',
  'unwatched',
  'unlisted',
] as const satisfies readonly ChangeKind[];

type News = (typeof NEWS)[number];

/** One thing that one channel has to hear about one finding. Stored as JSON in the outbox. */
export interface FindingAlert {
  kind: 'step' | News;
  step: When | null;
  reminder: boolean;
  mention: readonly string[];
  /** Set where the date has just moved: the one that was known before. */
  moved: { from: number | null } | null;
  probe: ProbeInfo;
  finding: FindingView;
}

export interface Addressed {
  channel: string;
  alert: FindingAlert;
}

function isNews(kind: ChangeKind): kind is News {
  return NEWS.some((news) => news === kind);
}

function markTold(finding: Finding, channel: string, rank: number, at: number): void {
  finding.told = [...finding.told.filter((told) => told.channel !== channel), { channel, rank, at }];
}

/** After a postponement, the steps that lie ahead again are due again. */
function rearm(finding: Finding, state: ProbeState, routing: Routing, now: number): void {
  const rank = currentRung(rungsOf(finding, state, routing), now)?.rank ?? 0;
  finding.told = finding.told.map((told) => ({ ...told, rank: Math.min(told.rank, rank), at: now }));
}

function dueSteps(state: ProbeState, routing: Routing, now: number): Map<Finding, Planned[]> {
  const due = new Map<Finding, Planned[]>();
  for (const planned of plan(state, routing, now)) {
    if (planned.at > now) continue;
    // The plan lists the most urgent step last, and only that one is sent.
    const others = due.get(planned.finding)?.filter(({ channel }) => channel !== planned.channel) ?? [];
    due.set(planned.finding, [...others, planned]);
  }
  return due;
}

function alertOf(
  kind: FindingAlert['kind'],
  finding: Finding,
  { state, changes }: Transition,
  probe: ProbeInfo,
  now: number,
): FindingAlert {
  const move = changes.find((change) => change.kind === 'moved' && change.finding === finding);
  const moved = move ? { from: move.from ?? null } : null;
  return {
    kind,
    step: null,
    reminder: false,
    mention: [],
    moved,
    probe,
    finding: viewFinding(finding, state, probe, now),
  };
}

/** Date changes, resolutions and recoveries, for those who were told of the finding. */
export function announce(transition: Transition, probe: ProbeInfo, routing: Routing, now: number): Addressed[] {
  const { state, changes } = transition;
  const listeners = [...routing.channels, LOG_CHANNEL];
  // That it can be checked again is no news beside its being gone, or back.
  const goneInPlay = state.gone !== null || changes.some(({ finding }) => finding.kind === 'gone');
  // Keyed so that a channel hears one thing where an endpoint's notice and its `gone` end together.
  const alerts = new Map<string, Addressed>();
  for (const { kind, finding } of changes) {
    if (!isNews(kind) || (kind === 'sighted' && goneInPlay) || (kind === 'moved' && state.gone?.told.length)) continue;
    // A finding that is dropped before its first step is not dropped in silence.
    const isForAll =
      kind === 'unlisted' || (kind === 'unwatched' && changes.every((change) => change.finding.told.length === 0));
    for (const channel of listeners.filter((name) => isForAll || finding.told.some((told) => told.channel === name))) {
      const alert = alertOf(kind, finding, transition, probe, now);
      alerts.set(`${channel} ${kind} ${alert.finding.subject ?? ''}`, { channel, alert });
    }
  }
  return [...alerts.values()];
}

/**
 * Turns what changed, and the steps that the clock has reached, into alerts. It marks the findings of the given
 * draft as told, so the draft and the alerts must be stored together.
 */
export function escalate(transition: Transition, probe: ProbeInfo, routing: Routing, now: number): Addressed[] {
  const { state, changes } = transition;
  if (changes.length === 0 && findingsOf(state).length === 0) return [];
  const news = announce(transition, probe, routing, now);
  for (const { kind, finding } of changes) if (kind === 'moved') rearm(finding, state, routing, now);
  const steps: Addressed[] = [];
  for (const [finding, due] of dueSteps(state, routing, now)) {
    const current = currentRung(rungsOf(finding, state, routing), now);
    if (!current) continue;
    const { when } = current.step;
    const alert = alertOf('step', finding, transition, probe, now);
    for (const { channel, step, reminder } of due) {
      steps.push({
        channel,
        alert: {
          ...alert,
          step: when,
          reminder,
          mention: step.when === when && !alert.finding.maybeTypo ? step.mention : [],
        },
      });
      markTold(finding, channel, current.rank, now);
    }
  }
  // A step says that its date has moved, so that needs no alert of its own.
  const isCovered = ({ channel, alert }: Addressed): boolean =>
    alert.kind === 'moved' &&
    steps.some(
      (step) =>
        step.channel === channel && step.alert.moved !== null && step.alert.finding.subject === alert.finding.subject,
    );
  return [...news.filter((each) => !isCovered(each)), ...steps];
}

/** Notes that a step reached its channel late, since repeats count from the last send. */
export function markDelivered(state: ProbeState, { finding: view }: FindingAlert, channel: string, now: number): void {
  const finding =
    view.state === 'gone' || view.state === 'blind'
      ? state[view.state]
      : state.notices.find(({ subject }) => subject === view.subject);
  const telling = finding?.told.find((told) => told.channel === channel);
  if (finding && telling) markTold(finding, channel, telling.rank, now);
}
