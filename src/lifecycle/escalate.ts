import { LOG_CHANNEL, type Routing, type When } from './ladder.js';
import { currentRung, plan, rungsOf, type Planned } from './plan.js';
import { findingsOf } from './state.js';
import type { Change, ChangeKind, Finding, ProbeInfo, ProbeState, Transition } from './types.js';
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

/**
 * Turns what changed, and the steps that the clock has reached, into alerts. It marks the findings of the given
 * draft as told, so the draft and the alerts must be stored together.
 */
export function escalate({ state, changes }: Transition, probe: ProbeInfo, routing: Routing, now: number): Addressed[] {
  if (changes.length === 0 && findingsOf(state).length === 0) return [];
  const alertOf = (kind: FindingAlert['kind'], finding: Finding): FindingAlert => {
    const move = changes.find((change) => change.kind === 'moved' && change.finding === finding);
    const moved = move ? { from: move.from ?? null } : null;
    return { kind, step: null, reminder: false, mention: [], moved, probe, finding: viewFinding(finding, state, probe, now) };
  };
  // Keyed so that a channel hears one thing where several changes say the same.
  const alerts = new Map<string, Addressed>();
  const keyOf = (kind: string, finding: Finding, channel: string): string => `${channel} ${kind} ${finding.kind === 'notice' ? (finding.subject ?? '') : ''}`;

  const dwarfed = ({ kind }: Change): boolean => kind === 'sighted' && (state.gone !== null || changes.some(({ finding }) => finding.kind === 'gone'));
  for (const change of changes) {
    const { kind, finding } = change;
    if (!isNews(kind) || dwarfed(change)) continue;
    const everybody = kind === 'unlisted' ? [...routing.channels, LOG_CHANNEL] : [];
    for (const channel of [...finding.told.map((told) => told.channel), ...everybody]) {
      const key = keyOf(kind, finding, channel);
      const listens = channel === LOG_CHANNEL || routing.channels.includes(channel);
      if (listens && !alerts.has(key)) alerts.set(key, { channel, alert: alertOf(kind, finding) });
    }
    if (kind === 'moved') rearm(finding, state, routing, now);
  }

  for (const [finding, steps] of dueSteps(state, routing, now)) {
    const current = currentRung(rungsOf(finding, state, routing), now);
    if (!current) continue;
    const { when } = current.step;
    for (const { channel, step, reminder } of steps) {
      const mention = step.when === when && !(finding.kind === 'gone' && finding.maybeTypo) ? step.mention : [];
      alerts.delete(keyOf('moved', finding, channel));
      alerts.set(keyOf(`step ${finding.kind}`, finding, channel), { channel, alert: { ...alertOf('step', finding), step: when, reminder, mention } });
      markTold(finding, channel, current.rank, now);
    }
  }
  return [...alerts.values()];
}
