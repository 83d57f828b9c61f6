import type { Emergency } from '../alerts/emergency.js';
import type { Channel } from '../alerts/types.js';
import { mendTrouble, raiseTrouble } from '../ledger/troubles.js';
import { DAY } from '../lifecycle/time.js';
import type { Store } from '../store/store.js';
import type { Voice } from '../wording/types.js';
import type { StoreFault } from './store-guard.js';

const STORE_TROUBLE = 'sunsetwatch cannot write to its database';

/** Tells the channels when the daemon's files or database fail it, and when they are mended. */
export class OwnTroubles {
  #toldOfStore = false;

  constructor(
    private readonly store: Store,
    private readonly emergency: Pick<Emergency, 'tell'>,
  ) {}

  /** `fault` is why the files on disk are not the ones in use, if so. */
  reviewConfig(fault: string | null, channels: readonly string[], now: number): void {
    if (fault === null) {
      mendTrouble(this.store, 'config', "sunsetwatch's config and probe files load again", channels, now);
      return;
    }
    const title = 'sunsetwatch cannot load its edited config or probe files';
    const detail = `The last good ones are still in use.\n${fault}`;
    raiseTrouble(this.store, { key: 'config', title, detail, repeat: DAY }, channels, now);
  }

  async storeFails(fault: StoreFault | null, channels: readonly Channel[], voice: Voice): Promise<void> {
    const detail = `Cause: ${fault?.reason ?? 'unknown'}.\nThe fault is ours and not a provider's. Probes and alerts are paused until it is mended, and none is lost.`;
    if (await this.emergency.tell(channels, voice, STORE_TROUBLE, detail)) this.#toldOfStore = true;
  }

  storeWorks({ since, reason }: StoreFault, channels: readonly string[], now: number): void {
    if (!this.#toldOfStore) return;
    this.#toldOfStore = false;
    this.store.troubles.save({ key: 'store', since, toldAt: now, title: STORE_TROUBLE, detail: reason });
    mendTrouble(this.store, 'store', 'sunsetwatch can write to its database again', channels, now);
  }
}
