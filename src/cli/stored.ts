import { resolvePaths, type PathOptions } from '../config/paths.js';
import { InputError, shortPath } from '../config/problems.js';
import { openExisting } from '../store/open.js';
import { describeFault, sqliteCode, StoreError } from '../store/sqlite.js';
import type { Store } from '../store/store.js';

export class NothingStoredError extends InputError {}

/** Works on the database beside a daemon. It reads neither the config nor any secret. */
export function withStore<T>(options: PathOptions, work: (store: Store) => T): T {
  const { data } = resolvePaths(options);
  const store = openExisting(data);
  if (!store)
    throw new NothingStoredError(
      `Nothing is stored in ${shortPath(data)} yet. Start the daemon with "sunsetwatch run", or take one look with "sunsetwatch check".`,
    );
  try {
    return work(store);
  } catch (error) {
    throw sqliteCode(error) === null
      ? error
      : new StoreError(`cannot use the database in ${shortPath(data)}: ${describeFault(error)}`);
  } finally {
    store.close();
  }
}
