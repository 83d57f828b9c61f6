import { draftOf, findingsOf, mutedUntil } from './state.js';
import { DAY } from './time.js';
import type { Ack, Change, ProbeState, Transition } from './types.js';

export const DEFAULT_ACK = 30 * DAY;
export const MAX_NOTE = 500;

/** Mutes everything that is open on a probe. A notice that has vanished was only waiting for this, and closes. */
export function acknowledge(previous: ProbeState, ack: Ack): Transition {
  const state = draftOf(previous);
  const changes = findingsOf(state).map((finding): Change => {
    // Fixed now, so that a later date cannot stretch it.
    finding.ack = { ...ack, until: mutedUntil({ ...finding, ack }) };
    return { kind: finding.kind === 'notice' && finding.vanished ? 'closed' : 'acknowledged', finding };
  });
  state.notices = state.notices.filter(({ vanished }) => !vanished);
  return { state, changes };
}

export function unacknowledge(previous: ProbeState): Transition {
  const state = draftOf(previous);
  const acknowledged = findingsOf(state).filter(({ ack }) => ack !== null);
  for (const finding of acknowledged) finding.ack = null;
  return { state, changes: acknowledged.map((finding) => ({ kind: 'unacknowledged', finding })) };
}
