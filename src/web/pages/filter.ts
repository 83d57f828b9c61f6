import { STATES, type Overview } from '../../report/overview.js';
import { html, type Content, type Markup } from '../../wording/markup.js';

/** `page` turns the list of entries, and `concerns`, `leads` and `apis` their own. */
export type Filter = Partial<Record<'state' | 'api' | 'owner' | 'page' | 'concerns' | 'leads' | 'apis' | 'id', string>>;

const MOST_OPTIONS = 500;

export function address(filter: Filter): string {
  return `?${new URLSearchParams(Object.entries(filter).filter(([, value]) => value)).toString()}`;
}

function choice(label: string, name: keyof Filter, values: Iterable<string>, filter: Filter): Markup {
  const options = [...values];
  const chosen = filter[name] ?? '';
  if (options.length > MOST_OPTIONS) return html`<label>${label}<input name="${name}" value="${chosen}"></label>`;
  return html`<label>${label}<select name="${name}"><option value="">All</option>${options.map((value) => html`<option value="${value}"${value === chosen && html` selected`}>${value}</option>`)}</select></label>`;
}

export function filterForm({ probes }: Overview, filter: Filter): Markup {
  const sorted = (values: string[]): string[] => [...new Set(values)].sort();
  return html`<form action="./">${choice('State', 'state', STATES, filter)}${choice('API', 'api', sorted(probes.map(({ api }) => api)), filter)}
    ${choice('Owner', 'owner', sorted(probes.flatMap(({ owner }) => owner ?? [])), filter)}<button>Filter</button>
    ${isFiltered(filter) && html`<a class="beside" href="./">Show all</a>`}</form>`;
}

export function isFiltered({ state, api, owner }: Filter): boolean {
  return [state, api, owner].some(Boolean);
}

/** One page of a list, and the links to the others. */
export function paged<T>(
  all: readonly T[],
  size: number,
  filter: Filter,
  key: 'page' | 'concerns' | 'leads' | 'apis',
): { shown: T[]; turner: Content } {
  const pages = Math.max(1, Math.ceil(all.length / size));
  const number = Math.min(pages, Math.max(1, Math.floor(Number(filter[key])) || 1));
  const turn = (to: number, label: string): Content =>
    to >= 1 &&
    to <= pages &&
    html`<a href="${address({ ...filter, [key]: String(to) })}#${key === 'page' ? 'probes' : key}">${label}</a>`;
  return {
    shown: all.slice((number - 1) * size, number * size),
    turner:
      pages > 1 &&
      html`<div class="pages"><span class="muted">${all.length.toLocaleString('en')} in all, page ${number} of ${pages}</span>${turn(number - 1, 'Previous')}${turn(number + 1, 'Next')}</div>`,
  };
}
