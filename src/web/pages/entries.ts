import type { Watched } from '../../report/overview.js';
import type { Dates } from '../../wording/dates.js';
import { html, type Markup } from '../../wording/markup.js';
import { deadlineText, probePath, targetOf } from '../../wording/phrases.js';
import { paged, type Filter } from './filter.js';
import { badge, table } from './layout.js';

const PAGE_SIZE = 50;

function row(probe: Watched, dates: Dates): Markup {
  const [finding] = probe.findings;
  const { date, left } = finding ? deadlineText(finding, dates) : { date: '', left: '' };
  const ack = (finding ?? probe.blind)?.ack;
  const notes = [
    finding?.subject && `Only the ${finding.subject}`,
    probe.blind?.reason,
    (finding ?? probe.blind)?.dismissed && 'Dismissed',
    ack && `Acknowledged until ${dates.day(ack.until)}`,
  ];
  return html`<tr><td class="tight">${(finding ?? !probe.blind) && badge(probe.state)} ${probe.blind && badge('blind')}</td>
    <td class="wide"><a href="${probePath(probe.id)}">${probe.id}</a><small>${[probe.id.endsWith(`/${targetOf(probe)}`) ? '' : targetOf(probe), ...notes].filter(Boolean).join(' · ')}</small></td>
    <td class="tight">${date}${left && html`<small>${left}</small>`}</td>
    <td data-label="Owner">${probe.owner}</td>
    <td class="tight muted" data-label="Last look">${probe.lastLookAt === null ? 'not yet' : dates.relative(Math.min(probe.lastLookAt, dates.now))}</td></tr>`;
}

export function entriesCard(probes: readonly Watched[], filter: Filter, dates: Dates): Markup {
  const { shown, turner } = paged(probes, PAGE_SIZE, filter, 'page');
  const rows = shown.map((probe) => row(probe, dates));
  return html`<section class="card" id="probes"><h2>Entries</h2>
    ${rows.length > 0 ? table(['State', 'Entry', 'Sunset', 'Owner', 'Last look'], rows) : html`<p class="muted">No entry matches this filter.</p>`}${turner}</section>`;
}
