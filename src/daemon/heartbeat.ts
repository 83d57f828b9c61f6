import type { Logger } from 'pino';
import type { HttpClient } from '../http/client.js';
import { MINUTE } from '../lifecycle/time.js';
import type { Monitor } from './monitor.js';

/** A plain GET each minute, for as long as a notice would reach the team. Its absence is the alarm. */
export class Heartbeat {
  #beatAt = -Infinity;
  #complaint = '';

  constructor(
    private readonly monitor: Monitor,
    private readonly http: Pick<HttpClient, 'send'>,
    private readonly log: Logger,
  ) {}

  async beat(now: number): Promise<void> {
    const url = this.monitor.settings.heartbeat;
    if (url === null || !this.monitor.isReady || Math.abs(now - this.#beatAt) < MINUTE) return;
    this.#beatAt = now;
    const reasons = this.monitor.reasonsForSilence();
    const outcome = reasons.length === 0 ? await this.http.send('GET', url) : undefined;
    const refusal = outcome?.answer && outcome.answer.status >= 300 ? `HTTP ${outcome.answer.status}` : undefined;
    const complaint = outcome?.fault?.reason ?? refusal ?? reasons.join('; ');
    if (complaint === this.#complaint) return;
    this.#complaint = complaint;
    if (complaint === '') this.log.info('The heartbeat is pinged again');
    else
      this.log.warn({ reason: complaint }, outcome ? 'The heartbeat could not be pinged' : 'The heartbeat is withheld');
  }
}
