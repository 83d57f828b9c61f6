import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { mendTrouble, raiseTrouble, type Trouble } from '../alerts/troubles.js';
import type { Channel } from '../alerts/types.js';
import type { Setup } from '../config/load.js';
import type { ChannelSettings, Settings } from '../config/settings.js';
import type { HttpClient } from '../http/client.js';
import { DAY, HOUR, MINUTE, type Clock } from '../lifecycle/time.js';
import type { Store } from '../store/store.js';
import { adopt } from './adopt.js';
import { Chores } from './chores.js';
import type { Emergency } from './emergency.js';
import { climbLadders } from './ledger.js';
import { Looker, originOf, type Look } from './looker.js';
import { Post, voiceOf } from './post.js';
import { recordLooks, remembered, type Finished } from './record.js';
import { Scheduler } from './scheduler.js';
import { StoreGuard } from './store-guard.js';
import { Timetable } from './timetable.js';
import { queueReportIfDue } from './weekly.js';

export interface MonitorContext {
  store: Store;
  clock: Clock;
  log: Logger;
  http: Pick<HttpClient, 'fetch' | 'origins'>;
  redact: (text: string) => string;
  createChannel: (settings: ChannelSettings) => Channel;
  emergency: Pick<Emergency, 'tell'>;
  /** The watches came from the command line, not from the probe files. */
  fromUrls: boolean;
  /** Asks for a tick soon. */
  wake: () => void;
}

/** After a start, the report waits this long at most for the looks that are catching up. */
const CATCH_UP = 2 * MINUTE;
/** Container runtimes kill a process 10 seconds after asking it to stop. */
const LAST_MESSAGE = 6000;
const STORE_TROUBLE = 'sunsetwatch cannot write to its database';

/** The pipeline from schedule to delivery. It has no timer of its own: each `tick` does what the clock says is due. */
export class Monitor {
  readonly scheduler: Scheduler;
  readonly post: Post;
  readonly guard: StoreGuard;
  timetable: Timetable;
  settings: Settings;
  /** Why the files on disk are not the ones in use, if so. */
  configFault: string | null = null;
  readonly #chores: Chores;
  readonly #startedAt: number;
  #pending: Setup | null;
  #channels: Channel[];
  #originCount = 0;
  #tickedAt: number;
  #toldOfStore = false;

  constructor(
    private readonly context: MonitorContext,
    setup: Setup,
  ) {
    const { store, clock, log, http, redact, wake } = context;
    const looker = new Looker(http, clock, redact);
    this.guard = new StoreGuard(clock, log, () => void this.tellOfStore());
    this.scheduler = new Scheduler((key, watch): Promise<Look> => {
      let known;
      if (watch.source.kind === 'openapi') this.guard.run(() => (known = remembered(store, key, watch)));
      return looker.look(watch, known);
    }, wake);
    this.post = new Post({ store, clock, log, redact }, this.guard.report);
    this.#chores = new Chores(store, log);
    this.#startedAt = this.#tickedAt = clock();
    this.#pending = setup;
    this.settings = setup.settings;
    this.#channels = setup.settings.channels.map(context.createChannel);
    this.timetable = new Timetable(setup.settings.timezone);
    for (const [origin, until] of store.meta.get('holds') ?? [])
      http.origins.hold(origin, Math.min(until, clock() + DAY));
  }

  get isReady(): boolean {
    return this.#pending === null;
  }

  /** It takes effect at the next tick at which the store works. */
  use(setup: Setup): void {
    this.#pending = setup;
  }

  /** Brings the store in line with the setup, and with the looks that have finished. False if the store failed. */
  save(): boolean {
    return this.guard.run(() => {
      this.scheduler.flush((batch) => {
        this.#record(batch);
      });
      if (this.#pending) this.#adopt(this.#pending);
    });
  }

  /** Resolves when the messages that were due have been tried. The next tick need not wait for that. */
  async tick(): Promise<void> {
    const now = this.context.clock();
    if (now < this.#tickedAt - MINUTE) this.scheduler.realign(this.timetable, now);
    this.#tickedAt = now;
    const saved = this.save();
    this.scheduler.startDue(this.timetable, now);
    const isCatchingUp = !this.scheduler.isIdle && now - this.#startedAt < CATCH_UP;
    const keepTime = (): void => {
      this.#keepTime(now);
    };
    if (saved && this.guard.run(keepTime) && !isCatchingUp) await this.queueReport();
    await this.post.deliver();
  }

  /** Stores what has finished, and gives a message that is on its way a few seconds. Looks under way are dropped. */
  async stop(): Promise<void> {
    this.timetable.stop();
    this.save();
    await Promise.race([this.post.stop(), sleep(LAST_MESSAGE, undefined, { ref: false })]);
  }

  climb(): void {
    while (climbLadders(this.context.store, this.settings.routing, this.context.clock()));
  }

  queueReport(): Promise<void> {
    return queueReportIfDue(this.context.store, this.settings, this.timetable, this.context.clock()).catch(
      this.guard.report,
    );
  }

  /** Why the process is not doing its job. */
  faults(): string[] {
    return [
      ...(this.guard.fault ? ['the store is failing'] : []),
      ...(this.scheduler.isBehind(this.context.clock()) ? ['looks are running late'] : []),
    ];
  }

  /** Why the heartbeat must not be pinged: the faults above, and whatever else would keep a notice from the team. */
  reasonsForSilence(): string[] {
    const { store, clock } = this.context;
    const reasons = this.scheduler.size === 0 ? ['there are no probes'] : [];
    this.guard.run(() => {
      store.meta.set('heartbeatAt', clock());
      for (const { name } of this.#channels) {
        if (clock() - (store.channels.get(name).failingSince ?? Infinity) >= HOUR)
          reasons.push(`the channel "${name}" has been failing for over an hour`);
      }
    });
    return [...reasons, ...this.faults()];
  }

  #keepTime(now: number): void {
    const { store } = this.context;
    const { channels } = this.settings.routing;
    this.#chores.run(now, this.guard.fault !== null);
    if (climbLadders(store, this.settings.routing, now)) this.context.wake();
    this.reviewConfig();
    const fault = this.guard.recover();
    if (!fault || !this.#toldOfStore) return;
    this.#toldOfStore = false;
    store.troubles.save({ key: 'store', since: fault.since, toldAt: now, title: STORE_TROUBLE, detail: fault.reason });
    mendTrouble(store, 'store', 'sunsetwatch can write to its database again', channels, now);
  }

  reviewConfig(): void {
    const { store, clock } = this.context;
    const { channels } = this.settings.routing;
    const trouble: Trouble = {
      key: 'config',
      title: 'sunsetwatch cannot load its edited config or probe files',
      detail: `The last good ones are still in use.\n${this.configFault ?? ''}`,
      repeat: DAY,
    };
    if (this.configFault === null)
      mendTrouble(store, trouble.key, "sunsetwatch's config and probe files load again", channels, clock());
    else raiseTrouble(store, trouble, channels, clock());
  }

  #record(batch: readonly Finished[]): void {
    const { store, log, http } = this.context;
    const changes = store.transaction(() => {
      store.meta.set('holds', http.origins.holds());
      return recordLooks(store, batch, this.settings.routing, this.#originCount);
    });
    for (const { id, change } of changes) {
      // The other changes are logged as alerts.
      if (change.finding.kind === 'blind' && change.kind === 'blind')
        log.info({ probe: id, reason: change.finding.reason }, 'A look proved nothing');
      else log.debug({ probe: id, change: change.kind }, 'A probe changed');
    }
    if (log.isLevelEnabled('debug'))
      for (const { watch, look } of batch) log.debug({ probe: watch.info.id, status: look.reading.status }, 'Looked');
  }

  #adopt({ settings, watches }: Setup): void {
    const { store, clock, createChannel, fromUrls } = this.context;
    const isReload = this.scheduler.size > 0;
    const channels = settings.channels.map((channel, index) => {
      const isSame = JSON.stringify(channel) === JSON.stringify(this.settings.channels[index]);
      return (isSame ? this.#channels[index] : undefined) ?? createChannel(channel);
    });
    const places = adopt(store, settings, watches, channels, fromUrls, clock());
    [this.settings, this.#channels, this.#pending] = [settings, channels, null];
    this.#originCount = new Set(
      watches.flatMap(({ source }) => (source.request ? originOf(source.request.url) : [])),
    ).size;
    this.timetable.stop();
    this.timetable = new Timetable(settings.timezone);
    this.timetable.start(
      new Set(watches.flatMap(({ schedule }) => (typeof schedule === 'string' ? schedule : []))),
      this.context.wake,
    );
    this.scheduler.replace(watches, places);
    this.scheduler.realign(this.timetable, clock());
    // The edit may be the new key that a blind probe was waiting for.
    if (isReload)
      this.scheduler.hasten(
        store.probes.blind().flatMap(({ key, state }) => (state.blind?.cause === 'auth' ? key : [])),
      );
    this.post.configure(channels, settings);
  }

  async tellOfStore(): Promise<void> {
    const detail = `Cause: ${this.guard.fault?.reason ?? 'unknown'}.\nThe fault is ours and not a provider's. Probes and alerts are paused until it is mended, and none is lost.`;
    if (await this.context.emergency.tell(this.#channels, voiceOf(this.settings), STORE_TROUBLE, detail))
      this.#toldOfStore = true;
  }
}
