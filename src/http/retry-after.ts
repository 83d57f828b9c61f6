import type { Answer } from './types.js';

export const MAX_WAIT = 24 * 60 * 60 * 1000;

export function headerOf({ headers }: Pick<Answer, 'headers'>, wanted: string): string | undefined {
  return headers.find(([name]) => name === wanted)?.[1];
}

/** How long an answer asks us to wait (RFC 9110 section 10.2.3), capped at a day. */
export function retryAfter(answer: Answer, now: number): number | null {
  const value = headerOf(answer, 'retry-after') ?? '';
  let wait = NaN;
  if (/^\d+(?:\.\d+)?$/.test(value)) wait = Number(value) * 1000;
  // Date.parse is safe here only because the shape is checked and the zone is explicit.
  else if (/^[a-z]{3,9},? .{6,12} \d\d:\d\d:\d\d (?:GMT|UTC|\d{4})$/i.test(value))
    wait = Date.parse(/\d$/.test(value) ? `${value} GMT` : value) - now;
  return wait > 0 ? Math.min(wait, MAX_WAIT) : null;
}
