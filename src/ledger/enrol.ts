import { resume } from '../lifecycle/ack.js';
import { canJoin, isWorthTelling, newConcern, phaseOf, topicOf, type Concern } from '../lifecycle/concern.js';
import { deadlineOf, draftOf, findingsOf, mutedUntil } from '../lifecycle/state.js';
import type { Change, Finding, ProbeState } from '../lifecycle/types.js';
import type { StoredProbe } from '../store/probes.js';
import type { Store } from '../store/store.js';
import { viewFinding } from '../lifecycle/view.js';
import { holdNews } from './news.js';
import { findingTopic } from './queue.js';

// Keeps each finding in the right concern. Call these inside a transaction.

/** One entry as it is being written. */
export interface Enrolling {
  store: Store;
  stored: StoredProbe;
  state: ProbeState;
  now: number;
}

/** Has a concern reviewed, once the round of looks that changed it has ended. */
export function stir({ concerns }: Store, concern: Concern, now: number): void {
  concern.stirredAt ??= now;
  concerns.save(concern, 0);
}

function openConcernFor({ store, stored }: Enrolling, finding: Finding): Concern | undefined {
  const candidates = store.concerns.onTopic(stored.info.api, topicOf(finding));
  return candidates.find((each) => each.key !== finding.concern && canJoin(finding, each));
}

function hasTwin({ state }: Enrolling, finding: Finding): Finding | undefined {
  return findingsOf(state).find((other) => other !== finding && other.concern === finding.concern);
}

/**
 * What was decided for a concern holds for a finding that joins it. But an announcement of another name is about
 * something else, even with the same date, and nobody has said that this is not about us.
 */
function inherit(finding: Finding, concern: Concern): void {
  finding.concern = concern.key;
  const isAnnounced = finding.kind === 'notice' && finding.speaker !== undefined;
  if (concern.dismissed && !isAnnounced) finding.dismissed = concern.dismissed;
  if (finding.kind === 'notice' && concern.tracked !== null) finding.tracked = concern.tracked;
  if (concern.ack) finding.ack = { ...concern.ack, until: mutedUntil({ ...finding, ack: concern.ack }) };
}

function learnKinds(concern: Concern, finding: Finding): boolean {
  const added = finding.kind === 'notice' ? (finding.kinds ?? []).filter((kind) => !concern.kinds.includes(kind)) : [];
  concern.kinds = [...concern.kinds, ...added].slice(-50);
  return added.length > 0;
}

/** Ends what was decided for a concern as a whole, on all its entries. */
function reopen({ store, stored, state, now }: Enrolling, concern: Concern): void {
  const decidedAt = [concern.ack?.at, concern.dismissed?.at].filter((at) => at !== undefined);
  concern.ack = null;
  concern.dismissed = null;
  if (decidedAt.length === 0) return;
  const resumeIn = (draft: ProbeState): void => {
    for (const finding of findingsOf(draft)) {
      const isShared = [finding.ack?.at, finding.dismissed?.at].some(
        (at) => at !== undefined && decidedAt.includes(at),
      );
      if (finding.concern === concern.key && isShared) resume(finding);
    }
  };
  resumeIn(state);
  for (const other of store.probes.inConcern(concern.key).filter(({ key }) => key !== stored.key)) {
    const draft = draftOf(other.state);
    resumeIn(draft);
    store.probes.save(other, { state: draft, changes: [] }, now);
  }
}

function admit(enrolling: Enrolling, finding: Finding): Concern {
  const { store, stored } = enrolling;
  const { api } = stored.info;
  const concern =
    openConcernFor(enrolling, finding) ?? store.concerns.add(newConcern(store.concerns.newId(api), api, finding));
  inherit(finding, concern);
  learnKinds(concern, finding);
  const twin = hasTwin(enrolling, finding);
  if (!twin) return concern;

  // A second source says the same of this entry. That is no news, except to those who thought it was not about them.
  finding.joined = twin.joined;
  finding.ack = twin.ack;
  if (twin.dismissed) {
    reopen(enrolling, concern);
    resume(twin);
    concern.hasNewEvidence = true;
  }
  return concern;
}

/** The part of a concern whose topic has changed starts from what the channels know of the whole. */
function split({ store, stored }: Enrolling, from: Concern, finding: Finding): Concern {
  const { api } = stored.info;
  const { since, told, joins, ack, dismissed, tracked, kinds } = from;
  const fresh = newConcern(store.concerns.newId(api), api, finding);
  return store.concerns.add({ ...fresh, since, told, joins, ack, dismissed, tracked, kinds, splitFrom: from.key });
}

/** When the last finding has followed the others, they get their old id back, and the other id leads to it too. */
function merge(from: Concern, into: Concern): void {
  from.mergedInto = into.key;
  if (into.splitFrom !== from.key && into.told.length > 0) return;
  const { id, uid } = into;
  Object.assign(into, { id: from.id, uid: from.uid, sequence: from.sequence + 1 });
  Object.assign(from, { id, uid });
}

function noteMove(concern: Concern, finding: Finding, move: Change): void {
  const from = move.from ?? null;
  concern.sequence += 1;
  // The team's own date may be the one that counts, before and after.
  const isOverruled =
    finding.kind === 'notice' &&
    deadlineOf(finding) !== finding.sunsetAt &&
    (finding.tracked ?? Infinity) <= (from ?? -1);
  if (!isOverruled) concern.moved ??= { from };
  if (!finding.ack) concern.ack = null;
  if (!finding.dismissed) concern.dismissed = null;
}

/** Moves a finding whose topic has changed. A concern whose findings all change alike keeps its id. */
function regroup(enrolling: Enrolling, from: Concern, finding: Finding, move: Change | undefined): Concern {
  const { store, stored, now } = enrolling;
  const isLast = !store.concerns.hasOthers(from.key, stored.key) && !hasTwin(enrolling, finding);
  const existing = openConcernFor(enrolling, finding);
  if (!existing && isLast) {
    Object.assign(from, { api: stored.info.api, topic: topicOf(finding), phase: phaseOf(finding) });
    if (move) noteMove(from, finding, move);
    return from;
  }

  const into = existing ?? split(enrolling, from, finding);
  const isOwnPart = into.splitFrom === from.key;
  if (move && !existing) noteMove(into, finding, move);
  else if (move && !isOwnPart) holdNews(enrolling, from, move);
  // One that follows after the others have been told is told like one that joins.
  const isLate = into.told.some(
    ({ channel, at }) => at > (from.told.find((each) => each.channel === channel)?.at ?? -1),
  );
  if (existing && (!isOwnPart || (isLate && !into.moved))) delete finding.joined;
  if (isOwnPart) finding.concern = into.key;
  else inherit(finding, into);
  learnKinds(into, finding);
  if (isLast) merge(from, into);
  stir(store, from, now);
  return into;
}

/** Whether a finding may belong to another concern than it did. Mere rewording, or a shift within a day, moves none. */
function hasTurned(finding: Finding, { topic, phase }: Concern, move: Change | undefined): boolean {
  const isUntold = finding.kind === 'blind' && finding.joined === undefined;
  return phaseOf(finding) !== phase || ((move !== undefined || isUntold) && topicOf(finding) !== topic);
}

/** Gives a new finding its concern, and follows an open one's changes. */
export function enrol(enrolling: Enrolling, finding: Finding, changes: readonly Change[]): void {
  const { store, stored, now } = enrolling;
  const own = changes.filter((change) => change.finding === finding);
  const move = own.find(({ kind }) => kind === 'moved');
  let concern = store.concerns.get(finding.concern);
  if (!concern || concern.mergedInto !== null) {
    delete finding.joined;
    concern = admit(enrolling, finding);
  } else if (concern.api !== stored.info.api || hasTurned(finding, concern, move)) {
    concern = regroup(enrolling, concern, finding, move);
  } else if (move) {
    noteMove(concern, finding, move);
  }

  if (learnKinds(concern, finding) && own.some(({ kind }) => kind === 'evidence')) {
    reopen(enrolling, concern);
    resume(finding);
    concern.hasNewEvidence = true;
  }
  if (finding.joined === undefined && isWorthTelling(finding, now)) {
    concern.joins += 1;
    finding.joined = concern.joins;
    // That it had recovered is no longer true, if that is still waiting to be told.
    if (!move)
      store.concerns.dropNews(findingTopic(stored.key, viewFinding(finding, enrolling.state, stored.info, now)));
  }
  // It may have closed while its entry was not watched.
  concern.closedAt = null;
  store.concerns.join(concern.key, stored.key);
  stir(store, concern, now);
}
