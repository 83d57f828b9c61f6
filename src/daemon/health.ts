import { HOUR, type Clock } from '../lifecycle/time.js';
import type { Store } from '../store/store.js';
import type { Scheduler } from './scheduler.js';
import type { StoreGuard } from './store-guard.js';

/** Judges whether the daemon is doing its job. */
export class Health {
  constructor(
    private readonly store: Store,
    private readonly guard: StoreGuard,
    private readonly scheduler: Scheduler,
    private readonly clock: Clock,
  ) {}

  /** Why the process is not doing its job. */
  faults(): string[] {
    return [
      ...(this.guard.fault ? ['the store is failing'] : []),
      ...(this.scheduler.isBehind(this.clock()) ? ['looks are running late'] : []),
    ];
  }

  /** Why the heartbeat must not be pinged: the faults above, and whatever else would keep a notice from the team. */
  reasonsForSilence(channels: readonly string[]): string[] {
    const { store, clock } = this;
    const reasons = this.scheduler.size === 0 ? ['there are no probes'] : [];
    this.guard.run(() => {
      store.meta.set('heartbeatAt', clock());
      for (const name of channels) {
        if (clock() - (store.channels.get(name).failingSince ?? Infinity) >= HOUR)
          reasons.push(`the channel "${name}" has been failing for over an hour`);
      }
    });
    return [...reasons, ...this.faults()];
  }
}
