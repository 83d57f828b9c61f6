import type { Concern, Member } from '../lifecycle/concern.js';
import type { Standing } from '../lifecycle/plan.js';
import { endpointNotice, standingFindings } from '../lifecycle/state.js';
import type { StoredProbe } from './probes.js';
import type { Store } from './store.js';

/** A concern with those of its entries for which it still speaks. */
export function standingOf(store: Store, concern: Concern, entries: readonly StoredProbe[], now: number): Standing {
  const members = entries.flatMap(({ key, info, state }): Member[] => {
    const finding = standingFindings(state, now).find((each) => each.concern === concern.key);
    return finding ? [{ key, info, state, finding }] : [];
  });
  const [first] = members;
  const notice = first?.finding.kind === 'gone' ? endpointNotice(first.state) : undefined;
  return { concern, members, earlier: store.concerns.get(notice?.concern)?.told ?? [] };
}
