import { plural, type Dates } from '../wording/dates.js';
import { ackLine, deadlineText, distinctLinks, remarksOn } from '../wording/phrases.js';
import type { FindingView, ProbeView } from '../lifecycle/view.js';
import { countStates, STATES } from '../report/overview.js';
import { table, type Cell } from './terminal.js';

function notesOn({ findings, blind }: ProbeView, dates: Dates): string[] {
  const [first, ...others] = findings;
  const also = (finding: FindingView): string =>
    `Also ${finding.state}: ${finding.subject ?? 'the endpoint itself'}, ${deadlineText(finding, dates).date}`;
  const ack = (first ?? blind)?.ack;
  return [
    ...(first ? remarksOn(first, dates) : []),
    ...others.map(also),
    ...(blind?.reason ? [first ? `Blind: ${blind.reason}` : blind.reason] : []),
    ...distinctLinks(findings.flatMap(({ links }) => links))
      .slice(0, 1)
      .map(({ url }) => url),
    ...(ack ? [ackLine(ack, dates)] : []),
  ];
}

/** The table that `check` and `status` share, and a line that sums it up. */
export function probeTable(
  probes: readonly ProbeView[],
  dates: Dates,
  more: (probe: ProbeView) => string[] = () => [],
): string {
  const rows = probes.map((probe) => {
    const [finding] = probe.findings;
    const state = probe.blind && !finding ? 'blind' : probe.state;
    // One look cannot say since when something has been gone.
    const isFresh = finding?.state === 'gone' && dates.now - finding.since < 60_000;
    const { date, left } = finding && !isFresh ? deadlineText(finding, dates) : { date: '', left: '' };
    const cells: Cell[] = [[state, state], probe.id, date, left, probe.owner ?? ''];
    return { cells, below: [...notesOn(probe, dates), ...more(probe)] };
  });
  const counts = countStates(probes);
  const summary = STATES.filter((state) => counts[state] > 0).map(
    (state) => `${counts[state].toLocaleString('en')} ${state}`,
  );
  return `${table(['STATE', 'PROBE', 'SUNSET', 'WHEN', 'OWNER'], rows)}\n\n${plural(probes.length, 'probe')}: ${summary.join(', ')}`;
}
