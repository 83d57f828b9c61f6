import { LOG_CHANNEL } from '../lifecycle/ladder.js';
import type { Store } from '../store/store.js';

import { span } from '../wording/dates.js';
import type { OwnAlert } from '../wording/types.js';

export interface Trouble {
  key: string;
  title: string;
  detail: string;
  /** How often it is told while it lasts. */
  repeat: number;
}

function tell(store: Store, key: string, alert: OwnAlert, channels: readonly string[], now: number): void {
  for (const channel of [...channels, LOG_CHANNEL]) {
    store.outbox.withdraw(channel, `trouble ${key}`);
    store.outbox.add(channel, `trouble ${key}`, null, alert, now);
  }
}

/** Tells of a fault of our own, unless it was told lately. It writes only where there is something new. */
export function raiseTrouble(
  store: Store,
  { key, title, detail, repeat }: Trouble,
  channels: readonly string[],
  now: number,
): void {
  const open = store.troubles.get(key);
  const isDue = !open || now - open.toldAt >= repeat;
  if (!isDue && open.detail === detail) return;
  store.transaction(() => {
    store.troubles.save({ key, title, detail, since: open?.since ?? now, toldAt: isDue ? now : open.toldAt });
    if (!open) store.history.add(null, now, 'trouble', { text: title });
    if (isDue) tell(store, key, { kind: 'trouble', title, detail }, channels, now);
  });
}

export function mendTrouble(store: Store, key: string, title: string, channels: readonly string[], now: number): void {
  const open = store.troubles.get(key);
  if (!open) return;
  store.transaction(() => {
    store.troubles.delete(key);
    store.history.add(null, now, 'mended', { text: open.title, from: open.since });
    tell(
      store,
      key,
      { kind: 'mended', title, detail: `First reported ${span(now - open.since)} ago: ${open.title}.` },
      channels,
      now,
    );
  });
}
