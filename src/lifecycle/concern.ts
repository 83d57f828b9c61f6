import { kindsOf } from './gist.js';
import { hasLasted } from './gone.js';
import { DAY } from './time.js';
import type { Ack, Dismissal, Finding, GoneFinding, ProbeInfo, ProbeState } from './types.js';

// A concern is stored as JSON. A change to these shapes needs a migration in store/migrations.ts.

/** What one channel has heard of a concern. */
export interface Telling {
  channel: string;
  /** The most urgent step, and when it last heard anything. */
  rank: number;
  at: number;
  /** It knows the findings that had joined up to this count, and hears of later ones from `updateAt` on. */
  joins: number;
  updateAt: number;
}

/** A finding that passes from one of these to another is placed anew. */
export type Phase = 'undated' | 'dated' | GoneFinding['cause'] | 'blind' | 'may be gone';

/** One piece of news about one API, on however many entries. */
export interface Concern {
  key: number;
  /** `API:N`. It keeps the name that the API had, so that a command in an old message still works. */
  id: string;
  api: string;
  /** What its findings have in common. */
  topic: string;
  phase: Phase;
  since: number;
  told: Telling[];
  /** How many findings have joined. */
  joins: number;
  /** What was decided for it as a whole. Its findings carry copies, since one entry can be muted or resumed alone. */
  ack: Ack | null;
  dismissed: Dismissal | null;
  tracked: number | null;
  /** Each kind of evidence that any of its findings has had. */
  kinds: string[];
  /** Yet to be told: that its date has moved, and that it has evidence of a new kind. */
  moved: { from: number | null } | null;
  hasNewEvidence: boolean;
  /** News of a part of its entries waits until then. */
  newsAt: number;
  /** The first look that changed it since it was last reviewed. */
  stirredAt: number | null;
  /** The concern whose findings are moving here one by one, and the one that this has become. */
  splitFrom: number | null;
  mergedInto: number | null;
  closedAt: number | null;
  /** Its calendar event. */
  uid: string;
  sequence: number;
}

/** One entry's part in a concern. */
export interface Member {
  key: number;
  info: ProbeInfo;
  state: ProbeState;
  finding: Finding;
}

export function phaseOf(finding: Finding): Phase {
  if (finding.kind === 'gone') return finding.cause;
  if (finding.kind === 'blind') return finding.mayBeGoneAt === undefined ? 'blind' : 'may be gone';
  return finding.sunsetAt === null || finding.rolling ? 'undated' : 'dated';
}

export function newConcern(id: string, api: string, finding: Finding): Omit<Concern, 'key'> {
  return {
    id,
    api,
    topic: topicOf(finding),
    phase: phaseOf(finding),
    since: finding.since,
    told: [],
    joins: 0,
    ack: null,
    dismissed: null,
    tracked: null,
    kinds: [],
    moved: null,
    hasNewEvidence: false,
    newsAt: 0,
    stirredAt: null,
    splitFrom: null,
    mergedInto: null,
    closedAt: null,
    uid: `concern ${id}`,
    sequence: 0,
  };
}

/** The findings of one API with the same topic are one concern. */
export function topicOf(finding: Finding): string {
  if (finding.kind === 'gone') return JSON.stringify([phaseOf(finding), finding.maybeTypo]);
  if (finding.kind === 'blind') {
    // The reason for a missing operation names it.
    const cause = finding.cause === 'missing' ? finding.cause : finding.reason;
    return JSON.stringify([phaseOf(finding), cause]);
  }
  const { subject, sunsetAt, rolling, evidence, superseded } = finding;
  const what = sunsetAt === null || rolling ? [...kindsOf(evidence), superseded?.asked] : Math.floor(sunsetAt / DAY);
  return JSON.stringify([phaseOf(finding), subject, what]);
}

/** A notice joins at any time. An entry that goes or turns blind more than a day after the others is news of its own. */
export function canJoin(finding: Finding, concern: Pick<Concern, 'since'>): boolean {
  return finding.kind === 'notice' || Math.abs(finding.since - concern.since) <= DAY;
}

/** A blind spell must last first, and so must a relapse soon after a brownout. */
export function isWorthTelling(finding: Finding, now: number): boolean {
  if (finding.kind === 'blind') return !finding.ours && hasLasted(finding, finding.lastAt);
  return finding.kind === 'notice' || (finding.quietUntil ?? 0) <= now;
}
