import type { Addressed, FindingAlert } from '../lifecycle/escalate.js';
import type { Store } from '../store/store.js';

function topicOf(probe: number, { state, subject }: Pick<FindingAlert['finding'], 'state' | 'subject'>): string {
  return `${probe} ${state === 'gone' || state === 'blind' ? state : `notice ${subject ?? ''}`}`;
}

/** Puts a probe's alerts in the outbox. One that is still unsent on the same finding collapses into the new one. */
export function queueAlerts({ outbox }: Store, probe: number, alerts: readonly Addressed[], now: number): void {
  for (const { channel, alert } of alerts) {
    const topic = topicOf(probe, alert.finding);
    const unsent = outbox.withdraw(channel, topic);
    const earlier = unsent?.payload as FindingAlert | undefined;
    // A probe that is gone for certain makes the countdown to it old news.
    if (alert.kind === 'step' && alert.finding.state === 'gone' && !alert.finding.maybeTypo) {
      for (const state of ['deprecated', 'blind'] as const)
        outbox.withdraw(channel, topicOf(probe, { state, subject: null }));
    }
    const carried = earlier &&
      alert.kind === 'step' && { moved: alert.moved ?? earlier.moved, reminder: alert.reminder && earlier.reminder };
    // It keeps its place in time, so that frequent repeats cannot put the message off for ever.
    outbox.add(channel, topic, probe, { ...alert, ...carried }, unsent?.createdAt ?? now);
  }
}
