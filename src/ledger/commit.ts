import { queueAlerts } from './queue.js';
import { escalate } from '../lifecycle/escalate.js';
import { routingFor, type Routing } from '../lifecycle/ladder.js';
import { wakeAt } from '../lifecycle/plan.js';
import { draftOf } from '../lifecycle/state.js';
import type { Transition } from '../lifecycle/types.js';
import type { StoredProbe } from '../store/probes.js';
import type { Store } from '../store/store.js';

const BATCH = 2000;

/** Writes a probe's next state, its history and its alerts. Call it inside a transaction, so that they commit as one. */
export function commit(store: Store, stored: StoredProbe, transition: Transition, routing: Routing, now: number): void {
  const own = routingFor(routing, stored.info.notify);
  queueAlerts(store, stored.key, transition.state, escalate(transition, stored.info, own, now), now);
  store.probes.save(stored, transition, wakeAt(transition.state, own, now), now);
}

/** Takes the steps that the clock has reached. True if there may be more. */
export function climbLadders(store: Store, routing: Routing, now: number): boolean {
  if (store.probes.awake(now, 1).length === 0) return false;
  return store.transaction(() => {
    const awake = store.probes.awake(now, BATCH);
    for (const stored of awake) commit(store, stored, { state: draftOf(stored.state), changes: [] }, routing, now);
    return awake.length === BATCH;
  });
}
