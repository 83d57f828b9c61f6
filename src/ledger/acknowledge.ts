import { InputError } from '../config/problems.js';
import { parseDay, parseDuration } from '../config/units.js';
import { acknowledge, DEFAULT_ACK, MAX_NOTE, unacknowledge } from '../lifecycle/ack.js';
import { instantsAt, wallClock } from '../lifecycle/time.js';
import type { Ack } from '../lifecycle/types.js';
import { nearest } from '../signals/nearest.js';
import { oneLine } from '../signals/notices.js';
import type { Store } from '../store/store.js';
import type { StoredProbe } from '../store/probes.js';

export type AckFields = Partial<Record<'id' | 'until' | 'for' | 'note' | 'by', string>>;
export type AckResult = { probes: StoredProbe[] } | { error: string; status: 400 | 404 | 409 };

export function unknownProbe(store: Store, name: string): string {
  const ids = store.probes.ids();
  const guess =
    ids.find((id) => id.endsWith(`/${name}`)) ??
    nearest(name, new Set([...ids.map((id) => id.split('/', 1)[0] ?? ''), ...ids.slice(0, 5000)]));
  return `there is no probe or API named "${oneLine(name, 200)}"${guess ? `; did you mean "${guess}"?` : ''}`;
}

/** A date with no time of day begins at midnight in the team's zone. */
function endOf(fields: AckFields, timezone: string, now: number): number {
  if (fields.until === undefined) return now + (fields.for === undefined ? DEFAULT_ACK : parseDuration(fields.for));
  if (fields.for !== undefined) throw new InputError('give either until or for, not both');
  const time = parseDay(fields.until);
  return fields.until.includes(':') ? time : instantsAt(time, wallClock(timezone))[0];
}

function ackOf(fields: AckFields, timezone: string, now: number): Ack {
  const until = endOf(fields, timezone, now);
  if (until <= now) throw new InputError('the acknowledgement would end in the past');
  const line = (name: 'note' | 'by', limit: number): string | null => {
    if ((fields[name]?.length ?? 0) > limit) throw new InputError(`${name} is over the limit of ${limit} characters`);
    return oneLine(fields[name] ?? '', limit) || null;
  };
  return { at: now, until, by: line('by', 100), note: line('note', MAX_NOTE) };
}

/** Acknowledges a probe or a whole API, or takes that back. It works beside a running daemon. */
export function applyAck(store: Store, fields: AckFields, undo: boolean, now: number): AckResult {
  const { id = '' } = fields;
  try {
    if (id === '') throw new InputError('give the id of a probe, or the name of an API');
    const ack = undo ? null : ackOf(fields, store.meta.get('profile')?.timezone ?? 'UTC', now);
    return store.transaction((): AckResult => {
      const found = store.probes.find(id).filter(({ removedAt }) => removedAt === null);
      if (found.length === 0) return { error: unknownProbe(store, id), status: 404 };
      const probes = found.flatMap((stored) => {
        const transition = ack ? acknowledge(stored.state, ack) : unacknowledge(stored.state);
        if (transition.changes.length === 0) return [];
        if (ack) store.outbox.withdrawReminders(stored.key);
        // The daemon works out the next step when it wakes.
        store.probes.save(stored, transition, now, now);
        return [{ ...stored, state: transition.state }];
      });
      return probes.length > 0 || undo
        ? { probes }
        : { error: `"${id}" has no open finding to acknowledge`, status: 409 };
    });
  } catch (error) {
    if (error instanceof InputError) return { error: error.message, status: 400 };
    throw error;
  }
}
