// What the words around a passage say of it: its lead-ins, its headings and the rest of its topic.
import { anyOf, pattern, wholeWords } from '../signals/vocabulary.js';
import type { Claim, Prose } from './claims.js';
import { roleOf } from './columns.js';
import { hasPart, headOf, isGeneral, isReplacement, wordsIn } from './phrases.js';
import type { Reader, Topic } from './reader.js';
import { sentencesIn } from './sentences.js';
import { endIn, type Times } from './times.js';
import type { Passage } from './types.js';
import { NEWER, OTHER_NEWS, REPLACING, THING } from './words.js';

/** What a list is a list of. `by` is the text that says so. */
export type Listing =
  { of: 'endings'; claim: Claim; times: Times; by: string } | { of: 'replacements' | 'parts' | 'others' };

const REPLACEMENTS = pattern`\b(?:${anyOf(REPLACING)}|${anyOf(NEWER)} ${THING}|instead)\b`;
const OTHER = wholeWords(OTHER_NEWS);
const AFFECTED = /\b(?:affect(?:s|ed)?|impact(?:s|ed)?|appl(?:y|ies) to|includ(?:es?|ing)|in scope)\b/i;
const ENDS_IN_THING = pattern`\b${THING}[ ~]*$`;

/** The dates of all claims about the same words, as in "X is deprecated. It will be removed on 1 May." */
export function timesOfPhrase({ claims, times }: Prose, claim: Claim): Times {
  const same = claims.filter(
    ({ phrase, about }) =>
      phrase.start === claim.phrase.start || (about === claim.about && about !== 'named' && about !== 'part'),
  );
  const ordered = [
    ...same.filter(({ postpones }) => !postpones).reverse(),
    ...same.filter(({ postpones }) => postpones),
  ];
  return ordered.reduce((all, each) => ({ ...all, ...each.times }), times);
}

const namesWholeThing = ({ outer }: Prose, claim: Claim): boolean => {
  const { start, end } = headOf(outer, claim.phrase);
  return (
    claim.about === 'self' ||
    claim.about === 'listed' ||
    (claim.about === 'named' && ENDS_IN_THING.test(outer.slice(start, end)))
  );
};

const endings = (prose: Prose, claim: Claim): Listing => ({
  of: 'endings',
  claim,
  times: timesOfPhrase(prose, claim),
  by: prose.text,
});

/** What a lead-in or a heading says of the list under it. Null where it leaves that to the one above. */
function listingBy(prose: Prose, isHeading: boolean, isTable: boolean): Listing | null {
  const last = sentencesIn(prose).at(-1) ?? { start: 0, end: 0 };
  const listed = prose.claims.findLast(
    ({ about, phrase }) => about === 'listed' && !/\babove\b/.test(prose.outer.slice(phrase.start, phrase.end)),
  );
  const claim = prose.claims.findLast(({ sentence }) => sentence.start === last.start);
  const tail = prose.outer.slice(claim ? claim.cue.end : last.start);
  const opensList = isHeading || !prose.text.endsWith('.') || /\b(?:following|below)\b/.test(tail);
  const namesItsReplacement = /X|\b[A-Z]\w+ API|\d/.test(tail.slice(Math.max(0, tail.search(REPLACEMENTS))));
  const movesFrom =
    /\b(?:from|using|use any of|uses?) (?:\w+ ){0,3}(?:following|these|below)\b/i.test(tail) &&
    /\b(?:if|from)\b/i.test(tail);
  const isBoth =
    isTable ||
    (claim?.about === 'listed' &&
      /\b(?:and|with) (?:their|its)\b|\breplaced\b/.test(tail) &&
      !/(?:by|with):$|following/.test(tail));
  if (opensList && REPLACEMENTS.test(tail) && !namesItsReplacement && !movesFrom && !isBoth)
    return { of: 'replacements' };
  if (listed && (listed.sentence.start === last.start || !opensList || !OTHER.test(tail)))
    return endings(prose, listed);
  if (claim?.about === 'part' || (!claim && opensList && hasPart(tail) && wordsIn(tail).length < 6))
    return { of: 'parts' };
  if (claim && opensList) {
    const head = prose.outer.slice(claim.phrase.start, headOf(prose.outer, claim.phrase).end);
    const isPlural =
      /[a-z]s[ ~]*$|APIs/.test(head) && namesWholeThing(prose, claim) && !/X/.test(head.replace(/\w*[a-z]\w*/g, ''));
    const isBare = claim.isLabel && (isGeneral(head) || /^\W*(?:model|api)?\W*$/i.test(head));
    if (
      !/\b(?:from|in|for|on) (?:the following|these)\b/.test(prose.outer.slice(last.start)) &&
      (isPlural || isBare || (AFFECTED.test(tail) && namesWholeThing(prose, claim)))
    )
      return endings(prose, claim);
    return isHeading ? null : { of: 'others' };
  }
  if (opensList && OTHER.test(tail)) return { of: 'others' };
  return isHeading || wordsIn(tail).length < 8 || AFFECTED.test(tail) || movesFrom || !opensList
    ? null
    : { of: 'others' };
}

const mainClaims = new WeakMap<Topic, { prose: Prose; claim: Claim }[]>();

/** The claims in a topic's heading and running text. */
function claimsOf(reader: Reader, topic: Topic): { prose: Prose; claim: Claim }[] {
  const claims =
    mainClaims.get(topic) ??
    topic.passages
      .filter(({ kind, text }) => kind === 'heading' || kind === 'paragraph' || (kind === 'item' && text.length < 200))
      .flatMap((passage) => {
        const prose = reader.prose(passage);
        const claims = prose.claims.filter(
          ({ revives, about }) => !revives && (passage.kind !== 'item' || about === 'self'),
        );
        return passage.kind === 'item' &&
          !passage.leadIns.every((text) => reader.isStock(passage, text) || /\.$/.test(text))
          ? []
          : claims.map((claim) => ({ prose, claim }));
      });
  mainClaims.set(topic, claims);
  return claims;
}

/** The ending that a topic is about, where that is of a whole thing and not of a part. */
export function endingOfTopic(reader: Reader, passage: Passage): Listing | null {
  const claims = claimsOf(reader, reader.topic(passage)).slice(0, 50);
  if (claims.some(({ claim }) => claim.about === 'part')) return { of: 'parts' };
  const whole =
    claims.find(({ prose, claim }) => claim.isPlain && !claim.isLabel && namesWholeThing(prose, claim)) ??
    claims.find(({ prose, claim }) => claim.isPlain && claim.about === 'named' && namesWholeThing(prose, claim));
  return whole ? endings(whole.prose, whole.claim) : null;
}

/** What the list or table that a passage stands in is a list of. */
export function listingOf(reader: Reader, passage: Passage): Listing | null {
  const { leadIns, leadOut, headings, kind, cells } = passage;
  const isTable = kind === 'row';
  const topic = reader.topic(passage);
  const under = headings.slice(Math.max(0, headings.lastIndexOf(topic.title)), kind === 'heading' ? -1 : undefined);
  // A heading of a few words under "Deprecated endpoints" only sorts them.
  const sorts = wordsIn(topic.title).length < 5 && reader.prose(passage, topic.title).claims.length === 0;
  const above = sorts || under.length === 0 ? headings.slice(0, headings.lastIndexOf(topic.title)).slice(-1) : [];
  let times: Times = {};
  let isAffected = false;
  const columns = (cells ?? []).filter(({ column }) => roleOf(column) === 'name').map(({ column }) => column);
  for (const column of columns) {
    const prose = reader.prose(passage, column);
    const [claim] = prose.claims;
    if (claim) return claim.about === 'part' ? { of: 'parts' } : endings(prose, claim);
  }
  for (const [index, text] of [...[...above, ...under, ...leadIns].entries()].reverse()) {
    const prose = reader.prose(passage, text);
    const listing = listingBy(prose, index < above.length + under.length, isTable);
    const isPageTitle =
      index < above.length + under.length &&
      text === headings[0] &&
      passage.entry === undefined &&
      (index < above.length || kind === 'heading');
    if (listing?.of === 'endings' && isPageTitle && !/ed\b/i.test(text)) break;
    if (listing?.of === 'endings')
      return { ...listing, times: { ...listing.times, ...times, ...(times.deadline && { sunset: times.deadline }) } };
    if (listing && index >= above.length) return listing;
    times = { ...prose.times, ...times };
    isAffected ||=
      AFFECTED.test(text) ||
      /\b(?:from|if you)\b.*\b(?:following|below)\b/i.test(text) ||
      (index >= above.length + under.length && isGeneral(prose.outer));
  }
  const closing = leadOut === undefined ? undefined : reader.prose(passage, leadOut);
  const back = closing?.claims.find(({ about }) => about === 'listed');
  if (closing && back) return endings(closing, back);
  const { text } = passage;
  const offersReplacement =
    cells?.some(({ column }) => roleOf(column) === 'replacement') ??
    isReplacement(reader.prose(passage), { start: text.length, end: text.length });
  return isAffected || offersReplacement ? endingOfTopic(reader, passage) : null;
}

const sharedTimes = new WeakMap<Topic, Times>();

/** The dates that a topic gives to everything in it, where it gives only one of each kind. */
export function timesOfTopic(reader: Reader, passage: Passage): Times {
  const topic = reader.topic(passage);
  const known = sharedTimes.get(topic);
  if (known) return known;
  const claims = claimsOf(reader, topic).filter(
    ({ prose, claim }) =>
      claim.about !== 'part' &&
      (claim.about !== 'named' ||
        prose.text === topic.title ||
        (namesWholeThing(prose, claim) && !/X|\d/.test(prose.outer.slice(claim.phrase.start, claim.phrase.end)))),
  );
  const moved = claims.filter(({ claim }) => claim.postpones && endIn(claim.times));
  const loose = topic.passages.filter(({ kind }) => kind === 'paragraph').map((each) => reader.prose(each).times);
  const all = [...(moved.length > 0 ? moved : claims).map(({ claim }) => claim.times), ...loose];
  const times: Times = {};
  for (const kind of ['sunset', 'deadline', 'deprecated'] as const) {
    const found = all.flatMap((each) => each[kind] ?? []);
    const days = found.filter(({ precision }) => precision === 'day');
    const [first, ...rest] = days.length > 0 ? days : found;
    if (first && rest.every(({ time }) => time === first.time)) times[kind] = first;
  }
  sharedTimes.set(topic, times);
  return times;
}
