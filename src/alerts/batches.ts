import { randomUUID } from 'node:crypto';
import type { Store } from '../store/store.js';
import { groupAlerts } from '../wording/group.js';
import { isOwn, isPrepared, type Alert, type Payload } from '../wording/types.js';

/** A steady trickle of alerts holds a message back for at most this many group waits. */
const MAX_WAITS = 6;
/** A batch is split where its summary would pass this many characters, which keeps it inside every channel's limits. */
const SUMMARY_BUDGET = 10_000;
const LINE = 100;
const MAX_ALERTS = 1000;

export function isBatchReady(store: Store, channel: string, groupWait: number, now: number): boolean {
  const waiting = store.outbox.waiting(channel);
  if (!waiting) return false;
  // A time in the future means that the clock was set back.
  return now - waiting.last >= groupWait || now - waiting.first >= MAX_WAITS * groupWait || waiting.last > now;
}

function weightOf(alert: Alert): number {
  const text = isOwn(alert) ? alert.title : alert.probe.api + (alert.finding.subject ?? '');
  return LINE + text.replace(/[&<>]/g, '&amp;').length;
}

/** Turns all that is waiting for a channel into messages, the most urgent first. */
export function sealBatch(store: Store, channel: string, now: number): void {
  store.transaction(() => {
    const entries = store.outbox.loose(channel).map(({ id, payload }) => ({ id, payload: payload as Payload }));
    const alerts = entries.flatMap(({ id, payload }) => (isPrepared(payload) ? [] : [{ id, alert: payload }]));
    const messages: number[][] = [];
    let [open, room]: [number[], number] = [[], 0];
    for (const group of groupAlerts(alerts, ({ alert }) => alert)) {
      room -= weightOf(group[0].alert);
      for (const { id } of group) {
        if (room < 0 || open.length === MAX_ALERTS) {
          [open, room] = [[], SUMMARY_BUDGET - weightOf(group[0].alert)];
          messages.push(open);
        }
        open.push(id);
      }
    }
    const reports = entries.filter(({ payload }) => isPrepared(payload)).map(({ id }) => [id]);
    for (const ids of [...messages, ...reports]) store.outbox.seal(channel, randomUUID(), ids, now);
  });
}
