import { datesFor, type Dates } from '../wording/dates.js';
import { DAY } from '../lifecycle/time.js';
import type { State } from '../lifecycle/types.js';
import { compareFindings, compareProbes, viewProbe, type FindingView, type ProbeView } from '../lifecycle/view.js';
import type { ChannelRecord } from '../store/channels.js';
import type { Profile } from '../store/meta.js';
import type { StoredProbe } from '../store/probes.js';
import type { Store } from '../store/store.js';
import type { TroubleRecord } from '../store/troubles.js';

export type Watched = ProbeView & { key: number; dueAt: number | null };

export interface ChannelHealth extends ChannelRecord {
  type: string;
  backlog: number;
  oldestAt: number | null;
}

/** What every page starts from. */
export interface Frame {
  dates: Dates;
  profile: Profile;
  channels: ChannelHealth[];
  troubles: TroubleRecord[];
  /** What the setup lacks, as sentences. */
  gaps: string[];
}

/** The one read model of the report, the dashboard, the metrics, the calendar and `status`. */
export interface Overview extends Frame {
  /** Most urgent first. */
  probes: Watched[];
  /** `active` counts only those that are not blind. */
  counts: Record<State | 'blind', number>;
}

/** The probes of one API that have the same finding. */
export interface Concern {
  finding: FindingView;
  probes: [Watched, ...Watched[]];
}

export const STATES = ['gone', 'overdue', 'deprecated', 'announced', 'blind', 'unknown', 'active'] as const;

export const HOW_TO_ADD =
  'Nothing to watch yet. Add a YAML file under probes/ (see the examples that "sunsetwatch init" writes), use "sunsetwatch import", or pass a URL.';

const NO_PROFILE: Profile = {
  team: null,
  timezone: 'UTC',
  publicUrl: null,
  channels: [],
  routing: { ladder: [], channels: [] },
  hasHeartbeat: false,
};

export function gapsIn({ channels, hasHeartbeat }: Pick<Profile, 'channels' | 'hasHeartbeat'>): string[] {
  return [
    ...(channels.length === 0
      ? [
          'No channel is configured, so alerts go to the log only. Set SLACK_WEBHOOK_URL, or add channels to the config.',
        ]
      : []),
    ...(hasHeartbeat
      ? []
      : [
          'No heartbeat is configured, so nobody is told if sunsetwatch itself stops. Set heartbeat.url in the config.',
        ]),
  ];
}

export function isIn(probe: ProbeView, state: State | 'blind'): boolean {
  if (state === 'blind') return probe.blind !== null;
  return probe.state === state && (probe.blind === null || probe.findings.length > 0);
}

export function countStates(probes: readonly ProbeView[]): Overview['counts'] {
  const counts = { gone: 0, overdue: 0, deprecated: 0, announced: 0, blind: 0, unknown: 0, active: 0 };
  for (const probe of probes) {
    if (probe.blind) counts.blind += 1;
    if (isIn(probe, probe.state)) counts[probe.state] += 1;
  }
  return counts;
}

export function watchedOf({ key, info, state, dueAt }: StoredProbe, now: number): Watched {
  return Object.assign(viewProbe(info, state, now), { key, dueAt });
}

export function readFrame(store: Store, now: number): Frame {
  const profile = store.meta.get('profile') ?? NO_PROFILE;
  const channels = profile.channels.map(({ name, type }) => {
    const { count, oldestAt } = store.outbox.backlog(name);
    return { ...store.channels.get(name), type, backlog: count, oldestAt };
  });
  return {
    dates: datesFor(profile.timezone, now),
    profile,
    channels,
    troubles: store.troubles.all(),
    gaps: gapsIn(profile),
  };
}

export function readOverview(store: Store, now: number): Overview {
  const probes = store.probes.watched().map((stored) => watchedOf(stored, now));
  return { ...readFrame(store, now), probes: probes.sort(compareProbes), counts: countStates(probes) };
}

/** Most urgent first. */
export function concernsOf(
  probes: readonly Watched[],
  findingsOf: (probe: Watched) => readonly FindingView[] = ({ findings }) => findings,
): Concern[] {
  const concerns = new Map<string, Concern>();
  for (const probe of probes) {
    for (const finding of findingsOf(probe)) {
      const { state, subject, sunsetAt, reason, ack } = finding;
      const key = [probe.api, state, subject, sunsetAt && Math.floor(sunsetAt / DAY), reason, ack?.at].join('\n');
      const concern = concerns.get(key);
      if (concern) concern.probes.push(probe);
      else concerns.set(key, { finding, probes: [probe] });
    }
  }
  return [...concerns.values()].sort((a, b) => compareFindings(a.finding, b.finding));
}
