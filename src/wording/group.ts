import type { FindingAlert } from '../lifecycle/escalate.js';
import { DAY } from '../lifecycle/time.js';
import { compareFindings } from '../lifecycle/view.js';
import { isOwn, type Alert } from './types.js';

function keyOf(alert: Alert): string {
  if (isOwn(alert)) return alert.title;
  const { kind, moved, probe, finding } = alert;
  // Dates on one day are one notice, stamped at slightly different times.
  const day = finding.sunsetAt === null ? null : Math.floor(finding.sunsetAt / DAY);
  return JSON.stringify([
    probe.api,
    kind,
    finding.state,
    finding.subject,
    day,
    finding.cause,
    finding.maybeTypo,
    finding.reason,
    moved,
  ]);
}

function isOpen({ kind }: FindingAlert): boolean {
  return kind === 'step' || kind === 'moved' || kind === 'vanished' || kind === 'unlisted';
}

function compare(a: Alert, b: Alert): number {
  const band = (alert: Alert): number => (isOwn(alert) ? (alert.kind === 'trouble' ? 1 : 3) : isOpen(alert) ? 0 : 2);
  return (
    band(a) - band(b) ||
    (isOwn(a) || isOwn(b)
      ? 0
      : compareFindings(a.finding, b.finding) || Number(a.probe.id > b.probe.id) - Number(a.probe.id < b.probe.id))
  );
}

/** Things whose alerts say the same about one API, most urgent first. Each group is one item of a message. */
export function groupAlerts<T>(things: readonly T[], alertOf: (thing: T) => Alert): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const thing of things) {
    const key = keyOf(alertOf(thing));
    const group = groups.get(key);
    if (group) group.push(thing);
    else groups.set(key, [thing]);
  }
  return [...groups.values()].sort(([a], [b]) => compare(alertOf(a), alertOf(b)));
}
