import { groupBy } from '../lifecycle/group-by.js';
import type { Coverage } from '../store/meta.js';
import { countStates, type Overview, type Watched } from './overview.js';

export interface ApiView extends Coverage {
  probes: Watched[];
  counts: Overview['counts'];
  remarks: string[];
}

/** The APIs that have entries, the one with the most urgent first. */
export function apisOf({ probes, coverage, sourceRemarks }: Overview): ApiView[] {
  const byApi = groupBy(probes, ({ api }) => api);
  const known = new Map(coverage.map((each) => [each.name, each]));
  return [...byApi].map(([name, own]) => ({
    ...(known.get(name) ?? { name, through: [], suggested: [] }),
    probes: own,
    counts: countStates(own),
    remarks: sourceRemarks.get(name) ?? [],
  }));
}
