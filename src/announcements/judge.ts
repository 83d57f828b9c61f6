import type { Name } from '../signals/look.js';
import { leadOf, statementsIn, type Statement } from './leads.js';
import { Finder, productWords } from './mentions.js';
import { nearMatches, withAliases } from './names.js';
import { Reader } from './reader.js';
import { rulingsOf, type Ruling, type Scene } from './rulings.js';
import type { Judgement, Lead, Passage } from './types.js';
import { doubted, verdictOf } from './verdicts.js';

export interface Options {
  names: readonly Name[];
  /** The name that "this endpoint" means on this page. */
  about?: string | undefined;
  now: number;
}

function groupBy<K, T>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}

function leadsOf(
  { reader }: Scene,
  statements: readonly Statement[],
  rulings: readonly Ruling[],
  { names, now }: Options,
): Lead[] {
  const placeOf = ({ passage }: { passage: Passage }): unknown =>
    passage.entry === undefined
      ? reader.topic(passage)
      : `${passage.entry}\n${passage.url ?? ''}\n${passage.headings[0] ?? ''}`;
  const provider = productWords([...new Set(names.map(({ id }) => id?.split('/')[0]))].join(' '));
  const rulingsAt = groupBy(rulings, placeOf);
  const leads = [...groupBy(statements, placeOf)].flatMap(([place, all]) => {
    const here = rulingsAt.get(place) ?? [];
    const findings = here.filter(({ effect, name }) => effect === 'ending' && name.id !== null);
    const found = new Set(findings.map(({ name }) => name));
    const announcing = new Set(all.map(({ passage }) => passage));
    const around = new Set(all.flatMap(({ passage }) => [...passage.leadIns, reader.topic(passage).title]));
    const near = here.filter(({ effect, name, passage }) => {
      if (found.has(name)) return false;
      if (effect === 'ending' || effect === 'part') return true;
      return effect === 'unclear'
        ? announcing.has(passage)
        : effect === 'none' && name.id !== null && around.has(passage.text);
    });
    // What a finding already tells is no lead, but a second announcement beside it is.
    const told = new Set(findings.flatMap(({ passage, by }) => [passage.text, by]));
    const days = new Set(findings.map(({ times }) => (times.sunset ?? times.deadline)?.time ?? null));
    const isNews = ({ passage, end }: Statement): boolean =>
      !told.has(passage.text) && passage.kind !== 'row' && end !== null && !days.has(end);
    if (findings.length > 0 && near.length === 0 && !all.some(isNews)) return [];
    return (
      leadOf(findings.length > 0 && near.length === 0 ? all.filter(isNews) : all, near.slice(0, 50), provider, now) ??
      []
    );
  });
  return [...groupBy(leads, ({ key }) => key).values()].flatMap(
    (same) => same.find(({ pressing }) => pressing) ?? same.slice(0, 1),
  );
}

/** What a document says of each name, and what else it announces. */
export function judge(passages: readonly Passage[], options: Options): Judgement {
  const names = withAliases(options.names, passages);
  const reader = new Reader(passages);
  const finder = new Finder(
    names,
    passages.map(({ text }) => text),
  );
  const about = names.find(
    ({ name, also, id }) => [name, ...also].includes(options.about ?? '') || id?.endsWith(`/${options.about ?? ''}`),
  );
  const scene = { reader, finder, about };

  const found = names.length === 0 ? [] : passages.flatMap((passage) => rulingsOf(scene, passage));
  const byName = new Map([...groupBy(found, ({ name }) => name)].map(([name, rulings]) => [name, doubted(rulings)]));
  const rulings = [...byName.values()].flat();
  const nearest = nearMatches(passages);
  const verdicts = names.flatMap((name) => {
    const own = byName.get(name) ?? [];
    const mentioned = own.length > 0 || name === about;
    return name.id === null
      ? []
      : { id: name.id, name: name.name, ...verdictOf(own), mentioned, nearest: mentioned ? null : nearest(name.name) };
  });

  const statements = passages.flatMap((passage) => statementsIn(scene, passage));
  const revivals = passages.filter(
    (passage) =>
      passage.kind !== 'code' && !passage.cells && reader.prose(passage).claims.some(({ revives }) => revives),
  );
  const topics = new Set(
    [
      ...statements.map(({ passage }) => passage),
      ...rulings.filter(({ effect }) => effect === 'ending').map(({ passage }) => passage),
      ...revivals,
    ].map((passage) => reader.topic(passage)),
  );
  return {
    verdicts,
    leads: leadsOf(scene, statements, rulings, options),
    announcing: passages.filter((passage) => topics.has(reader.topic(passage))),
  };
}
