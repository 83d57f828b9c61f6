// What a document itself shows about the team's names: other spellings, and near misses.
import type { Name } from '../signals/look.js';
import { nearest } from '../signals/nearest.js';
import { wordsOf } from '../signals/values.js';
import { keyOf } from './mentions.js';
import { routeOf, routesIn } from './paths.js';
import type { Passage } from './types.js';

const ID_COLUMN = /^(?:model|api) (?:id|identifier|code)$/;
const NAME_COLUMN = /^(?:model|model name|display name|name)$/;
const IDENTIFIER = /`([^` ]{2,80})`|(?<![\w./-])([a-z][a-z\d]{0,30}(?:[-_.:/][a-z\d]{1,30}){1,10})/gi;
/** Edit distance is slow, so it is worked out only for the few candidates that start most alike. */
const MAX_CANDIDATES = 6;

/** A table that gives both an id and a display name teaches the name that another table may use alone. */
export function withAliases(names: readonly Name[], passages: readonly Passage[]): Name[] {
  const idsOf = new Map<string, Set<string>>();
  for (const { cells = [] } of passages) {
    const id = cells.find(({ column }) => /id|code/i.test(column) && ID_COLUMN.test(wordsOf(column)))?.text;
    const shown = id && cells.find(({ column }) => NAME_COLUMN.test(wordsOf(column)))?.text;
    if (id && shown) idsOf.set(shown, (idsOf.get(shown) ?? new Set<string>()).add(keyOf(id)));
  }
  const aliases = new Map(
    [...idsOf].flatMap(([shown, ids]) => (ids.size === 1 ? [[[...ids].join(), shown] as const] : [])),
  );
  return names.map((name) => {
    const alias = aliases.get(keyOf(name.name));
    return alias === undefined ? name : { ...name, also: [...name.also, alias] };
  });
}

function candidatesIn(passages: readonly Passage[]): { key: string; text: string }[] {
  const found = new Set<string>();
  for (const { text, cells, kind } of passages) {
    for (const { start, end } of routesIn(text)) found.add(text.slice(start, end).replaceAll('`', ''));
    for (const [, code, word] of text.matchAll(IDENTIFIER)) found.add(code ?? word ?? '');
    for (const short of cells ?? (kind === 'heading' ? [{ text }] : []))
      if (short.text.length < 60) found.add(short.text.replaceAll('`', ''));
  }
  const keyed = [...found].flatMap((text) =>
    [...new Set([sortKey(text), sortKey(text.replace(/^[\w-]+[/.](?=[a-z])/i, ''))])].map((key) => ({ key, text })),
  );
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
}

const sortKey = (text: string): string => keyOf(routeOf(text)?.segments.join('/') ?? text);

/** Finds what a document has in place of a name that it does not mention. */
export function nearMatches(passages: readonly Passage[]): (name: string) => string | null {
  let sorted: { key: string; text: string }[] | undefined;
  return (name) => {
    sorted ??= candidatesIn(passages);
    const key = sortKey(name);
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.key ?? '') < key) low = middle + 1;
      else high = middle;
    }
    const around = sorted.slice(Math.max(0, low - MAX_CANDIDATES), low + MAX_CANDIDATES);
    const alike = around.filter(
      (each) => each.key.slice(0, 2) === key.slice(0, 2) && Math.abs(each.key.length - key.length) <= 10,
    );
    const best = nearest(
      key,
      alike.map((each) => each.key),
    );
    return alike.find((each) => each.key === best)?.text ?? null;
  };
}
