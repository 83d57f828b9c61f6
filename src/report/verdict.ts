import { plural } from '../wording/dates.js';
import type { Tone } from '../wording/phrases.js';
import { DAY } from '../lifecycle/time.js';
import type { Overview } from './overview.js';

const SOON = 30 * DAY;

/** The state of things in one line. */
export function verdictOf({ probes, counts, dates, channels, troubles }: Overview): { verdict: string; tone: Tone } {
  const next = probes.flatMap(({ api, findings }) =>
    findings.flatMap(({ state, sunsetAt }) =>
      state !== 'gone' && sunsetAt !== null && sunsetAt > dates.now ? [{ api, sunsetAt }] : [],
    ),
  );
  const [first] = next.sort((a, b) => a.sunsetAt - b.sunsetAt);
  const deprecated = counts.deprecated + counts.announced;
  const faults = Math.max(troubles.length, channels.filter(({ failingSince }) => failingSince !== null).length);
  const parts: [number, Tone, string][] = [
    [counts.gone, 'gone', `${counts.gone} gone`],
    [counts.overdue, 'overdue', `${counts.overdue} overdue`],
    [deprecated, 'deprecated', `${deprecated} deprecated`],
    [counts.blind + counts.unknown, 'blind', `${counts.blind + counts.unknown} could not be checked`],
  ];
  const present = parts.filter(([count]) => count > 0);
  if (probes.length === 0) return { verdict: 'Nothing is being watched', tone: 'trouble' };
  if (present.length === 0) {
    const healthy = `${plural(probes.length, 'endpoint')} healthy`;
    return faults > 0
      ? { verdict: `${healthy}, but sunsetwatch needs attention`, tone: 'trouble' }
      : { verdict: `All clear: ${healthy}`, tone: 'good' };
  }
  const isPressing = counts.gone + counts.overdue > 0 || (first !== undefined && first.sunsetAt - dates.now <= SOON);
  const summary = `${present.map(([, , text]) => text).join(', ')}${first ? `; next sunset is ${first.api} ${dates.relative(first.sunsetAt)}` : ''}`;
  return { verdict: `${isPressing ? 'Action needed: ' : ''}${summary}`, tone: present[0]?.[1] ?? 'good' };
}
