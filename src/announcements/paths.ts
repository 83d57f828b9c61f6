import type { Span } from './sentences.js';
import { METHODS } from './words.js';

export interface Route {
  /** None where any method is meant. */
  methods: string[];
  segments: string[];
}

const METHOD = `(?:${METHODS.join('|')})`;
const SEGMENT = String.raw`(?:[\w.~@:*$%+-]|\{\{?[\w.: -]{1,60}\}\}?|<[\w.:-]{1,60}>|\[[\w.-]{1,60}\])`;
const PATH = new RegExp(
  String.raw`(?<![\w/.}>:-])(?:(?<methods>${METHOD}(?:(?:, ?| ?[/|] ?| or | and )${METHOD}){0,5})[\x60:\]) ]{0,4})?` +
    String.raw`(?<host>https?://[^/\s\x60]{1,200}|\{\{?\w{1,40}\}\}?(?=/))?(?<path>${SEGMENT}{0,100}(?:/${SEGMENT}{0,200}){1,20})`,
  'gi',
);
const PARAMETER = /^(?:[{<[].*[}>\]]|[:$]\w+|\*|[A-Z]+_[A-Z_]+)$/;
const VERSION = /^(?:v\d[\w.]*|\d+(?:\.\d+)?|\d{4}-\d\d(?:-\d\d)?|beta|latest|\{\w*version\w*\})$/i;
const BASE = /^(?:api|rest|public|services?)$/i;
const VALUE = /\d|^[^a-z]+$|[@%]/;

function segmentsOf(path: string): string[] {
  const bare = path.replace(/[?#].*/, '').replace(/\.(?:json|xml|\{format\})$/, '');
  return bare.split('/').filter(Boolean);
}

/** A name such as `GET /v1/items/{id}` or `/v1/items`. */
export function routeOf(name: string): Route | null {
  const match = /^(?:([A-Z]+) +)?(?:https?:\/\/[^/ ]+)?(\/\S*)$/i.exec(name.trim());
  return match ? { methods: match[1] ? [match[1].toUpperCase()] : [], segments: segmentsOf(match[2] ?? '') } : null;
}

export function routesIn(text: string): (Route & Span & { isRooted: boolean })[] {
  if (!text.includes('/')) return [];
  return Array.from(text.matchAll(PATH)).flatMap((match) => {
    const { methods = '', host, path: written = '' } = match.groups ?? {};
    const path = written.replace(/[.:]{1,5}$/, '');
    const segments = segmentsOf(path);
    const [first = ''] = segments;
    const hasHost = !path.startsWith('/') && /[a-z]\.[a-z]{2,}$/.test(first);
    const isRooted = path.startsWith('/') || hasHost || /^v\d/.test(first) || BASE.test(first) || methods !== '';
    const isPlain = !isRooted && host === undefined && text[match.index - 1] !== '`' && !/[{:<]/.test(path);
    if (segments.length === 0 || isPlain) return [];
    const query =
      /^\?[^\s`]{1,300}/.exec(text.slice(match.index + match[0].length, match.index + match[0].length + 301))?.[0] ??
      '';
    const end =
      match.index + match[0].length + (query ? query.replace(/[.,)]$/, '').length : path.length - written.length);
    return {
      methods: methods.toUpperCase().match(/[A-Z]{3,}(?<!AND)/g) ?? [],
      segments: segments.slice(Number(hasHost)),
      start: match.index,
      end,
      isRooted,
    };
  });
}

export const isParameter = (segment: string): boolean => PARAMETER.test(segment);

/** What a page may leave out, or a team: all up to the version. */
function isBase(segments: readonly string[]): boolean {
  const last = segments.at(-1);
  return (
    last === undefined ||
    BASE.test(last) ||
    (VERSION.test(last) && (!/^\d+$/.test(last) || BASE.test(segments.at(-2) ?? '')))
  );
}

export function withoutBase(segments: readonly string[]): readonly string[] {
  return segments.slice(
    segments.findLastIndex((_, index) => index < segments.length - 1 && isBase(segments.slice(0, index + 1))) + 1,
  );
}

/**
 * How a page's path fits one that the team calls. It fits `loosely` where a parameter stands for a plain word, which
 * may be a value or another endpoint.
 */
export function fitOf(page: readonly string[], used: readonly string[]): 'exactly' | 'loosely' | null {
  if (page.at(-1) === '*' && used.length > page.length) return fitOf(page, [...used.slice(0, page.length - 1), '*']);
  const length = Math.min(page.length, used.length);
  if (!isBase(page.slice(0, page.length - length)) || !isBase(used.slice(0, used.length - length))) return null;
  const pairs = page
    .slice(page.length - length)
    .map((segment, index) => [segment, used[used.length - length + index] ?? ''] as const);
  if (!pairs.some(([theirs]) => !isParameter(theirs))) return null;
  let fit: 'exactly' | 'loosely' = 'exactly';
  for (const [theirs, ours] of pairs) {
    const action = /^[{<].*[}>](:\w+)$/.exec(theirs)?.[1];
    if (action ? ours.endsWith(action) : theirs.toLowerCase() === ours.toLowerCase()) continue;
    if (!isParameter(theirs) || /.:\w+$/.test(ours)) return null;
    if (theirs !== '*' && !isParameter(ours) && !VALUE.test(ours)) fit = 'loosely';
  }
  return fit;
}
