import { setTimeout as sleep } from 'node:timers/promises';
import { Slots } from './slots.js';

const PER_ORIGIN = 4;
/** Keeps thousands of origins from using up the process's sockets. */
const IN_ALL = 512;
/** A shorter Retry-After is waited out; a longer one postpones the look. */
export const SHORT_WAIT = 5000;

/** What it takes to be a good guest: few requests at once, a rate limit, and Retry-After for the whole origin. */
export class Origins {
  readonly #all = new Slots(IN_ALL);
  readonly #origins = new Map<string, { slots: Slots; nextStart: number }>();
  readonly #holds = new Map<string, number>();

  constructor(private readonly now: () => number) {}

  /** The origins that have asked to be left alone, and until when. */
  holds(): [origin: string, until: number][] {
    for (const [origin, until] of this.#holds) if (until <= this.now()) this.#holds.delete(origin);
    return [...this.#holds];
  }

  hold(origin: string, until: number): void {
    this.#holds.set(origin, Math.max(until, this.#holds.get(origin) ?? 0));
  }

  /** Runs a request in its turn, or says until when the origin is on hold. */
  inTurn<T>(origin: string, gap: number, request: () => Promise<T>): Promise<T | { heldUntil: number }> {
    const state = this.#origins.get(origin) ?? { slots: new Slots(PER_ORIGIN), nextStart: 0 };
    this.#origins.set(origin, state);
    return state.slots.run(async () => {
      for (let waitedOut = 0; ;) {
        const heldUntil = this.#holds.get(origin) ?? 0;
        const held = heldUntil === waitedOut ? 0 : heldUntil - this.now();
        if (held > SHORT_WAIT) return { heldUntil };
        const wait = Math.max(held, state.nextStart - performance.now());
        if (wait <= 0) break;
        await sleep(wait);
        waitedOut = heldUntil;
      }
      if (gap > 0) state.nextStart = performance.now() + gap;
      return this.#all.run(request);
    });
  }
}
