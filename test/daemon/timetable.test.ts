import { expect, test } from 'vitest';
import { Timetable } from '../../src/daemon/timetable.js';
import { HOUR, MINUTE } from '../../src/lifecycle/time.js';

function slots(schedule, timezone, from, count, api = '') {
  const timetable = new Timetable(timezone);
  let time = Date.parse(from);
  return Array.from({ length: count }, () => (time = timetable.next(schedule, api, time)));
}
const shown = (times) => times.map((time) => new Date(time).toISOString().slice(5, 16));
const gaps = (times) => times.slice(1).map((time, index) => time - times[index]);

test('a weekly slot keeps its local time through both changes', () => {
  expect(shown(slots('0 9 * * MON', 'Europe/Berlin', '2027-03-20T00:00Z', 2))).toEqual(['03-22T08:00', '03-29T07:00']);
  expect(shown(slots('0 9 * * MON', 'America/New_York', '2027-10-30T00:00Z', 2))).toEqual([
    '11-01T13:00',
    '11-08T14:00',
  ]);
});

test('a slot in the hour that spring skips runs an hour later, and one in the hour that autumn repeats runs once', () => {
  expect(shown(slots('30 2 * * *', 'Europe/Berlin', '2027-03-27T00:00Z', 3))).toEqual([
    '03-27T01:30',
    '03-28T01:30',
    '03-29T00:30',
  ]);
  expect(shown(slots('30 2 * * *', 'Europe/Berlin', '2027-10-30T12:00Z', 2))).toEqual(['10-31T00:30', '11-01T01:30']);
});

test.each([
  ['Europe/Berlin', '2027-03-27T20:00Z'],
  ['Europe/Berlin', '2027-10-30T20:00Z'],
  ['America/New_York', '2027-11-07T01:00Z'],
  ['America/Santiago', '2027-04-03T22:00Z'],
])('a quarter-hourly slot has no gap in %s from %s', (zone, from) => {
  expect(new Set(gaps(slots('*/15 * * * *', zone, from, 40)))).toEqual(new Set([15 * MINUTE]));
});

test('rare slots are found', () => {
  expect(shown(slots('0 0 L * *', 'UTC', '2027-02-01T00:00Z', 2))).toEqual(['02-28T00:00', '03-31T00:00']);
  expect(slots('0 0 29 2 *', 'UTC', '2028-03-01T00:00Z', 1)).toEqual([Date.UTC(2032, 1, 29)]);
});

test('APIs are spread over an interval, and no gap is longer than it or under half of it', () => {
  const start = '2027-01-04T00:00Z';
  const runs = Array.from({ length: 60 }, (_, index) => [
    Date.parse(start),
    ...slots(HOUR, 'UTC', start, 4, `api${index}`),
  ]);
  expect(runs.flatMap(gaps).filter((gap) => gap > HOUR || gap < HOUR / 2)).toEqual([]);
  expect(new Set(runs.map((times) => gaps(times).at(-1)))).toEqual(new Set([HOUR]));
  expect(new Set(runs.map((times) => Math.floor((times.at(-1) % HOUR) / (10 * MINUTE)))).size).toBe(6);
});
