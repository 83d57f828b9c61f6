import { headerOf, MAX_WAIT } from './retry-after.js';
import type { Answer } from './types.js';

/** For a used-up limit that does not say when it resets. */
const DEFAULT_WAIT = 60_000;
const UNITS: Readonly<Record<string, number>> = { h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

/** Providers write a reset as epoch seconds or milliseconds, as seconds from now, as `6m30s` or as a date. */
function waitUntil(reset: string, now: number): number {
  if (/^\d+(?:\.\d+)?$/.test(reset)) {
    const count = Number(reset);
    if (count >= 1e12) return count - now;
    return count >= 1e9 ? count * 1000 - now : count * 1000;
  }
  if (/^(?:\d{1,9}(?:\.\d{1,9})?(?:ms|h|m|s)){1,4}$/.test(reset)) {
    const parts = [...reset.matchAll(/([\d.]+)([a-z]+)/g)];
    return parts.reduce((sum, [, count, unit = '']) => sum + Number(count) * (UNITS[unit] ?? 0), 0);
  }
  // Date.parse is safe only where there is a time of day with its zone.
  const time = /\d\d:\d\d:\d\d(?:\.\d{1,9})? ?(?:Z|GMT|UTC|[+-]\d\d)/.test(reset) ? Date.parse(reset) : NaN;
  return Number.isNaN(time) ? DEFAULT_WAIT : time - now;
}

/** The reset of each limit that has no calls left. */
function resetsOf(answer: Answer): string[] {
  return answer.headers.flatMap(([name, value]) => {
    if (!/rate-?limit/.test(name)) return [];
    if (name.includes('remaining') && /^0+(?:\.0+)?$/.test(value))
      return headerOf(answer, name.replace('remaining', 'reset')) ?? '';
    // The later IETF drafts put both in one header.
    return /\b(?:r|remaining)=0\b/.test(value) ? (/\b(?:t|reset)=(\d+)/.exec(value)?.[1] ?? '') : [];
  });
}

/** How long until a used-up rate limit resets, capped at a day. */
export function rateLimitWait(answer: Answer, now: number): number | null {
  const wait = Math.max(0, ...resetsOf(answer).map((reset) => waitUntil(reset, now)));
  return wait > 0 ? Math.min(wait, MAX_WAIT) : null;
}
