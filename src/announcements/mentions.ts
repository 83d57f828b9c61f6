// Where a text names something that the team uses.
import type { Name } from '../signals/look.js';
import { anyOf, ENDING_NOUNS, ENDING_STATES, MONTHS, pattern } from '../signals/vocabulary.js';
import { fitOf, isParameter, routeOf, routesIn, withoutBase, type Route } from './paths.js';
import type { Span } from './sentences.js';
import { versionOf, versionsIn } from './versions.js';
import { AUXILIARIES, FILLERS, METHODS, PART, PREPOSITIONS, STOCK_HEADINGS, THING } from './words.js';

export interface Mention extends Span {
  name: Name;
  isPath: boolean;
  /** The methods that the text gives a path. */
  methods?: string[];
  /** The name's own method. */
  method?: string | undefined;
  /** Only its version stands here, so these words must stand nearby. */
  product?: string[];
  /** A bare number, which is a version only in a table's cell. */
  isUnmarked?: boolean;
}

const WORD = /[!@]?[\p{L}\d](?:[\p{L}\d+]|[-_./:@]{1,2}(?=[\p{L}\d]))*/gu;
const PLAIN_WORD = pattern`^(?:${THING}|${PART}|${anyOf(FILLERS, PREPOSITIONS, AUXILIARIES, STOCK_HEADINGS, ENDING_STATES, ENDING_NOUNS, MONTHS, METHODS)}|end|shut|lts|x)$`;
const VARIANTS =
  /^(?:mini|nano|micro|lite|pro|plus|max|ultra|turbo|flash|instruct|thinking|preview|vision|(?:beta )?v\d[\d.]*)$/i;

/** Case and separators are dropped, except that `4.1` is not `41`. */
export function keyOf(text: string): string {
  const lower = text.toLowerCase();
  if (/^[a-z]*$/.test(lower)) return lower;
  return lower
    .replaceAll('+', 'plus')
    .replace(/(?<=\d)[^\p{L}\d]+(?=\d)/gu, '\0')
    .replace(/[^\p{L}\d\0!]/gu, '')
    .replaceAll('\0', '.');
}

const joined = (key: string, next: string): string =>
  /\d$/.test(key) && /^\d/.test(next) ? `${key}.${next}` : key + next;

/** The words that tell one product from another. */
export function productWords(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).filter((word) => !PLAIN_WORD.test(word));
}

function add<T>(map: Map<string, T[]>, key: string, value: T): void {
  const values = map.get(key) ?? [];
  map.set(key, values);
  values.push(value);
}

/** Whether the words around a match make it the start or the end of a longer name. */
function isLonger(text: string, { start, end }: Span, written: string): boolean {
  const next = /^ \(?((?:beta )?[\p{L}\d][\p{L}\d.]*(?<!\.))/u.exec(text.slice(end, end + 40));
  if (/(?:^|[ (])v\d[\d.]* $/i.test(text.slice(Math.max(0, start - 10), start)) && !/\d/.test(written)) return true;
  const [, word] = next ?? [];
  if (word === undefined) return false;
  if (next?.[0].includes('(')) return /^v\d/i.test(word) && !/\d/.test(written);
  if (VARIANTS.test(word)) return /^[A-Z]/.test(word) || !/^v\d/.test(word) || !/[-_]/.test(written);
  if (/[-_/]|[a-z]\.[a-z]/i.test(written) && !written.includes(' ') && !/^[A-Z]/.test(written)) return false;
  if (/^ (?:API )?version \d/i.test(text.slice(end, end + 16))) return true;
  return /^[A-Z\d]/.test(word) && !PLAIN_WORD.test(word) && !/^20\d\d$/.test(word);
}

export class Finder {
  readonly #byKey = new Map<string, { name: Name; spelling: string }[]>();
  readonly #prefixes = new Set<string>();
  readonly #bySegment = new Map<string, { name: Name; route: Route }[]>();
  readonly #versions: { name: Name; version: string; product: string[] }[] = [];
  readonly #spelledOut = new Set<Name>();
  readonly #known = new Map<string, Mention[]>();

  /** `texts` is the whole document, which shows the paths that are endpoints of their own. */
  constructor(names: readonly Name[], texts: readonly string[]) {
    for (const name of names) for (const spelling of [name.name, ...name.also]) this.#learn(name, spelling);
    if (this.#bySegment.size === 0) return;
    for (const route of texts.flatMap(routesIn)) {
      for (const used of this.#candidates(route)) {
        if (fitOf(route.segments, used.route.segments) === 'exactly' && !route.segments.includes('*'))
          this.#spelledOut.add(used.name);
      }
    }
  }

  in(text: string): Mention[] {
    let mentions = this.#known.get(text);
    if (!mentions) {
      const words = this.#words(text);
      const versions = this.#versionsIn(text).filter(
        ({ name, start }) => !words.some((word) => word.name === name && word.start <= start && start < word.end),
      );
      mentions = [...this.#paths(text), ...words, ...versions];
      this.#known.set(text, mentions);
    }
    return mentions;
  }

  #learn(name: Name, spelling: string): void {
    const route = routeOf(spelling);
    if (route) {
      for (const segment of new Set(route.segments)) add(this.#bySegment, segment.toLowerCase(), { name, route });
      return;
    }
    const versioned = versionOf(spelling);
    if (versioned) this.#versions.push({ name, version: versioned.version, product: productWords(versioned.product) });
    if (versioned && productWords(versioned.product).length === 0) return;
    const short = spelling.replace(/(?<=\S \S.*) (?:API|endpoint)$/i, '');
    for (const key of new Set([keyOf(spelling), keyOf(short)])) {
      add(this.#byKey, key, { name, spelling });
      for (let length = 1; length <= key.length; length += 1) this.#prefixes.add(key.slice(0, length));
    }
  }

  #candidates({ segments }: Route): { name: Name; route: Route }[] {
    const literal = segments.findLast((segment) => !isParameter(segment) && !/[{<]/.test(segment));
    return this.#bySegment.get(literal?.toLowerCase() ?? '') ?? [];
  }

  #paths(text: string): Mention[] {
    if (this.#bySegment.size === 0) return [];
    // "The `orders` endpoints" names a path without its slash.
    const bare = Array.from(text.matchAll(/(?<=`)[a-z_-]{3,60}(?=` (?:API )?(?:endpoint|route)s?\b)/g), (match) => ({
      methods: [],
      segments: [match[0]],
      start: match.index,
      end: match.index + match[0].length,
    }));
    return [...routesIn(text), ...bare].flatMap((found) =>
      this.#candidates(found).flatMap(({ name, route }) => {
        const fit = fitOf(found.segments, route.segments);
        // A name in `uses` is written as the provider writes it, so its plain words are no values.
        const isLiteral =
          this.#spelledOut.has(name) ||
          name.id?.endsWith(`/${name.name}`) === true ||
          withoutBase(route.segments).some(isParameter);
        if (fit === null || (fit === 'loosely' && isLiteral)) return [];
        const [method] = route.methods;
        const methods: string[] = found.methods;
        if (method && methods.length > 0 && !methods.includes(method)) return [];
        return { name, start: found.start, end: found.end, isPath: true, methods, method };
      }),
    );
  }

  #words(text: string): Mention[] {
    if (this.#byKey.size === 0) return [];
    const mentions: Mention[] = [];
    let open: { key: string; start: number }[] = [];
    let reached = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const key = keyOf(word.replace(/^models\//, ''));
      const end = index + word.length;
      const goesOn = open.length > 0 && /^(?:`? \(?|\) | - )$/.test(text.slice(reached, index));
      open = goesOn ? open.map((each) => ({ ...each, key: joined(each.key, key) })) : [];
      if (text[index - 1] !== '/') open.push({ key, start: index });
      open = open.filter((each) => this.#prefixes.has(each.key));
      reached = end;
      for (const { key: whole, start } of open) {
        const written = text.slice(start, end);
        for (const { name, spelling } of this.#byKey.get(whole) ?? []) {
          const isCode = text[start - 1] === '`' && text[end] === '`';
          // A name that is an everyday word counts only as code, or as it is spelled.
          const isEveryday =
            !isCode &&
            /^[a-z ]+$/.test(written) &&
            /[A-Z]/.test(spelling) &&
            !/^ (?:endpoint|API|method|operation)/i.test(text.slice(end, end + 12)) &&
            written !== text;
          if (!isEveryday && !isLonger(text, { start, end }, written))
            mentions.push({ name, start, end, isPath: false });
        }
      }
    }
    return mentions;
  }

  #versionsIn(text: string): Mention[] {
    if (this.#versions.length === 0) return [];
    return versionsIn(text).flatMap(({ start, end, covers, isMarked }) =>
      this.#versions
        .filter(
          ({ version }) =>
            (covers(version) &&
              !isLonger(text, { start, end }, `${text.slice(start, end)} `.replace(/^\D*/, '')) === true) ||
            (covers(version) && /^ (?:[A-Z]\w+ ){1,3}API/.test(text.slice(end, end + 60))),
        )
        .map(({ name, product }) => ({ name, start, end, isPath: false, product, isUnmarked: !isMarked })),
    );
  }
}
