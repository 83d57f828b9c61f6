import { createHash, randomBytes } from 'node:crypto';
import type { ProbeInfo } from '../lifecycle/types.js';
import { channelKey, recipientKey } from '../store/troubles.js';
import type { Coverage, Profile } from '../store/meta.js';
import type { Entry, Listed } from '../store/probes.js';
import type { Store } from '../store/store.js';
import { matchRows, place, retire, type Placed, type Watched } from './reconcile.js';

/** A channel, as far as the ledger knows it. Its destination may be a secret, and is stored only as a hash. */
export interface Destination {
  name: string;
  type: string;
  destination: string;
  recipients?: readonly string[];
}

/** A channel that kept its destination under a new name keeps what it was told, and what it is owed. */
function adoptChannels(store: Store, channels: readonly Destination[]): void {
  const names = channels.map(({ name }) => name);
  for (const { name, type, destination: where } of channels) {
    const destination = createHash('sha256')
      .update(`${store.meta.get('calendarSalt') ?? ''} ${type} ${where}`)
      .digest('hex');
    const records = store.channels.all();
    const former = records.find((record) => record.destination === destination && !names.includes(record.name));
    if (former && !records.some((record) => record.name === name)) {
      for (const table of [store.concerns, store.outbox]) table.renameChannel(former.name, name);
      store.channels.rename(former.name, name);
    }
    const record = store.channels.get(name);
    // Whatever was wrong may have been mended, so it is tried again at once.
    store.channels.save({
      ...record,
      destination,
      attempts: 0,
      retryAt: 0,
      heldUntil: record.destination === destination ? record.heldUntil : 0,
    });
  }
}

/** A channel or recipient that is no longer configured is no longer in trouble. */
function dropStaleTroubles(store: Store, channels: readonly Destination[]): void {
  const keys = channels.flatMap((channel) => [
    channelKey(channel.name),
    ...(channel.recipients ?? []).map((address) => recipientKey(channel.name, address)),
  ]);
  for (const { key } of store.troubles.all())
    if (/^(?:channel|recipient) /.test(key) && !keys.includes(key)) store.troubles.delete(key);
}

/** A tracked lead is in no file, so it takes its API's name and settings from another of its entries. */
function followApi(store: Store, row: Listed, { api, owner, notify }: ProbeInfo, now: number): void {
  const id = api + row.id.slice(row.api.length);
  place(store, { ...row, info: { ...store.probes.get(row.key).info, id, api, owner, notify } }, row, null, now);
}

/**
 * Makes the store match a setup, in one transaction. `fromUrls` says that the watches came from the command line,
 * in which case the probes of the files are not taken for removed.
 */
export function adopt(
  store: Store,
  { profile, coverage }: { profile: Profile; coverage: Coverage[] },
  watches: readonly Watched[],
  channels: readonly Destination[],
  fromUrls: boolean,
  now: number,
): Placed[] {
  return store.transaction(() => {
    if (!store.meta.get('calendarSalt')) store.meta.set('calendarSalt', randomBytes(16).toString('hex'));
    store.meta.set('profile', profile);
    const others = fromUrls
      ? (store.meta.get('apis') ?? []).filter(({ name }) => !coverage.some((api) => api.name === name))
      : [];
    store.meta.set('apis', [...others, ...coverage]);
    adoptChannels(store, channels);
    dropStaleTroubles(store, channels);
    const entries = watches.map(({ kind, info, identity, rules, schedule }): Entry => {
      return { kind, info, identity, rules, schedule: String(schedule), pattern: null, listedBy: null };
    });
    const all = store.probes.list(null);
    const rows = all.filter(({ kind }) => (fromUrls ? kind === 'url' : kind !== 'lead'));
    const { matches, leftOver } = matchRows(entries, rows);
    const places = entries.map((entry, index) => place(store, entry, matches[index], null, now));
    for (const { key } of leftOver) retire(store, key, 'unwatched', profile.routing, now);
    for (const row of all.filter(({ kind, removedAt }) => kind === 'lead' && removedAt === null)) {
      const isOwn = (other: Listed | undefined): boolean => other?.api === row.api;
      const heirs = entries.filter(({ info }, index) => info.api === row.api || isOwn(matches[index]));
      // A probe may have settings of its own.
      const heir = heirs.find(({ kind }) => kind !== 'probe') ?? heirs[0];
      if (heir) followApi(store, row, heir.info, now);
      else if (leftOver.some(isOwn)) retire(store, row.key, 'unwatched', profile.routing, now);
    }
    store.concerns.wakeAll();
    return places;
  });
}
