import type { Logger } from 'pino';
import { SECOND, type Clock } from '../lifecycle/time.js';
import { describeFault, sqliteCode } from '../store/sqlite.js';

/** A lock that another command holds for a moment is no emergency. */
const PATIENCE = 5 * SECOND;
/** Small writes may pass while large ones fail, so one success does not end a fault. */
const CALM = 3 * SECOND;

export interface StoreFault {
  since: number;
  lastAt: number;
  reason: string;
}

/** Keeps a failing store from taking the daemon down, and knows whether it is failing. */
export class StoreGuard {
  fault: StoreFault | null = null;

  constructor(
    private readonly clock: Clock,
    private readonly log: Logger,
    private readonly onLasting: () => void,
  ) {}

  /** False if the work failed, in which case it should be tried again. */
  run(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      this.report(error);
      return false;
    }
  }

  readonly report = (error: unknown): void => {
    const [now, reason] = [this.clock(), describeFault(error)];
    if (reason !== this.fault?.reason)
      this.log.error(
        { reason, ...(sqliteCode(error) === null && { error }) },
        'The store failed; looks and alerts are kept until it works again',
      );
    this.fault = { since: this.fault?.since ?? now, lastAt: now, reason };
    if (now - this.fault.since >= PATIENCE) this.onLasting();
  };

  /** Ends a fault that has not recurred, and returns it. Call it after a write has succeeded. */
  recover(): StoreFault | null {
    const { fault } = this;
    if (!fault || Math.abs(this.clock() - fault.lastAt) < CALM) return null;
    this.fault = null;
    this.log.info('The store works again');
    return fault;
  }
}
