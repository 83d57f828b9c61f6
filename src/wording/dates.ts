import { DAY, HOUR, MINUTE, wallClock } from '../lifecycle/time.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function span(length: number): string {
  if (length >= 36 * HOUR || length === DAY) return plural(Math.round(length / DAY), 'day');
  if (length >= 59.5 * MINUTE) return plural(Math.round(length / HOUR), 'hour');
  return length >= MINUTE ? plural(Math.round(length / MINUTE), 'minute') : 'under a minute';
}

/** Says times in the team's zone, as seen from one moment. */
export interface Dates {
  now: number;
  /** 30 Apr 2027 */
  day: (time: number) => string;
  /** 30 Apr 2027 02:00 */
  minute: (time: number) => string;
  /** 30 Apr 2027 02:00 Europe/Berlin */
  exact: (time: number) => string;
  /** in 131 days, or 3 days ago */
  relative: (time: number) => string;
}

export function datesFor(timezone: string, now: number): Dates {
  const toWall = wallClock(timezone);
  const day = (time: number): string => {
    const wall = new Date(toWall(time));
    return `${wall.getUTCDate()} ${MONTHS[wall.getUTCMonth()] ?? ''} ${wall.getUTCFullYear()}`;
  };
  const minute = (time: number): string => `${day(time)} ${new Date(toWall(time)).toISOString().slice(-13, -8)}`;
  return {
    now,
    day,
    minute,
    exact: (time) => `${minute(time)} ${timezone}`,
    relative: (time) =>
      time > now ? `in ${span(time - now)}` : now - time < MINUTE ? 'just now' : `${span(now - time)} ago`,
  };
}
