import { plural, type Dates } from '../../wording/dates.js';
import { predicateOf } from '../../wording/headline.js';
import { html, type Content, type Markup } from '../../wording/markup.js';
import { capitalised, deadlineText, probePath, targetOf } from '../../wording/phrases.js';
import { affected } from '../../report/describe.js';
import { concernsOf, isIn, STATES, type Concern, type Overview, type Watched } from '../../report/overview.js';
import { verdictOf } from '../../report/verdict.js';
import { badge, banners, gapBanners, page, table } from './layout.js';
import { timeline } from './timeline.js';

export type Filter = Partial<Record<'state' | 'api' | 'owner' | 'page', string>>;

const PAGE_SIZE = 100;
const MOST_OPTIONS = 500;

const EXAMPLE = `apis:
  - name: billing
    baseUrl: https://api.billing.example/v1
    probes:
      - path: /invoices?limit=1`;

function address(filter: Filter): string {
  return `?${new URLSearchParams(Object.entries(filter).filter(([, value]) => value)).toString()}`;
}

function heading(overview: Overview, concerns: readonly Concern[]): Markup {
  const { counts, dates, probes } = overview;
  const next = concerns.find(({ finding }) => finding.state !== 'gone' && (finding.sunsetAt ?? 0) > dates.now);
  const watching = `Watching ${plural(probes.length, 'endpoint')} in ${plural(new Set(probes.map(({ api }) => api)).size, 'API')}.`;
  if (!next) return html`<div><h1>${verdictOf(overview).verdict}</h1><p class="muted">${watching}</p></div>`;
  const { finding, probes: group } = next;
  const past = [counts.gone > 0 && `${counts.gone} already gone`, counts.overdue > 0 && `${counts.overdue} overdue`]
    .filter(Boolean)
    .join(' and ');
  return html`<div><h1>Next sunset: ${group[0].api}, ${dates.relative(finding.sunsetAt ?? 0)}</h1>
    <p class="muted">${capitalised(affected(group, finding))} ${predicateOf({ kind: 'step', finding }, group.length, dates).replace(/ \(.*\)$/, '')}. ${past && html`<b>${past}.</b> `}${watching}</p></div>`;
}

function tiles({ counts }: Overview, filter: Filter): Markup {
  const shown = STATES.filter((state) => state !== 'unknown' || counts.unknown > 0);
  return html`<nav class="tiles" aria-label="Probes by state">${shown.map((state) => {
    const isChosen = filter.state === state;
    return html`<a class="tile ${state}${counts[state] === 0 && ' zero'}" href="${isChosen ? './' : address({ state })}"${isChosen && html` aria-current="true"`}><b>${counts[state].toLocaleString('en')}</b> ${capitalised(state)}</a>`;
  })}</nav>`;
}

function choice(label: string, name: keyof Filter, values: Iterable<string>, filter: Filter): Markup {
  const options = [...values];
  const chosen = filter[name] ?? '';
  if (options.length > MOST_OPTIONS) return html`<label>${label}<input name="${name}" value="${chosen}"></label>`;
  return html`<label>${label}<select name="${name}"><option value="">All</option>${options.map((value) => html`<option value="${value}"${value === chosen && html` selected`}>${value}</option>`)}</select></label>`;
}

function row(probe: Watched, dates: Dates): Markup {
  const [finding] = probe.findings;
  const { date, left } = finding ? deadlineText(finding, dates) : { date: '', left: '' };
  const ack = (finding ?? probe.blind)?.ack;
  const notes = [
    finding?.subject && `Only the ${finding.subject}`,
    probe.blind?.reason,
    ack && `Acknowledged until ${dates.day(ack.until)}`,
  ];
  return html`<tr><td class="tight">${(finding ?? !probe.blind) && badge(probe.state)} ${probe.blind && badge('blind')}</td>
    <td class="wide"><a href="${probePath(probe.id)}">${probe.id}</a><small>${[targetOf(probe), ...notes].filter(Boolean).join(' · ')}</small></td>
    <td class="tight">${date}${left && html`<small>${left}</small>`}</td>
    <td data-label="Owner">${probe.owner}</td>
    <td class="tight muted" data-label="Last look">${probe.lastLookAt === null ? 'not yet' : dates.relative(Math.min(probe.lastLookAt, dates.now))}</td></tr>`;
}

function listing({ probes: all, dates }: Overview, probes: readonly Watched[], filter: Filter): Markup {
  const pages = Math.max(1, Math.ceil(probes.length / PAGE_SIZE));
  const number = Math.min(pages, Math.max(1, Math.floor(Number(filter.page)) || 1));
  const turn = (to: number, label: string): Content =>
    to >= 1 && to <= pages && html`<a href="${address({ ...filter, page: String(to) })}#probes">${label}</a>`;
  const rows = probes.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE).map((probe) => row(probe, dates));
  const sorted = (values: string[]): string[] => [...new Set(values)].sort();
  return html`<section class="card" id="probes"><h2>Probes</h2>
    <form action="./#probes">${choice('State', 'state', STATES, filter)}${choice('API', 'api', sorted(all.map(({ api }) => api)), filter)}
    ${choice('Owner', 'owner', sorted(all.flatMap(({ owner }) => owner ?? [])), filter)}<button>Filter</button></form>
    ${rows.length > 0 && table(['State', 'Probe', 'Sunset', 'Owner', 'Last look'], rows)}
    <div class="pages"><span class="muted">${rows.length === 0 ? 'No probe matches this filter.' : plural(probes.length, 'probe')}${pages > 1 && `, page ${number} of ${pages}`}</span>
    ${probes.length < all.length && html`<a href="./">Show all</a>`}${turn(number - 1, 'Previous')}${turn(number + 1, 'Next')}</div></section>`;
}

function emptyState(): Markup {
  return html`<section class="card"><h1>Nothing to watch yet</h1>
    <p>Save a file like this as <code>probes/billing.yaml</code>. It is picked up within seconds, with no restart.</p>
    <pre><code>${EXAMPLE}</code></pre>
    <p>Or let <code>sunsetwatch import FILE</code> write one from an OpenAPI description, a HAR file, a curl command or a list of URLs.</p></section>`;
}

export function overviewPage(overview: Overview, filter: Filter): string {
  if (overview.probes.length === 0)
    return page(overview, 'Overview', [banners(overview), emptyState(), gapBanners(overview)]);
  const state = STATES.find((each) => each === filter.state);
  const probes = overview.probes.filter(
    (probe) =>
      (!state || isIn(probe, state)) &&
      (!filter.api || probe.api === filter.api) &&
      (!filter.owner || probe.owner === filter.owner),
  );
  const concerns = concernsOf(overview.probes);
  return page(overview, 'Overview', [
    heading(overview, concerns),
    banners(overview),
    tiles(overview, filter),
    timeline(probes.length === overview.probes.length ? concerns : concernsOf(probes), overview.dates),
    gapBanners(overview),
    listing(overview, probes, filter),
  ]);
}
