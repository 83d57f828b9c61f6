import { nearest } from '../signals/nearest.js';
import { EMPTY_READING } from '../signals/notices.js';
import type { Reading } from '../signals/types.js';
import type { JsonObject } from '../signals/values.js';
import { listOperations, METHODS, parseOpenApi, serversOf, type Listed } from './openapi-document.js';
import { noticesOn } from './openapi-notices.js';
import { DescriptionError, ELSEWHERE, type Described, type Operation } from './types.js';

export interface Selector {
  operation: string;
  parameters: readonly string[];
}

/** Parameter names and a trailing slash do not matter. */
function shapeOf(path: string): string {
  return path.replace(/\{[^{}]*\}|(?<=\/):\w+/g, '{}').replace(/(?<=.)\/$/, '');
}

/** `*` stands for any run of characters. */
function fits(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : Infinity;
  for (const part of rest) at = text.includes(part, at) ? text.indexOf(part, at) + part.length : Infinity;
  return at <= text.length - last.length && text.endsWith(last);
}

interface Search {
  /** Null for an operationId. */
  target: { method: string; path: string } | null;
  isPattern: boolean;
  matches: Listed[];
}

function search(text: string, listed: readonly Listed[], bases: readonly string[]): Search {
  if (/^(?:all|\*)$/i.test(text)) return { target: null, isPattern: true, matches: [...listed] };
  const [, verb = '*', path] = /^(?:([a-z]+|\*) )?([/*].*)$/i.exec(text) ?? [];
  if (path === undefined || !(verb === '*' || METHODS.includes(verb.toLowerCase()))) {
    return {
      target: null,
      isPattern: text.includes('*'),
      matches: listed.filter(
        ({ operation: { operationId } }) => typeof operationId === 'string' && fits(text, operationId),
      ),
    };
  }
  const [method, shape] = [verb.toUpperCase(), shapeOf(path)];
  // The team may have written the path with or without the server's own.
  const under = (base: string): Listed[] =>
    listed.filter((each) => fits(method, each.method) && fits(shape, shapeOf(base + each.path)));
  const matches = ['', ...bases].map(under).find((found) => found.length > 0) ?? [];
  return { target: { method, path }, isPattern: method === '*' || path.includes('*'), matches };
}

/** A pattern may well match operations without a parameter, but a named operation without it is a typo or a removal. */
function readingOf(document: JsonObject, listed: Listed, parameters: readonly string[], isNamed: boolean): Reading {
  const { notices, unknown, known } = noticesOn(document, listed, parameters);
  const [name] = unknown;
  if (name === undefined || !isNamed) return { ...EMPTY_READING, notices };
  const guess = nearest(name, known);
  const reason = `the description lists no parameter "${name}" for it${guess ? `; the nearest is "${guess}"` : ''}`;
  return { ...EMPTY_READING, notices, blind: { kind: 'other', indirect: true, reason } };
}

function absent(text: string, { target }: Search, listed: readonly Listed[], unread: readonly string[]): Reading {
  const isHidden =
    target && !target.path.includes('*')
      ? unread.some((path) => shapeOf(target.path).endsWith(shapeOf(path)))
      : unread.length > 0;
  if (isHidden) return { ...EMPTY_READING, blind: ELSEWHERE };
  const names = listed.flatMap(({ method, path, operation: { operationId } }) =>
    target ? `${method} ${path}` : typeof operationId === 'string' ? operationId : [],
  );
  const guess = nearest(text, names);
  return {
    ...EMPTY_READING,
    blind: {
      kind: 'missing',
      reason: `${text} is not in the API description${guess ? `; the nearest is ${guess}` : ''}`,
    },
  };
}

/** What an OpenAPI 3 or Swagger 2 description says of the operations that a team uses. */
export function readOpenApi(text: string, selectors: readonly Selector[]): Described {
  const document = parseOpenApi(text);
  const { listed, unread } = listOperations(document);
  if (listed.length === 0) throw new DescriptionError(unread.length > 0 ? ELSEWHERE.reason : 'it lists no operations');
  const bases = serversOf(document)
    .map((server) => server.replace(/^(?:\w+:)?\/\/[^/]*/, '').replace(/\/$/, ''))
    .filter(Boolean);
  const searches = selectors.map((selector) => ({ ...selector, ...search(selector.operation, listed, bases) }));
  const found = new Map<Listed, Omit<Operation, 'reading'> & { parameters: string[] }>();
  const missing = new Map<string, Operation>();
  // Named operations go first, so that one that a pattern matches as well counts as named.
  for (const each of searches.toSorted((a, b) => Number(a.isPattern) - Number(b.isPattern))) {
    const { operation: typed, target, isPattern, matches, parameters } = each;
    const name = target ? `${target.method} ${target.path}` : typed;
    const identity = target ? `${target.method} ${shapeOf(target.path)}` : `id ${typed}`;
    if (matches.length === 0)
      missing.set(name, {
        name,
        identity,
        pattern: isPattern ? typed : null,
        reading: absent(name, each, listed, unread),
      });
    const chosen = isPattern
      ? matches
      : [matches.find(({ path }) => path === target?.path) ?? matches[0]].filter((match) => match !== undefined);
    for (const match of chosen) {
      const own = `${match.method} ${match.path}`;
      const naming = isPattern
        ? { name: own, identity: `${match.method} ${shapeOf(match.path)}`, pattern: typed }
        : { name: target ? name : own, identity, pattern: null };
      const entry = found.get(match) ?? { ...naming, parameters: [] };
      found.set(match, { ...entry, parameters: [...new Set([...entry.parameters, ...parameters])] });
    }
  }
  const present = [...found].map(([match, { parameters, ...entry }]) => ({
    ...entry,
    reading: readingOf(document, match, parameters, entry.pattern === null),
  }));
  return { operations: [...present, ...missing.values()], complete: unread.length === 0 };
}
