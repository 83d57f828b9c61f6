import { apisOf } from '../../report/apis.js';
import { affected } from '../../report/describe.js';
import { isIn, narrowed, STATES, type Overview } from '../../report/overview.js';
import { nextSunset, verdictOf } from '../../report/verdict.js';
import { sunsetOf } from '../../wording/dates.js';
import { predicateOf } from '../../wording/headline.js';
import { html, type Markup } from '../../wording/markup.js';
import { capitalised, countOf, countOfApis } from '../../wording/phrases.js';
import { entriesCard } from './entries.js';
import { address, filterForm, isFiltered, type Filter } from './filter.js';
import { banners, gapBanners, page } from './layout.js';
import { apisCard, dismissedCard, leadsCard } from './lists.js';
import { concernsCard } from './timeline.js';

const EXAMPLE = `apis:
  - name: billing
    baseUrl: https://api.billing.example/v1
    probes:
      - path: /invoices?limit=1
    announcements:
      - https://docs.billing.example/changelog`;

function heading(overview: Overview, filter: Filter): Markup {
  const { counts, dates, probes } = overview;
  if (probes.length === 0) return html`<div><h1>Nothing matches this filter</h1></div>`;
  const next = nextSunset(overview);
  const watching = `${isFiltered(filter) ? 'Showing' : 'Watching'} ${countOf(probes)} in ${countOfApis(probes)}.`;
  if (!next) return html`<div><h1>${verdictOf(overview).verdict}</h1><p class="muted">${watching}</p></div>`;

  const { concern, finding, probes: group } = next;
  const past = [counts.gone > 0 && `${counts.gone} already gone`, counts.overdue > 0 && `${counts.overdue} overdue`]
    .filter(Boolean)
    .join(' and ');
  const predicate = predicateOf({ kind: 'step', finding }, group.length, dates).replace(/ \(.*\)$/, '');
  return html`<div><h1>Next sunset: ${concern.api}, ${sunsetOf(finding, dates)?.relative}</h1>
    <p class="muted">${finding.subject !== null && 'The '}${affected(group, finding)} ${predicate}. ${past && html`<b>${past}.</b> `}${watching}</p></div>`;
}

function tiles({ counts }: Overview, { state: chosen, api, owner }: Filter): Markup {
  const shown = STATES.filter((state) => state !== 'unknown' || counts.unknown > 0);
  return html`<nav class="tiles" aria-label="Entries by state">${shown.map((state) => {
    const href = address({ state: state === chosen ? '' : state, api, owner });
    return html`<a class="tile ${state}${counts[state] === 0 && ' zero'}" href="${href}"${state === chosen && html` aria-current="true"`}><b>${counts[state].toLocaleString('en')}</b> ${capitalised(state)}</a>`;
  })}</nav>`;
}

function emptyState(): Markup {
  return html`<section class="card"><h1>Nothing to watch yet</h1>
    <p>Save a file like this as <code>probes/billing.yaml</code>. It is picked up within seconds, with no restart.</p>
    <pre><code>${EXAMPLE}</code></pre>
    <p>Or let <code>sunsetwatch import FILE</code> write one from an OpenAPI description, a HAR file, a curl command or a list of URLs.</p></section>`;
}

export function overviewPage(all: Overview, filter: Filter): string {
  if (all.probes.length === 0 && all.leads.length === 0)
    return page(all, 'Overview', [banners(all), emptyState(), gapBanners(all)]);

  const { api, owner } = filter;
  const state = STATES.find((each) => each === filter.state);
  const owned = new Set(all.probes.flatMap((probe) => (probe.owner === owner ? probe.api : [])));
  // The tiles choose the state, so they count without it.
  const scope = [api, owner].some(Boolean)
    ? narrowed(
        all,
        (probe) => (!api || probe.api === api) && (!owner || probe.owner === owner),
        (lead) => (!api || lead.api === api) && (!owner || owned.has(lead.api)),
      )
    : all;
  const shown = state
    ? narrowed(
        scope,
        (probe) => isIn(probe, state),
        () => false,
      )
    : scope;
  return page(all, 'Overview', [
    heading(shown, filter),
    banners(all),
    tiles(scope, filter),
    filterForm(all, filter),
    concernsCard(shown, filter),
    leadsCard(shown, filter),
    apisCard(apisOf(shown), filter),
    (isFiltered(filter) || filter.page !== undefined) && entriesCard(shown.probes, filter, all.dates),
    dismissedCard(shown),
    gapBanners(all),
  ]);
}
