import type { Logger } from 'pino';
import type { HttpClient } from '../http/client.js';
import { proxyHint } from '../http/faults.js';
import type { Outcome } from '../http/types.js';
import { MINUTE } from '../lifecycle/time.js';
import type { Monitor } from './monitor.js';

/** A daemon that has lived this long is in no crash loop, even if it is too busy ever to be idle. */
const PROBATION = 3 * MINUTE;

/** What Healthchecks says, with a status of 200, of a ping that it did not count. */
const UNCOUNTED = new Map([
  ['OK (not found)', 'Healthchecks has no check at this URL: check heartbeat.url'],
  ['OK (rate limited)', 'Healthchecks is getting too many pings for this check'],
]);

function complaintAbout({ answer, fault }: Outcome): string {
  if (fault) return fault.reason;
  return answer.status >= 300 ? `HTTP ${answer.status}${proxyHint(answer)}` : (UNCOUNTED.get(answer.body.trim()) ?? '');
}

/** A plain GET each minute, for as long as a notice would reach the team. Its absence is the alarm. */
export class Heartbeat {
  #startedAt: number | undefined;
  #isProven = false;
  #beatAt = -Infinity;
  #complaint = '';

  constructor(
    private readonly monitor: Monitor,
    private readonly http: Pick<HttpClient, 'send'>,
    private readonly log: Logger,
  ) {}

  async beat(now: number): Promise<void> {
    const { heartbeat } = this.monitor.settings;
    if (!this.monitor.isReady || !this.#hasSurvivedStart(now)) return;
    if (heartbeat === null || Math.abs(now - this.#beatAt) < MINUTE) return;
    this.#beatAt = now;
    const reasons = this.monitor.reasonsForSilence();
    const { url, tls } = heartbeat;
    const outcome = reasons.length === 0 ? await this.http.send('GET', url, {}, undefined, { tls }) : undefined;
    const complaint = outcome ? complaintAbout(outcome) : reasons.join('; ');
    if (complaint === this.#complaint) return;
    this.#complaint = complaint;
    if (complaint === '') this.log.info('The heartbeat is pinged again');
    else
      this.log.warn({ reason: complaint }, outcome ? 'The heartbeat could not be pinged' : 'The heartbeat is withheld');
  }

  /** A daemon that dies of its first looks and is restarted would otherwise ping at every start. */
  #hasSurvivedStart(now: number): boolean {
    this.#startedAt ??= now;
    this.#isProven ||= this.monitor.scheduler.isIdle || Math.abs(now - this.#startedAt) >= PROBATION;
    return this.#isProven;
  }
}
