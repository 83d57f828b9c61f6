import type { Logger } from 'pino';
import { span } from '../wording/dates.js';
import { HOUR, MINUTE, SECOND } from '../lifecycle/time.js';
import type { Store } from '../store/store.js';

const ALIVE_EVERY = 30 * SECOND;
/** A shorter gap is a restart, not downtime. */
const DOWNTIME = 5 * MINUTE;

/** The small writes that go on beside the looks: the mark that shows downtime, and pruning. */
export class Chores {
  #aliveAt = -Infinity;
  #prunedAt = -Infinity;

  constructor(
    private readonly store: Store,
    private readonly log: Logger,
  ) {}

  /** `prove` writes the mark even if it is not due, to show that the store takes writes. */
  run(now: number, prove: boolean): void {
    if (prove || Math.abs(now - this.#aliveAt) >= ALIVE_EVERY) this.#markAlive(now);
    if (Math.abs(now - this.#prunedAt) >= HOUR && !this.store.history.prune(now)) this.#prunedAt = now;
  }

  #markAlive(now: number): void {
    const from = this.store.transaction(() => {
      const last = this.store.meta.get('aliveAt') ?? now;
      this.store.meta.set('aliveAt', now);
      if (now - last >= DOWNTIME) this.store.history.add(null, now, 'downtime', { from: last });
      return last;
    });
    if (now - from >= DOWNTIME)
      this.log.warn(
        { since: new Date(from).toISOString(), downtime: span(now - from) },
        'sunsetwatch was not running; catching up',
      );
    this.#aliveAt = now;
  }
}
