import { proseOf, type Claim, type Prose } from '../announcements/claims.js';
import { NO_SETTING } from '../announcements/dates.js';
import { judge } from '../announcements/judge.js';
import { passagesOf } from '../announcements/passages.js';
import { hasPart } from '../announcements/phrases.js';
import { sentencesIn } from '../announcements/sentences.js';
import { endIn, type Times } from '../announcements/times.js';
import { DocumentError, type Passage } from '../announcements/types.js';
import { linksInText, linkTo } from '../signals/links.js';
import type { Clue, Link } from '../signals/types.js';
import { list, wholeWords } from '../signals/vocabulary.js';
import { closesWithTag, headsNotice, namesEndedGroup, opensWithTag } from './prose-labels.js';
import { isAboutOwner, isBare, saysThisEnds, type Owner } from './prose-subjects.js';

/** A notice stands near the start or the end of a text, and the middle of a long one is left out. */
const START = 6000;
const END = 2000;
/** Most texts have none of these, and are not parsed. */
const MAY_ANNOUNCE =
  /deprec|sunset|retir|remov|discontinu|decommission|shut|phas|no longer|obsolete|end.of.(?:life|s)|\beol\b|clos(?:ed|ing) down|stop|away|until|will be d|turned off|wind/i;
const ADVICE = wholeWords(list`
  instead|in favou?r of|replaced (?:by|with)|superseded by|migrat\w+|(?:move|switch|upgrade) to
`);
const GOES_ON = /^\W*(?:please|use|call|send|see|we recommend|to \w+)\b/i;
/** How many sentences may stand before a tag. Further into an overview, it is about something else. */
const LAST_TAG = { api: 0, group: 1, operation: Infinity, part: Infinity };
/** GitHub's schema gives the date on the line before. */
const DATE_LINE = /^upcoming change on §/i;
const LINK =
  /\[([^[\]]{1,200})\]\((https?:[^\s()]{1,2000})|<a [^<>]{0,200}?href="(https?:[^"<>]{1,2000})"[^<>]{0,200}>([^<>]{1,200})/g;

interface Sentence {
  text: string;
  /** With code and dates masked. */
  words: string;
  passage: Passage;
  prose: Prose;
  claims: Claim[];
}

function passagesIn(whole: string): Passage[] {
  const text =
    whole.length > START + END
      ? `${whole.slice(0, START)}\n\n${whole.slice(whole.indexOf('\n\n', whole.length - END))}`
      : whole;
  try {
    return passagesOf({ text, url: null, format: 'markdown', title: '' });
  } catch (error) {
    if (error instanceof DocumentError) return [];
    throw error;
  }
}

/** Tables and code are about a thing's details. */
function sentencesOf(text: string): Sentence[] {
  return passagesIn(text).flatMap((passage) => {
    if (passage.kind === 'code' || passage.kind === 'row') return [];
    const prose = proseOf(passage.text, NO_SETTING);
    return sentencesIn(prose).map(({ start, end }) => ({
      text: prose.text.slice(start, end),
      words: prose.words.slice(start, end),
      passage,
      prose,
      claims: prose.claims.filter(
        ({ sentence, revives, times, deprecates }) =>
          sentence.start === start && !revives && (deprecates || !times.floor),
      ),
    }));
  });
}

/** Under a heading of its own, a long text has moved on to another subject. */
function isOnTopic({ passage }: Sentence, [first]: readonly Sentence[], { kind }: Owner): boolean {
  if (kind === 'operation' || kind === 'part') return true;
  return passage.headings.every(
    (heading) =>
      heading === first?.text ||
      MAY_ANNOUNCE.test(heading) ||
      /^\W*(?:note|warning|important|overview|introduction)\W*$/i.test(heading),
  );
}

/** Whether a sentence tags its owner. A tag in a list is about its item, and one before a field is about the field. */
function isTag(all: readonly Sentence[], index: number, owner: Owner): boolean {
  const sentence = all[index];
  if (!sentence || index > LAST_TAG[owner.kind] || (sentence.passage.kind === 'item' && index > 0)) return false;
  const { words, passage } = sentence;
  if (index === 0 && (closesWithTag(words) || (owner.kind === 'group' && namesEndedGroup(words)))) return true;
  const isNotice = headsNotice(words) && owner.kind !== 'api';
  if (!isNotice && !opensWithTag(words)) return false;

  const standsAlone = passage.kind === 'heading' || words.endsWith(':') || (isNotice && !words.includes(': '));
  const introduced = (standsAlone ? all[index + 1] : undefined) ?? sentence;
  if (introduced !== sentence && introduced.passage.kind === 'item') return false;
  const { prose, claims } = introduced;
  if (claims.some((claim) => isAboutOwner(prose, claim, owner))) return true;
  if (isNotice) return !hasPart(introduced.words);
  return !claims.some(({ about, isLabel }) => about === 'part' && !isLabel);
}

/** The sentences that say that the owner is ending, each with its dates. */
function noticeIn(all: readonly Sentence[], owner: Owner, isFlagged: boolean): Map<Sentence, Times[]> {
  const found = new Map<Sentence, Times[]>();
  for (const [index, sentence] of all.entries()) {
    if (!isOnTopic(sentence, all, owner)) continue;
    const { prose, claims, passage, words } = sentence;
    const previous = all[index - 1];
    const isTagged = isTag(all, index, owner) || saysThisEnds(words, owner);
    const followsNotice = previous !== undefined && found.has(previous);
    const isKnown = isTagged || followsNotice || (isFlagged && passage.kind !== 'item');
    const isOpening = index < 2 && passage.kind === 'paragraph' && (index === 0 || owner.kind === 'part');
    const own = claims.filter((claim) => {
      if (isAboutOwner(prose, claim, owner)) return true;
      if (isBare(prose, claim)) return isKnown || (isOpening && claim.isPlain && !claim.isLabel);
      // Once the owner is known to be ending, a dated end of something unnamed here is its own.
      return isKnown && claim.about !== 'part' && claim.isPlain && !claim.isLabel && !claim.postpones;
    });
    if (own.length === 0 && !isTagged) continue;
    if (previous && DATE_LINE.test(previous.words)) found.set(previous, dateOfLine(previous));
    const dateLine = DATE_LINE.test(words) ? dateOfLine(sentence) : [];
    found.set(sentence, [...own.map(({ times }) => times), ...dateLine, prose.times]);
  }
  return found;
}

function dateOfLine({ prose }: Sentence): Times[] {
  const when = prose.dates[0]?.when;
  return when ? [{ sunset: when }] : [];
}

/** The notice with the advice that follows it. Beside a flag, advice alone is worth quoting. */
function quoteOf(all: readonly Sentence[], found: ReadonlyMap<Sentence, unknown>): string {
  const quoted = new Set<Sentence>();
  for (const [index, sentence] of all.entries()) {
    const previous = all[index - 1];
    const follows = previous !== undefined && quoted.has(previous);
    const isAdvice = ADVICE.test(sentence.words);
    const goesOn = follows && (previous.passage.kind === 'heading' || isAdvice || GOES_ON.test(sentence.words));
    if (found.has(sentence) || goesOn || (found.size === 0 && isAdvice)) quoted.add(sentence);
  }
  return Array.from(quoted, ({ text, passage }) => (passage.kind === 'heading' ? `${text}:` : text)).join(' ');
}

/** Passages keep a link's words and not its address, so that is looked up in the text as it was written. */
function linksOf(quote: string, text: string): Link[] {
  const labelled = Array.from(text.slice(0, START + END).matchAll(LINK)).flatMap(([, label, url, href, anchor]) =>
    quote.includes((label ?? anchor ?? '').replaceAll('*', '').trim()) ? linkTo('deprecation', url ?? href ?? '') : [],
  );
  return [...labelled, ...linksInText(quote)];
}

/** What a title or a description says of the end of its own subject. `isFlagged` where that end is already known. */
export function proseClues(source: string, text: string, owner: Owner, isFlagged: boolean): Clue[] {
  if (!MAY_ANNOUNCE.test(text) && !(isFlagged && ADVICE.test(text))) return [];
  const all = sentencesOf(text);
  const found = noticeIn(all, owner, isFlagged);
  const value = found.size > 0 || isFlagged ? quoteOf(all, found) : '';
  if (value === '') return [];
  const times = [...found.values()].flat().reduceRight<Times>((later, earlier) => ({ ...later, ...earlier }), {});
  const end = endIn(times);
  return [
    {
      role: 'notice',
      source,
      value,
      deprecatedAt: times.deprecated?.time === end?.time ? null : (times.deprecated?.time ?? null),
      sunsetAt: end?.time ?? null,
      links: linksOf(value, text),
      ...(end?.precision === 'month' && { note: 'only the month is given, so its first day counts' }),
    },
  ];
}

/** What the description of an enum says of one of its values. */
export function mentionClues(source: string, text: string, name: string): Clue[] {
  if (!text.includes(name) || !MAY_ANNOUNCE.test(text)) return [];
  const { verdicts } = judge(passagesIn(text), { names: [{ id: `description/${name}`, name, also: [] }], now: 0 });
  return verdicts
    .flatMap(({ notices }) => notices)
    .filter(({ subject }) => subject === null)
    .flatMap(({ evidence, deprecatedAt, sunsetAt }) =>
      evidence.map(({ value }): Clue => ({ role: 'notice', source, value, deprecatedAt, sunsetAt })),
    );
}

/** A date that comes with a flag is surer than one that was read from the text around it. */
export function withProse(flags: readonly Clue[], prose: readonly Clue[]): Clue[] {
  const isDated = flags.some(({ sunsetAt }) => typeof sunsetAt === 'number');
  return [...flags, ...prose.map((clue) => (isDated ? { ...clue, sunsetAt: null } : clue))];
}
