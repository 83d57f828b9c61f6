import { createHash } from 'node:crypto';
import ical, { ICalCalendarMethod, ICalEventTransparency } from 'ical-generator';
import { firstOf } from '../wording/items.js';
import { wallClock } from '../lifecycle/time.js';
import type { Store } from '../store/store.js';
import { affected, ownersOf } from './describe.js';
import { concernsOf, type Overview } from './overview.js';

/** One all-day event per API and sunset date. Its id comes from the probe and not the date, so a moved date moves the event. */
export function calendarOf(store: Store, { probes, profile, dates }: Overview): string {
  const calendar = ical({
    name: `API sunsets${profile.team ? `: ${profile.team}` : ''}`,
    prodId: '//sunsetwatch//sunsets//EN',
    method: ICalCalendarMethod.PUBLISH,
  });
  const toWall = wallClock(profile.timezone);
  const salt = store.meta.get('calendarSalt') ?? '';
  const moves = new Map<number | null, number>();
  for (const { probe } of store.history.since(0, ['moved'])) moves.set(probe, (moves.get(probe) ?? 0) + 1);
  // An acknowledgement or a change of state must not split an event.
  const dated = concernsOf(probes, ({ findings }) =>
    findings.map((finding) => ({ ...finding, state: 'deprecated', ack: null })),
  );
  for (const { finding, probes: group } of dated) {
    if (finding.sunsetAt === null) continue;
    const key = group.reduce((least, probe) => Math.min(least, probe.key), Infinity);
    const [owners, link] = [ownersOf(group), finding.links[0]?.url];
    const description = [
      `Sunset: ${dates.exact(finding.sunsetAt)}`,
      owners && `Owner: ${owners}`,
      link && `Read on: ${link}`,
      ...firstOf(
        group.map(({ id }) => id),
        20,
      ),
    ];
    calendar.createEvent({
      id: `${createHash('sha256')
        .update(`${salt} ${key} ${finding.subject ?? ''}`)
        .digest('hex')
        .slice(0, 32)}@sunsetwatch`,
      sequence: moves.get(key) ?? 0,
      stamp: new Date(dates.now),
      start: new Date(toWall(finding.sunsetAt)),
      allDay: true,
      transparency: ICalEventTransparency.TRANSPARENT,
      summary: `API sunset: ${group[0].api}, ${affected(group, finding)}`,
      description: description.filter(Boolean).join('\n'),
      url: link ?? null,
    });
  }
  return `${calendar.toString()}\r\n`;
}
