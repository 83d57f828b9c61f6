import type { Addressed, FindingAlert } from '../lifecycle/escalate.js';
import { endpointNotice } from '../lifecycle/state.js';
import type { ProbeState } from '../lifecycle/types.js';
import type { Store } from '../store/store.js';

function topicOf(probe: number, { state, subject }: Pick<FindingAlert['finding'], 'state' | 'subject'>): string {
  return `${probe} ${state === 'gone' || state === 'blind' ? state : `notice ${subject ?? ''}`}`;
}

/** What an unsent alert still has to say, once a newer one on the same finding takes its place. */
function collapse(earlier: FindingAlert | undefined, alert: FindingAlert): FindingAlert {
  if (earlier && alert.kind === 'step')
    return { ...alert, moved: alert.moved ?? earlier.moved, reminder: alert.reminder && earlier.reminder };
  const isSooner = alert.kind === 'moved' && (alert.finding.sunsetAt ?? Infinity) < (alert.moved?.from ?? Infinity);
  return earlier?.kind === 'step' && isSooner
    ? { ...alert, kind: 'step', step: earlier.step, mention: earlier.mention }
    : alert;
}

/** Puts a probe's alerts in the outbox, and takes out what they make old news. `draft` is stored with them. */
export function queueAlerts(
  { outbox }: Store,
  probe: number,
  draft: ProbeState,
  alerts: readonly Addressed[],
  now: number,
): void {
  for (const { channel, alert } of alerts) {
    const topic = topicOf(probe, alert.finding);
    const unsent = outbox.withdraw(channel, topic);
    if (alert.kind === 'step' && alert.finding.state === 'gone' && !alert.finding.maybeTypo) {
      outbox.withdraw(channel, topicOf(probe, { state: 'blind', subject: null }));
      // The countdown is owed again if this turns out to be a brownout.
      const notice =
        outbox.withdraw(channel, topicOf(probe, { state: 'deprecated', subject: null })) && endpointNotice(draft);
      if (notice) notice.told = notice.told.filter((told) => told.channel !== channel);
    }
    // It keeps its place in time, so that frequent repeats cannot put the message off for ever.
    outbox.add(
      channel,
      topic,
      probe,
      collapse(unsent?.payload as FindingAlert | undefined, alert),
      unsent?.createdAt ?? now,
    );
  }
}
