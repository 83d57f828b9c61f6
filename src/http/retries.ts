import { setTimeout as sleep } from 'node:timers/promises';
import { SHORT_WAIT, type Origins } from './origins.js';
import { rateLimitWait } from './rate-limit.js';
import { retryAfter } from './retry-after.js';
import type { Transport } from './transport.js';
import type { Answer, Call, Failure, Outcome } from './types.js';

const RETRIES = 2;
const RETRY_PAUSE = 200;
/** After this many failures in a row an origin is down, and retrying only adds to its load. */
const DOWN_AFTER = 60;

interface Tried {
  outcome: Outcome;
  took: number;
}

/** Nothing was sent, because the origin asked to be left alone. */
export interface Held {
  heldUntil: number;
}

function waitAskedFor(answer: Answer | undefined, now: number): number | null {
  if (answer?.status === 503) return retryAfter(answer, now);
  if (answer?.status !== 403 && answer?.status !== 429) return null;
  return retryAfter(answer, now) ?? rateLimitWait(answer, now);
}

export function heldFailure({ host }: URL, { heldUntil }: Held): Failure {
  return {
    kind: 'throttled',
    reason: `${host} asked us to wait until ${new Date(heldUntil).toISOString()} (rate limit or Retry-After)`,
  };
}

/** Sends a request in its origin's turn, and again after a fault that may pass. */
export class Retries {
  readonly #failures = new Map<string, number>();

  constructor(
    private readonly transport: Transport,
    private readonly origins: Origins,
    private readonly now: () => number,
  ) {}

  /** `mayPass` says which statuses are worth another try. */
  async send(call: Call, gap: number, mayPass: (status: number) => boolean): Promise<Tried | Held> {
    const { origin } = call.url;
    let last: Tried | undefined;
    for (let attempt = 0; ; attempt += 1) {
      const spent = last?.took ?? 0;
      const result = await this.origins.inTurn(origin, gap, async () => {
        const start = performance.now();
        const outcome = await this.transport.send({ ...call, timeout: Math.max(1, call.timeout - spent) });
        const wait = waitAskedFor(outcome.answer, this.now());
        // Set before the slot is freed, so that the next in the queue sees it.
        if (wait !== null) this.origins.hold(origin, this.now() + wait);
        return { outcome, wait, took: spent + performance.now() - start };
      });
      if ('heldUntil' in result) return last ?? result;
      last = result;
      const { outcome, wait, took } = result;
      const isShaky = outcome.fault ? outcome.fault.kind === 'passing' : mayPass(outcome.answer.status);
      const passing = wait === null ? isShaky : wait <= SHORT_WAIT;
      const failures = passing ? (this.#failures.get(origin) ?? 0) + 1 : 0;
      this.#failures.set(origin, failures);
      if (!passing || attempt === RETRIES || failures > DOWN_AFTER || took > call.timeout / 2) return result;
      await sleep(RETRY_PAUSE * 2 ** attempt * (0.5 + Math.random()));
    }
  }
}
