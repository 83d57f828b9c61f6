// What each passage means for each name that it mentions, or stands for.
import type { Name } from '../signals/look.js';
import type { Claim, Prose } from './claims.js';
import { roleOf } from './columns.js';
import { listingOf, timesOfPhrase, timesOfTopic } from './context.js';
import { keyOf, productWords, type Finder, type Mention } from './mentions.js';
import { routesIn } from './paths.js';
import { hasPart, isReplacement, isWhole, openingOf } from './phrases.js';
import type { Reader } from './reader.js';
import { holds } from './sentences.js';
import { endIn, type Times } from './times.js';
import type { Cell, Passage } from './types.js';
import { METHODS } from './words.js';

export type Effect = 'ending' | 'revival' | 'live' | 'floor' | 'replacement' | 'part' | 'unclear' | 'none';

export interface Ruling {
  name: Name;
  passage: Passage;
  effect: Effect;
  times: Times;
  postpones?: boolean;
  /** The lead-in or heading that says so, or that names the thing. */
  by?: string;
  /** Where the telling part of the passage starts. */
  at: number;
}

export interface Scene {
  reader: Reader;
  finder: Finder;
  /** The name that "this endpoint" means at the top of the page. */
  about: Name | undefined;
}

/** A tag further than this from its heading is about something in between. */
const MAX_TAG_POSITION = 3;

/** A version belongs to a product that stands beside it or in a heading, unless another product stands beside it. */
function fitsProduct({ product = [], start, end }: Mention, text: string, passage: Passage, nearby: string): boolean {
  if (product.length === 0) return true;
  const beside = productWords(
    `${/(?:[A-Z][\w-]* ){1,5}\(?$/.exec(text.slice(Math.max(0, start - 80), start))?.[0] ?? ''} ${/^(?: of)?(?: the)?(?: [A-Z][\w-]*){1,5}/.exec(text.slice(end, end + 80))?.[0] ?? ''}`,
  );
  if (beside.length > 0 && !product.includes(beside.at(-1) ?? '') && !product.every((word) => beside.includes(word)))
    return false;
  const around = new Set(productWords([nearby, ...passage.headings, ...passage.leadIns].join(' ')));
  return product.every((word) => around.has(word));
}

function mentionsIn({ finder }: Scene, passage: Passage, text: string): Mention[] {
  return finder.in(text).filter((mention) => {
    const isNamed =
      mention.product?.length &&
      productWords(text.slice(Math.max(0, mention.start - 30), mention.start)).at(-1) === mention.product.at(-1);
    return (!mention.isUnmarked || isNamed) && fitsProduct(mention, text, passage, text);
  });
}

function ruled(
  { reader }: Scene,
  passage: Passage,
  claim: Claim,
  own: Times,
): Pick<Ruling, 'effect' | 'times' | 'postpones'> {
  if (claim.revives) return { effect: 'revival', times: {} };
  const shared = (own.sunset ?? own.floor) ? {} : timesOfTopic(reader, passage);
  const isOnlyFloor = claim.times.floor !== undefined && !endIn(own);
  return { effect: isOnlyFloor ? 'floor' : 'ending', times: { ...shared, ...own }, postpones: claim.postpones };
}

function rulingInProse(scene: Scene, passage: Passage, prose: Prose, mention: Mention): Ruling {
  const base = { name: mention.name, passage, times: {}, at: mention.start };
  const around = prose.claims.filter(({ phrase }) => holds(phrase, mention));
  const own = around.filter(({ phrase }) => isWhole(prose, phrase, mention));
  const claim = own.findLast(({ revives }) => revives) ?? own.find(({ times }) => !times.floor) ?? own[0];
  const isInReplacements = (): boolean =>
    passage.kind === 'item' && listingOf(scene.reader, passage)?.of === 'replacements';
  if (claim)
    return {
      ...base,
      ...ruled(scene, passage, claim, timesOfPhrase(prose, claim)),
      at: Math.min(claim.sentence.start, mention.start),
    };
  if (isReplacement(prose, mention) || isInReplacements()) return { ...base, effect: 'replacement' };
  if (around.length > 0 || prose.claims.some(({ about }) => about === 'part')) return { ...base, effect: 'part' };
  if (prose.claims.some(({ about }) => about === 'named')) return { ...base, effect: 'unclear' };

  const opening = openingOf(prose);
  const isListed =
    passage.kind === 'item' ||
    passage.kind === 'heading' ||
    passage.leadIns.length > 0 ||
    (passage.kind === 'paragraph' && mention.end - mention.start > prose.text.length / 2);
  const goesOn = /^(?:is|are|was|has|have|now|can|supports|returns|accepts|remains?|continues?|added|released)\b/i.test(
    prose.outer.slice(opening.end),
  );
  const listing = isListed && !goesOn && holds(opening, mention) ? listingOf(scene.reader, passage) : null;
  if (listing?.of === 'endings' && isWhole(prose, opening, mention)) {
    const [date] = prose.dates.filter(
      (each) => !holds(each, mention) && /(?:[:(–—-] ?|\b(?:on|by|until) )$/.test(prose.words.slice(0, each.start)),
    );
    const times = {
      ...listing.times,
      ...prose.times,
      ...(date?.when && prose.text.length < 160 && !listing.times.sunset && { deadline: date.when }),
    };
    return { ...base, ...ruled(scene, passage, listing.claim, times), by: listing.by };
  }
  return {
    ...base,
    effect:
      listing?.of === 'parts' || listing?.of === 'endings'
        ? 'part'
        : listing?.of === 'replacements'
          ? 'replacement'
          : 'none',
  };
}

/** The claim by which a row's notes say that the row's own thing is ending. */
function noteOf({ reader }: Scene, passage: Passage): { prose: Prose; claim: Claim } | undefined {
  const notes = (passage.cells ?? []).filter(({ column }) =>
    ['note', 'name', 'version', 'replacement'].includes(roleOf(column)),
  );
  return notes
    .map(({ text }) => reader.prose(passage, text))
    .flatMap((prose) => prose.claims.filter(({ about }) => about === 'self').map((claim) => ({ prose, claim })))[0];
}

function rulingOfRow(scene: Scene, passage: Passage): Pick<Ruling, 'effect' | 'times' | 'by'> {
  const { reader } = scene;
  const row = reader.row(passage);
  const note = noteOf(scene, passage);
  const noted = note ? timesOfPhrase(note.prose, note.claim) : {};
  const dateCell = passage.cells?.find(({ column }) => roleOf(column) === 'date');
  const when = dateCell && reader.prose(passage, dateCell.text).dates[0]?.when;
  const dated = when ? { deadline: when } : {};
  if (row.state === 'ending') return { effect: 'ending', times: { ...noted, ...row.times } };
  if (note && (row.state === 'silent' || endIn(noted))) return ruled(scene, passage, note.claim, noted);
  const listing = listingOf(reader, passage);
  const isInColumn = listing?.of === 'endings' && passage.cells?.some(({ column }) => column === listing.by) === true;
  const isCalledDeprecated =
    listing?.of === 'endings' &&
    /^\W*(?:deprecated|retired|sunset\w*)\b/i.test(listing.by) &&
    !reader.topic(passage).isTop;
  const isSaidLive = passage.cells?.some(({ column }) => roleOf(column) === 'status') === true;
  if (listing?.of === 'endings' && (!row.hasLifecycle || isInColumn || (isCalledDeprecated && !isSaidLive))) {
    return {
      ...ruled(scene, passage, listing.claim, { ...listing.times, ...dated, ...row.times }),
      ...(!isInColumn && { by: listing.by }),
    };
  }
  return { effect: row.state === 'live' ? 'live' : listing?.of === 'parts' ? 'part' : 'none', times: row.times };
}

function rulingsInRow(scene: Scene, passage: Passage, cells: readonly Cell[]): Ruling[] {
  const { reader, finder } = scene;
  if (cells.every(({ text }) => finder.in(text).length === 0)) return [];
  const { subjects } = reader.row(passage);
  const nearby = subjects.map(({ column, text }) => `${column} ${text}`).join(' ');
  const methods = subjects.flatMap(({ text }) =>
    /^[A-Z`,/ ]+$/i.test(text) ? METHODS.filter((method) => text.toUpperCase().includes(method)) : [],
  );
  const isOfPart = subjects.some(({ column, text }) => hasPart(column) && /\w/.test(text));
  return cells.flatMap((cell) =>
    finder.in(cell.text).flatMap((mention): Ruling | [] => {
      const base = { name: mention.name, passage, times: {}, at: 0 };
      const role = roleOf(cell.column);
      const isSubject = subjects.includes(cell);
      const isVersionCell = isSubject && (role === 'version' || cell === cells[0]) && mention.start < 2;
      if (mention.isUnmarked && !isVersionCell && !mentionsIn(scene, passage, cell.text).includes(mention)) return [];
      if (!fitsProduct(mention, cell.text, passage, nearby)) return [];
      if (mention.method && mention.methods?.length === 0 && methods.length > 0 && !methods.includes(mention.method))
        return [];
      if (role === 'replacement') return { ...base, effect: 'replacement' };
      if (!isSubject && role !== 'note') return mention.product ? [] : { ...base, effect: 'none' };
      const prose = reader.prose(passage, cell.text);
      const own = rulingInProse(scene, { ...passage, kind: 'code', leadIns: [] }, prose, mention);
      const row = rulingOfRow(scene, passage);
      if (own.effect === 'ending') {
        const when = cells
          .filter(({ column }) => roleOf(column) === 'date')
          .map(({ text }) => reader.prose(passage, text).dates[0]?.when)[0];
        const isPast = prose.claims.every(({ deprecates, isAhead, isLabel }) => deprecates || !(isAhead || isLabel));
        return {
          ...base,
          effect: 'ending',
          times: { ...(when && { [isPast ? 'deprecated' : 'sunset']: when }), ...own.times, ...row.times },
        };
      }
      if (own.effect !== 'none' && !(isSubject && own.effect === 'unclear')) return { ...base, effect: own.effect };
      const listStart = isSubject
        ? prose.outer.slice(0, mention.start).lastIndexOf('; ') + 1
        : prose.outer.search(/(?<=\b(?:includes?|including|affects|endpoints?|models?)\b[^.:]{0,40}:)/i);
      const isItself =
        listStart >= 0 &&
        listStart <= mention.start &&
        isWhole(prose, { start: listStart, end: cell.text.length }, mention);
      if (row.effect === 'ending' && (!isItself || (isOfPart && !hasPart(cell.column))))
        return { ...base, effect: isSubject ? 'part' : 'unclear' };
      return isItself ? { ...base, ...row } : { ...base, effect: 'none' };
    }),
  );
}

/** The names that a heading, a parent item or a line that defines an endpoint is about. */
function namesOf(scene: Scene, passage: Passage, text: string): Name[] {
  const prose = scene.reader.prose(passage, text);
  const opening = openingOf(prose);
  const mentions = mentionsIn(scene, passage, text);
  return mentions
    .filter((mention) =>
      holds(opening, mention)
        ? isWhole(prose, opening, mention)
        : mention.isPath && !isReplacement(prose, mention) && prose.claims.every(({ about }) => about !== 'part'),
    )
    .map(({ name }) => name);
}

/** The first line of a topic that holds a path and little else, with any like it that follow at once. */
function definitionsIn(passages: readonly Passage[]): Passage[] {
  const defines = ({ text, kind }: Passage): boolean => {
    const [route] = kind === 'row' ? [] : routesIn(text);
    return (
      route !== undefined &&
      (route.methods.length > 0 || kind !== 'code') &&
      /^[^a-z]*(?:[a-z]+[: ]+){0,2}[^a-z]*$/i.test(text.slice(0, route.start)) &&
      text.length - route.end < 24
    );
  };
  const first = passages.slice(0, 200).findIndex(defines);
  return first < 0 ? [] : passages.slice(first, first + 1);
}

/** The names that "this endpoint", a bare tag or a labelled date stands for. */
function ownersOf(scene: Scene, passage: Passage, prose: Prose, claim: Claim): { names: Name[]; by?: string } {
  const { reader, about } = scene;
  const topic = reader.topic(passage);
  const parent =
    passage.kind === 'item' ? passage.leadIns.findLast((text) => !reader.isStock(passage, text)) : undefined;
  const isThis = /\bthis \w/i.test(prose.words.slice(claim.phrase.start, claim.phrase.end));
  if (parent !== undefined) {
    const names = namesOf(scene, passage, parent);
    if (names.length > 0 || !parent.endsWith('.')) return { names, by: parent };
  }
  const isTitle = passage.kind === 'heading' && passage.text === topic.title;
  const isDated = endIn(claim.times) !== undefined || claim.times.deprecated !== undefined;
  const index = isTitle ? 0 : topic.passages.indexOf(passage);
  const before = topic.passages[index - 1];
  if (
    passage.kind === 'paragraph' &&
    before?.kind === 'paragraph' &&
    before.text.length < 100 &&
    !/[.:]$/.test(before.text)
  ) {
    const names = namesOf(scene, before, before.text);
    if (names.length > 0) return { names, by: before.text };
  }
  const isNear =
    isThis ||
    isTitle ||
    (claim.isLabel && isDated) ||
    (passage.kind !== 'heading' && passage.position <= MAX_TAG_POSITION && index <= 2 * MAX_TAG_POSITION);
  const isOfPart =
    !isThis &&
    topic.passages
      .slice(0, 30)
      .some(
        (each) =>
          each.kind !== 'row' &&
          each.kind !== 'code' &&
          reader.prose(each).claims.some(({ about }) => about === 'part'),
      );
  if (!isNear || (isOfPart && !isTitle)) return { names: [] };
  const definitions = definitionsIn(topic.passages);
  const names = [topic.title, ...definitions.map(({ text }) => text)].flatMap((text) => namesOf(scene, passage, text));
  return {
    names: about && topic.isTop ? [...names, about] : names,
    ...(!isTitle && topic.title !== '' && { by: topic.title }),
  };
}

function rulingsOfSelf(scene: Scene, passage: Passage, prose: Prose): Ruling[] {
  const topic = scene.reader.topic(passage);
  const title = keyOf(topic.title.split(/ [|–—-] /)[0] ?? '');
  return prose.claims.flatMap((claim) => {
    const phrase = prose.text.slice(claim.phrase.start, claim.phrase.end);
    const isTagged =
      passage.kind === 'heading' &&
      passage.text === topic.title &&
      claim.about === 'named' &&
      /^[^a-z]*$/i.test(prose.outer.slice(claim.phrase.end).replace(/^\W*\w+/, '')) &&
      /ed\b/i.test(prose.words.slice(claim.cue.start, claim.cue.end)) &&
      claim.phrase.end <= claim.cue.start;
    const isOfPage =
      topic.isTop &&
      scene.about !== undefined &&
      claim.about === 'named' &&
      title.length > 3 &&
      keyOf(phrase.replace(/ (?:API|endpoint|operation|method) *$/i, '')).endsWith(title.replace(/api$/, ''));
    const isSelf =
      claim.about === 'self' &&
      (!claim.isLabel ||
        /ed\b/i.test(prose.words.slice(claim.cue.start, claim.cue.end)) ||
        Object.keys(claim.times).length > 0);
    if (!isSelf && !isTagged && !isOfPage) return [];
    if (isSelf && !claim.isPlain && !/\bthis \w/i.test(phrase) && passage.kind !== 'item' && !claim.isLabel) return [];
    const { names, by } =
      isOfPage && scene.about ? { names: [scene.about], by: undefined } : ownersOf(scene, passage, prose, claim);
    return names.map((name) => ({
      name,
      passage,
      at: claim.sentence.start,
      ...(by && { by }),
      ...ruled(scene, passage, claim, timesOfPhrase(prose, claim)),
    }));
  });
}

export function rulingsOf(scene: Scene, passage: Passage): Ruling[] {
  if (passage.cells) return rulingsInRow(scene, passage, passage.cells);
  const mentions = mentionsIn(scene, passage, passage.text);
  if (passage.kind === 'code' && mentions.length === 0) return [];
  const read = scene.reader.prose(passage);
  // Code says nothing itself, but a lead-in may speak of it.
  const prose = passage.kind === 'code' ? { ...read, claims: [] } : read;
  return [
    ...mentions.map((mention) => rulingInProse(scene, passage, prose, mention)),
    ...rulingsOfSelf(scene, passage, prose),
  ];
}

export { rulingOfRow };
