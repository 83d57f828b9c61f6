import { markEdited } from '../lifecycle/advance.js';
import { alertOf } from '../lifecycle/alert.js';
import { leftDescription } from '../lifecycle/gone.js';
import type { Routing } from '../lifecycle/ladder.js';
import { draftOf } from '../lifecycle/state.js';
import type { Change, ProbeInfo } from '../lifecycle/types.js';
import { commit } from './commit.js';
import { address } from './news.js';
import { queueAlerts } from './queue.js';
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

const VERSION =
  /\/(?:v\d[\w.]*|\d+\.\d+|20\d\d-\d\d(?:-\d\d)?|(?<=\/(?:api|rest)\/)\d)(?=[/?]|$)|(?<=[?&])(?:[\w-]*version|v)=[^&]*/gi;

/** A probe's path without its version, which is all that changes in a typical migration. Other entries have none. */
function withoutVersion(kind: string, api: string, identity: string): string | undefined {
  const [url = ''] = identity.split('\n', 1);
  return kind === 'probe' ? `${api} ${url.replace(/^https?:\/\/[^/]+/, '').replace(VERSION, '')}` : undefined;
}

/** A probe is known by its id, or failing that by its request, or by that without its version. Rows that are still watched are tried first. */
export function matchRows(
  entries: readonly Entry[],
  rows: readonly Listed[],
): { matches: (Listed | undefined)[]; leftOver: Listed[] } {
  const matches = new Array<Listed | undefined>(entries.length);
  const free = new Set(rows);
  const pass = (
    isRemoved: boolean,
    rowKey: (row: Listed) => string | undefined,
    entryKey: (entry: Entry) => string | undefined,
  ): void => {
    const candidates = new Map<string | undefined, Listed[]>();
    for (const row of free) {
      if ((row.removedAt !== null) !== isRemoved || rowKey(row) === undefined) continue;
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
    if (!isRemoved)
      pass(
        false,
        ({ kind, api, identity }) => withoutVersion(kind, api, identity),
        ({ kind, info, identity }) => withoutVersion(kind, info.api, identity),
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
  if (row.api !== entry.info.api && entry.kind !== 'probe') store.leads.renameApi(row.api, entry.info.api);

  const stored = store.probes.get(key);
  const { url } = JSON.parse(row.infoJson) as ProbeInfo;
  const state = edit ? markEdited(stored.state, edit, entry.kind === 'probe' ? url : undefined) : draftOf(stored.state);
  commit(store, stored, { state, changes: [] }, now, true);
  return { key, dueAt };
}

/** Stops watching a probe. Its history stays, and an open finding is told once and not dropped in silence. */
export function retire(store: Store, key: number, why: 'unwatched' | 'unlisted', routing: Routing, now: number): void {
  for (const child of store.probes.list(key)) if (child.removedAt === null) retire(store, child.key, why, routing, now);
  const stored = { ...store.probes.get(key), dueAt: null, removedAt: now };
  const { info, state } = stored;
  const found = [...state.notices, ...(state.gone ? [state.gone] : [])];
  const open = found.length === 0 && state.blind?.joined !== undefined ? [state.blind] : found;
  const changes = (why === 'unlisted' ? [leftDescription(now)] : open).map((finding): Change => ({
    kind: why,
    finding,
  }));
  commit(store, stored, { state, changes }, now, true);
  // One that has left its description is in no concern.
  for (const { finding } of why === 'unlisted' ? changes : []) {
    const alert = alertOf(why, { key, info, state, finding }, undefined, now);
    queueAlerts(store, address({ entry: key, channels: null, alert }, routing), now);
  }
  if (changes.length === 0) store.history.add(key, now, 'removed', {});
  store.probes.remove(key, now);
  store.meta.delete(`memory ${key}`);
}
