import { createHash } from 'node:crypto';
import type { Watch } from '../config/watch.js';
import { advance } from '../lifecycle/advance.js';
import type { Routing } from '../lifecycle/ladder.js';
import type { Change, Network } from '../lifecycle/types.js';
import { EMPTY_READING } from '../signals/notices.js';
import type { Reading } from '../signals/types.js';
import { ELSEWHERE, type Described, type Operation } from '../specs/types.js';
import type { Entry } from '../store/probes.js';
import type { Store } from '../store/store.js';
import { commit } from './ledger.js';
import { operationInfo, type Look, type Remembered } from './looker.js';
import { networkFor, reviewNetwork, withContact } from './network.js';
import { matchRows, place, retire } from './reconcile.js';

export interface Finished {
  key: number;
  watch: Watch;
  look: Look;
  dueAt: number;
}

export interface Recorded {
  id: string;
  change: Change;
}

/** Writes one look at one probe. `dueAt` is null for an operation, which has no schedule of its own. */
type Apply = (key: number, reading: Reading, dueAt: number | null) => void;

function versionOf({ identity, rules }: Watch): string {
  return createHash('sha256').update(identity).update(rules).digest('hex');
}

/** What a 304 would stand for. Nothing, once the description's address or the list of operations has changed. */
export function remembered(store: Store, key: number, watch: Watch): Remembered | undefined {
  const known = store.meta.get(`description ${key}`);
  return known?.version === versionOf(watch)
    ? { validators: known.validators, described: known.described as Described }
    : undefined;
}

function recordOperations(
  store: Store,
  { key, watch, look }: Finished,
  { validators, described }: Remembered,
  routing: Routing,
  apply: Apply,
): void {
  const { source, info, identity } = watch;
  const selectors = source.kind === 'openapi' ? source.operations : [];
  const how = JSON.stringify([
    selectors.filter(({ parameters }) => parameters.length > 0),
    source.kind !== 'probe' && source.declared,
  ]);
  const rows = store.probes.list(key);
  // A pattern that matches nothing is a typo, unless it has matched before.
  const isSpent = ({ pattern, reading, identity: own }: Operation): boolean =>
    pattern !== null &&
    reading.blind?.kind === 'missing' &&
    rows.some((row) => row.rules.startsWith(`${pattern}\n`) && row.identity !== own);
  const operations = described.operations.filter((operation) => !isSpent(operation));
  // The pattern comes first, so that it can be read back when the operation is no longer there.
  const entries = operations.map((operation): Entry => {
    const rules = `${operation.pattern ?? ''}\n${identity}\n${how}`;
    return {
      kind: 'operation',
      info: operationInfo(info, operation),
      identity: operation.identity,
      rules,
      schedule: null,
    };
  });
  const { matches, leftOver } = matchRows(entries, rows);
  for (const [index, { reading, identity }] of operations.entries()) {
    const [entry, row] = [entries[index], matches[index]];
    if (!entry) continue;
    // An operationId that has left no longer says which method and path it had.
    if (row && reading.blind && identity.startsWith('id '))
      entry.info = operationInfo(info, { name: row.id.slice(row.api.length + 1) });
    apply(place(store, entry, row, key, look.at).key, reading, null);
  }
  for (const row of leftOver) {
    const [pattern, from] = row.rules.split('\n');
    const hasLeft =
      from === identity &&
      selectors.some(({ operation }) => operation === pattern) &&
      store.probes.get(row.key).state.answered;
    if (hasLeft && !described.complete) apply(row.key, { ...EMPTY_READING, blind: ELSEWHERE }, null);
    else retire(store, row.key, hasLeft ? 'unlisted' : 'unwatched', routing, look.at);
  }
  if (Object.keys(validators).length > 0)
    store.meta.set(`description ${key}`, { version: versionOf(watch), validators, described });
  else store.meta.delete(`description ${key}`);
}

/** Stores a batch of looks with everything that follows from them, in one transaction. */
export function recordLooks(
  store: Store,
  batch: readonly Finished[],
  routing: Routing,
  originCount: number,
): Recorded[] {
  return store.transaction(() => {
    const recorded: Recorded[] = [];
    let contacts = store.meta.get('network') ?? { answered: [], failed: [] };
    let sawOutage = false;
    for (const finished of batch) {
      const { key, look, dueAt } = finished;
      contacts = withContact(contacts, look);
      const network: Network = networkFor(contacts, look, originCount);
      const apply: Apply = (probe, reading, next) => {
        const stored = store.probes.get(probe);
        const transition = advance(stored.state, reading, network, look.at);
        commit(store, { ...stored, dueAt: next }, transition, routing, look.at);
        sawOutage ||= transition.state.blind?.ours === true;
        for (const change of transition.changes) recorded.push({ id: stored.info.id, change });
      };
      const operations =
        finished.watch.source.kind === 'probe'
          ? []
          : store.probes.list(key).filter(({ removedAt }) => removedAt === null);
      // Where a description has operations, they are the ones that are blind.
      const isOwn = look.description !== undefined || operations.length === 0;
      apply(key, isOwn ? look.reading : EMPTY_READING, dueAt);
      if (look.description) recordOperations(store, finished, look.description, routing, apply);
      else for (const operation of operations) apply(operation.key, look.reading, null);
    }
    store.meta.set('network', contacts);
    reviewNetwork(store, contacts, routing, sawOutage, batch.at(-1)?.look.at ?? 0);
    return recorded;
  });
}
