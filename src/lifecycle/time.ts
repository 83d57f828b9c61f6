/** The one source of time, in Unix milliseconds. */
export type Clock = () => number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

export function iso(time: number): string;
export function iso(time: number | null): string | null;
export function iso(time: number | null): string | null {
  return time === null ? null : new Date(time).toISOString();
}

/** Reads a time zone's wall clock: the result's UTC fields are the local date and time. */
export function wallClock(timeZone: string): (time: number) => number {
  if (timeZone === 'UTC') return (time) => time;
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (time) => {
    const [, sign, hours = '0', minutes = '0'] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? [];
    return time + (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  };
}

/** When a wall clock shows `wall`: twice in the hour that autumn repeats, and an hour late for one that spring skips. */
export function instantsAt(wall: number, toWall: (time: number) => number): [number, ...number[]] {
  const [before, after] = [wall - (toWall(wall - DAY) - (wall - DAY)), wall - (toWall(wall + DAY) - (wall + DAY))];
  if (before === after || toWall(after) !== wall) return [before];
  return toWall(before) === wall ? [before, after] : [after];
}
