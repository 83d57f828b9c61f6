import type { Concern } from '../lifecycle/concern.js';
import { datesFor, type Dates } from '../wording/dates.js';
import type { Lead } from '../lifecycle/lead.js';
import type { State } from '../lifecycle/types.js';
import { compareProbes, viewProbe, type ProbeView } from '../lifecycle/view.js';
import type { ChannelRecord } from '../store/channels.js';
import type { Coverage, Profile } from '../store/meta.js';
import type { StoredProbe } from '../store/probes.js';
import type { Store } from '../store/store.js';
import type { TroubleRecord } from '../store/troubles.js';
import { concernView, concernViews, type ConcernView, type Watched } from './concerns.js';

export type { Watched };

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
  /** `active` counts only those that are not blind. What is dismissed is in none of them. */
  counts: Record<State | 'blind', number>;
  /** Most urgent first, and the dismissed last. */
  concerns: ConcernView[];
  leads: Lead[];
  coverage: Coverage[];
  /** What an API's descriptions and listeners say of themselves, where they are no entries of their own. */
  sourceRemarks: ReadonlyMap<string, string[]>;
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
  if (state === 'blind') return probe.blind !== null && !probe.blind.dismissed;
  if (probe.findings[0]?.dismissed) return false;
  return probe.state === state && (probe.blind === null || probe.findings.length > 0);
}

export function countStates(probes: readonly ProbeView[]): Overview['counts'] {
  const counts = { gone: 0, overdue: 0, deprecated: 0, announced: 0, blind: 0, unknown: 0, active: 0 };
  for (const probe of probes) {
    if (isIn(probe, 'blind')) counts.blind += 1;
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

/** The same for some entries only, as a filter or a channel's `notify` leaves them. */
export function narrowed(
  overview: Overview,
  keeps: (probe: Watched) => boolean,
  keepsLead: (lead: Lead) => boolean,
): Overview {
  const probes = overview.probes.filter(keeps);
  const kept = new Set(probes);
  const concerns = overview.concerns.flatMap((concern): ConcernView[] => {
    const view = concernView(
      concern.concern,
      concern.parts.filter(({ probe }) => kept.has(probe)),
    );
    return view ? [view] : [];
  });
  return { ...overview, probes, counts: countStates(probes), concerns, leads: overview.leads.filter(keepsLead) };
}

export function readOverview(store: Store, now: number): Overview {
  const stored = store.probes.watched();
  const probes = stored.map((each) => watchedOf(each, now));
  const concerns = concernViews(store.concerns.open(), stored, probes, now);
  const sourceRemarks = new Map<string, string[]>();
  const shown = new Set(stored.map(({ key }) => key));
  for (const { info, state } of store.probes.sources().filter(({ key }) => !shown.has(key)))
    sourceRemarks.set(info.api, [...(sourceRemarks.get(info.api) ?? []), ...Object.values(state.remarks ?? {}).flat()]);
  return {
    ...readFrame(store, now),
    probes: probes.sort(compareProbes),
    counts: countStates(probes),
    concerns,
    leads: store.leads.current(now),
    coverage: store.meta.get('apis') ?? [],
    sourceRemarks,
  };
}

/** One concern, without reading every entry. It has no view once it speaks for none. */
export function readConcern(
  store: Store,
  concern: Concern,
  now: number,
): { view: ConcernView | undefined; entries: StoredProbe[] } {
  const entries = store.probes.inConcern(concern.key);
  const [view] = concernViews(
    [concern],
    entries,
    entries.map((each) => watchedOf(each, now)),
    now,
  );
  return { view, entries };
}

export function readConcerns(store: Store, keys: readonly number[], now: number): ConcernView[] {
  return keys
    .flatMap((key) => store.concerns.get(key) ?? [])
    .flatMap((concern) => readConcern(store, concern, now).view ?? []);
}

/** The entry with an id, those of an API, or those of a concern. */
export function entriesNamed(store: Store, name: string): StoredProbe[] {
  const named = store.probes.find(name);
  const concern = named.length === 0 ? store.concerns.find(name) : undefined;
  return concern ? store.probes.inConcern(concern.key) : named;
}
