import cron from 'node-cron';
import { SECOND } from '../lifecycle/time.js';
import { InputError } from './problems.js';
import { parseDuration } from './units.js';

/** An interval in milliseconds, or a cron expression. */
export type Schedule = number | string;

export function parseCron(text: string): string {
  const expression = text.trim().replace(/\s+/g, ' ');
  const [error] = cron.validateDetailed(expression).errors;
  if (error) throw new InputError(`"${text}" is not a cron expression: ${error.message}`);
  const [second = '', minute = '', hour = '', day = '*', , weekday = '*'] = `0 ${expression}`.split(' ').slice(-6);
  // Cron would read a step of 90 minutes as hourly.
  const step = (field: string): number => Number(/\/(\d+)/.exec(field)?.[1] ?? 0);
  if (step(second) > 60 || step(minute) > 60 || step(hour) > 24) {
    throw new InputError(`"${text}" has a step that is longer than its field: write an interval, such as 90m`);
  }
  if (!/^[*?]$/.test(day) && !/^[*?]$/.test(weekday)) {
    throw new InputError(
      `"${text}" names both a day of the month and a weekday, which cron programs read differently: keep one`,
    );
  }
  return expression;
}

export function parseSchedule(text: string): Schedule {
  const isCron = /^@(?!every)|\*/.test(text.trim()) || text.trim().split(/\s+/).length >= 5;
  if (isCron) return parseCron(text);
  const interval = parseDuration(text);
  if (interval < SECOND) throw new InputError(`"${text}" is under the shortest interval, 1s`);
  return interval;
}
