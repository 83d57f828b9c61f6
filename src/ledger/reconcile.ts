import { queueAlerts } from './queue.js';
import { markEdited } from '../lifecycle/advance.js';
import { announce } from '../lifecycle/escalate.js';
import { leftDescription } from '../lifecycle/gone.js';
import { routingFor, type Routing } from '../lifecycle/ladder.js';
import type { Change } from '../lifecycle/types.js';
import type { Entry, Listed } from '../store/probes.js';
import type { Store } from '../store/store.js';

/** What the ledger needs to know of something that the files name. */
export interface Watched extends Pick<Entry, 'kind' | 'info' | 'identity' | 'rules'> {
  schedule: number | string;
}

export interface Placed {
  key: number;
  /** Null where it should be looked at now. */
  dueAt: number | null;
}

/** A probe is known by its id, or failing that by its request. Rows that are still watched are tried first. */
export function matchRows(
  entries: readonly Entry[],
  rows: readonly Listed[],
): { matches: (Listed | undefined)[]; leftOver: Listed[] } {
  const matches = new Array<Listed | undefined>(entries.length);
  const free = new Set(rows);
  const pass = (isRemoved: boolean, rowKey: (row: Listed) => string, entryKey: (entry: Entry) => string): void => {
    const candidates = new Map<string, Listed[]>();
    for (const row of free) {
      if ((row.removedAt !== null) !== isRemoved) continue;
      const list = candidates.get(rowKey(row));
      if (list) list.push(row);
      else candidates.set(rowKey(row), [row]);
    }
    if (candidates.size === 0) return;
    for (const [index, entry] of entries.entries()) {
      const row = matches[index] ? undefined : candidates.get(entryKey(entry))?.shift();
      if (row) free.delete((matches[index] = row));
    }
  };
  for (const isRemoved of [false, true]) {
    pass(
      isRemoved,
      ({ id }) => id,
      ({ info }) => info.id,
    );
    pass(
      isRemoved,
      ({ identity, rules }) => `${identity}\n${rules}`,
      ({ identity, rules }) => `${identity}\n${rules}`,
    );
    pass(
      isRemoved,
      ({ identity }) => identity,
      ({ identity }) => identity,
    );
  }
  return { matches, leftOver: [...free].filter(({ removedAt }) => removedAt === null) };
}

/** Adds an entry, or brings its row up to date. */
export function place(store: Store, entry: Entry, row: Listed | undefined, parent: number | null, now: number): Placed {
  if (!row) return { key: store.probes.add(entry, parent), dueAt: null };
  const { key } = row;
  const isReadAnew = row.rules !== entry.rules || row.pattern !== entry.pattern || row.listedBy !== entry.listedBy;
  const edit = row.identity !== entry.identity ? 'request' : isReadAnew ? 'rules' : null;
  const keepsTime = !edit && row.removedAt === null && row.schedule === entry.schedule;
  if (keepsTime && row.kind === entry.kind && row.infoJson === JSON.stringify(entry.info))
    return { key, dueAt: row.dueAt };
  const dueAt = keepsTime ? row.dueAt : null;
  store.probes.update(key, entry, dueAt);
  if (row.removedAt !== null) store.history.add(key, now, 'restored', {});
  if (row.id !== entry.info.id) store.history.add(key, now, 'renamed', { text: row.id });
  if (edit === 'request') store.history.add(key, now, 'edited', { text: row.identity.replaceAll('\n', ', ') });
  if (edit) {
    const stored = store.probes.get(key);
    store.probes.save(stored, { state: markEdited(stored.state, edit), changes: [] }, now, now);
  }
  return { key, dueAt };
}

/** Stops watching a probe. Its history stays, and an open finding is told once and not dropped in silence. */
export function retire(store: Store, key: number, why: 'unwatched' | 'unlisted', routing: Routing, now: number): void {
  for (const child of store.probes.list(key)) if (child.removedAt === null) retire(store, child.key, why, routing, now);
  const { info, state } = store.probes.get(key);
  const found = [...state.notices, ...(state.gone ? [state.gone] : [])];
  const open = found.length === 0 && state.blind?.told.length ? [state.blind] : found;
  const changes = (why === 'unlisted' ? [leftDescription(now)] : open).map((finding): Change => ({
    kind: why,
    finding,
  }));
  queueAlerts(store, key, state, announce({ state, changes }, info, routingFor(routing, info.notify), now), now);
  store.probes.save({ key, info, state, dueAt: null, removedAt: now }, { state, changes }, null, now);
  if (changes.length === 0) store.history.add(key, now, 'removed', {});
  store.probes.remove(key, now);
  store.meta.delete(`memory ${key}`);
}
