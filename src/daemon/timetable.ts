import { createHash } from 'node:crypto';
import cron, { type ScheduledTask } from 'node-cron';
import type { Schedule } from '../config/schedule.js';
import { DAY, HOUR, instantsAt, MINUTE, SECOND, wallClock } from '../lifecycle/time.js';

/** 29 February comes round within this many days. */
const MOST_DAYS = 9 * 366;
const SILENT = { info: () => undefined, warn: () => undefined, error: () => undefined, debug: () => undefined };

/**
 * The first slot of a cron expression after a time. node-cron cannot be asked that, skips a slot in the hour that
 * spring leaves out, and leaves a gap in autumn. So it only says which days and times match, and the zone is ours.
 */
function nextSlot(expression: string, toWall: (time: number) => number, after: number): number {
  const { hour: hours, minute: minutes, second: seconds } = cron.parse(expression);
  const offsets = minutes
    .flatMap((minute) => seconds.map((second) => minute * MINUTE + second * SECOND))
    .sort((a, b) => a - b);
  const matcher = cron.createTask(expression, () => undefined, { timezone: 'UTC' });
  try {
    const today = Math.floor(toWall(after) / DAY) * DAY;
    for (let day = today; day < today + MOST_DAYS * DAY; day += DAY) {
      if (!matcher.match(new Date(day + (hours[0] ?? 0) * HOUR + (offsets[0] ?? 0)))) continue;
      // In the hour that autumn repeats, a daily job runs once and an hourly one both times.
      const starts = hours.flatMap((hour) =>
        instantsAt(day + hour * HOUR, toWall).slice(0, hours.length === 24 ? 2 : 1),
      );
      const slots = starts.map((start) => start + (offsets.find((offset) => start + offset > after) ?? Infinity));
      if (Math.min(...slots) < Infinity) return Math.min(...slots);
    }
    return after + MOST_DAYS * DAY;
  } finally {
    void matcher.destroy();
  }
}

/** Says when things are next due in one time zone. */
export class Timetable {
  readonly #toWall: (time: number) => number;
  readonly #slots = new Map<string, { from: number; slot: number }>();
  readonly #phases = new Map<string, number>();
  #tasks: ScheduledTask[] = [];

  constructor(readonly timezone: string) {
    this.#toWall = wallClock(timezone);
  }

  /** An API's probes share a place in the interval, so they run together and the APIs are spread over it. */
  next(schedule: Schedule, api: string, after: number): number {
    if (typeof schedule === 'string') {
      const known = this.#slots.get(schedule);
      const slot =
        known && known.from <= after && after < known.slot ? known.slot : nextSlot(schedule, this.#toWall, after);
      this.#slots.set(schedule, { from: after, slot });
      return slot;
    }
    const phase = this.#phases.get(api) ?? createHash('sha256').update(api).digest().readUIntBE(0, 6);
    this.#phases.set(api, phase);
    const wait = schedule - ((((after - phase) % schedule) + schedule) % schedule);
    // Where the place is too near, it is reached in two steps, so that no gap is under half an interval or over one.
    return Math.round(after + (wait >= schedule / 2 ? wait : (wait + schedule) / 2));
  }

  /** One node-cron task per distinct expression. A slot that it drops, as in a pause, is found by its stored due time. */
  start(expressions: ReadonlySet<string>, wake: () => void): void {
    this.stop();
    this.#tasks = [...expressions].map((expression) =>
      cron.schedule(expression, wake, { timezone: this.timezone, logger: SILENT, unref: true }),
    );
  }

  stop(): void {
    for (const task of this.#tasks.splice(0)) void task.destroy();
  }
}
