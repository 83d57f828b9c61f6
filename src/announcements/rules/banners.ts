// What "this endpoint", a bare tag or a labelled date is about: a parent item, a section's subject, or the page's.
import type { Name } from '../../signals/look.js';
import { routesIn } from '../names/paths.js';
import { keyOf } from '../names/spelling.js';
import { timesOfClaim, type Claim, type Prose } from '../prose/claims.js';
import { headOf, openingOf } from '../prose/phrases.js';
import { saysThis } from '../prose/pronouns.js';
import { holds, slice } from '../prose/sentences.js';
import { isReplacement, isWhole } from '../prose/standing.js';
import type { Passage } from '../types.js';
import { listingOf } from './lists.js';
import { once, type Reader, type Topic } from './reading.js';
import { meaningOf, mentionsIn, type Ruling, type Scene } from './ruling.js';
import { subjectOf } from './topics.js';

/** A tag further than this from its heading is about something in between. */
const MAX_TAG_POSITION = 3;
const BEFORE_PATH = /^[^a-z]*(?:[a-z]+[: ]+){0,2}[^a-z]*$/i;
const ID_LINE = /^(?:model|api) (?:id|identifier|code|name):? (\S{2,100})$/i;
const THIS_IS = /^This is an? (?:\w+ )?(?:endpoint|API|method|operation)\b/;
const WHOLE_API = /\b(?:API|version|service|product)\b/i;

interface Owners {
  names: Name[];
  /** The text that names them. */
  by?: string | undefined;
}

/** The names that a heading, a parent item or a line that defines an endpoint is about. */
function namesOf(scene: Scene, passage: Passage, text: string): Name[] {
  const prose = scene.reader.prose(passage, text);
  const opening = openingOf(prose);
  const isOfPart = prose.claims.some(({ about }) => about === 'part');
  return mentionsIn(scene, passage, text)
    .filter(
      (mention) =>
        (holds(opening, mention) && isWhole(prose, opening, mention)) ||
        (mention.isPath &&
          !isOfPart &&
          !isReplacement(prose, mention) &&
          !/[a-z]/.test(prose.outer.slice(mention.end))),
    )
    .map(({ name }) => name);
}

/** A row such as "GET | /notes" defines an endpoint as well as a line does. */
const lineOf = ({ text, cells }: Passage): string =>
  cells?.length === 2 ? cells.map((cell) => cell.text).join(' ') : text;

/** The lines such as "Model ID: heron-2", without their labels. */
const idsOf = once((topic: Topic): string[] =>
  topic.passages.slice(0, 30).flatMap((passage) => ID_LINE.exec(lineOf(passage))?.[1] ?? []),
);

/** The first line of a topic that holds a path and little else. */
const definitionOf = once((topic: Topic, reader: Reader): Passage | undefined =>
  topic.passages.slice(0, 200).find((passage) => {
    const { kind } = passage;
    const text = lineOf(passage);
    const [route] = text.length > 400 ? [] : routesIn(text);
    if (!route || (kind === 'code' && route.methods.length === 0 && route.start > 0)) return false;
    if (!BEFORE_PATH.test(text.slice(0, Math.min(route.start, 60))) || route.start > 60 || text.length - route.end > 24)
      return false;
    return !isReplacement(reader.prose(passage, text), route) && listingOf(reader, passage)?.of !== 'replacements';
  }),
);

function namesOfTopic(scene: Scene, topic: Topic, withSections: boolean): Name[] {
  const [first] = topic.passages;
  const definition = definitionOf(topic, scene.reader);
  const own = [
    ...(first ? namesOf(scene, first, topic.title) : []),
    ...(definition ? namesOf(scene, definition, lineOf(definition)) : []),
    ...(first && idsOf(topic).length === 1 ? idsOf(topic).flatMap((id) => namesOf(scene, first, id)) : []),
  ];
  // Under a banner on a whole API, a section on migration shows the endpoints that stay.
  const sections = withSections
    ? topic.sections.filter(({ title }) => !/migrat|upgrad|replace|alternat|\bnew\b/i.test(title))
    : [];
  return [
    ...own,
    ...sections.flatMap((section) =>
      definitionOf(section, scene.reader) || section.sections.length > 0 ? namesOfTopic(scene, section, true) : [],
    ),
  ];
}

/** A parent item, or a short line just above, as on a card. */
function nearbyOwners(scene: Scene, passage: Passage): Owners | null {
  const { reader } = scene;
  const parent =
    passage.kind === 'item' ? passage.leadIns.findLast((text) => !reader.isStock(passage, text)) : undefined;
  if (parent !== undefined) {
    const names = namesOf(scene, passage, parent);
    return names.length > 0 || !parent.endsWith('.') ? { names, by: parent } : null;
  }
  const above = reader.topic(passage).passages[reader.index(passage) - 1];
  if (
    passage.kind !== 'paragraph' ||
    above?.kind !== 'paragraph' ||
    above.text.length > 100 ||
    /[.:]$/.test(above.text)
  )
    return null;
  const names = namesOf(scene, above, above.text);
  return names.length > 0 ? { names, by: above.text } : null;
}

/** Whether a claim calls its section by name, as "The Larkspur Notes API" does under "Notes". */
function namesTopic(prose: Prose, { about, phrase }: Claim, { title }: Topic): boolean {
  const short = (text: string): string => keyOf(text.trim().replace(/ (?:API|endpoint|operation|method)$/i, ''));
  const own = short(title.split(/ [|–—-] /)[0] ?? '');
  if (about !== 'named' || own.length < 4) return false;
  const isVersioned = /\bv\d|\b(?:legacy|old)\b/i.test(slice(prose.text, phrase)) && !/\bv\d|legacy/i.test(title);
  return (
    !isVersioned &&
    [phrase, headOf(prose.outer, phrase)].some(
      (words) =>
        short(slice(prose.text, words)).endsWith(own) &&
        (words === phrase ? own.length > 20 || !/ (?:of|in|on|for|from) /.test(slice(prose.text, words)) : true),
    )
  );
}

/** A heading that ends or starts with a tag, such as "List notes (deprecated)". */
function isTagged(prose: Prose, { cue, about, phrase }: Claim): boolean {
  const isSetOff = cue.clause !== cue.sentence || /[-–—:] $/.test(cue.before) || /^:/.test(cue.after);
  return isSetOff && cue.word.endsWith('ed') && !(about === 'part' && /XX/.test(slice(prose.words, phrase)));
}

/** Whether a claim with no subject of its own is firm enough to be about something. */
function isBanner(prose: Prose, claim: Claim, passage: Passage): boolean {
  if (claim.about !== 'self') return false;
  if (claim.isNoun) return Object.keys(claim.times).length > 0 || !/^(?:as |for )?$/.test(claim.cue.helpers);
  if (THIS_IS.test(slice(prose.words, claim.cue.sentence))) return true;
  return claim.isPlain || saysThis(prose, claim) || passage.kind === 'item' || Object.keys(claim.times).length > 0;
}

function ownersOf(scene: Scene, passage: Passage, prose: Prose, claim: Claim): Owners | null {
  const { reader, about } = scene;
  const topic = reader.topic(passage);
  const isTitle = passage.kind === 'heading' && passage.text === topic.title;
  const isByName = isTitle ? isTagged(prose, claim) : namesTopic(prose, claim, topic);
  if (!isByName) {
    if (!isBanner(prose, claim, passage)) return null;
    const nearby = nearbyOwners(scene, passage);
    if (nearby) return nearby;
    const isDated = claim.isLabel && Object.keys(claim.times).length > 0;
    const isNear =
      passage.kind === 'heading'
        ? false
        : passage.position <= MAX_TAG_POSITION && reader.index(passage) <= 2 * MAX_TAG_POSITION;
    if (!saysThis(prose, claim) && (!(isDated || isNear) || (subjectOf(topic, reader) === 'part' && !isNear)))
      return null;
    if (!saysThis(prose, claim) && isDated && subjectOf(topic, reader) === 'part') return null;
  }
  const names = namesOfTopic(scene, topic, WHOLE_API.test(slice(prose.text, claim.phrase)));
  return {
    names: about && topic.isTop ? [...names, about] : names,
    by: isTitle ? undefined : topic.title || undefined,
  };
}

export function rulingsOfBanners(scene: Scene, passage: Passage): Ruling[] {
  const { reader } = scene;
  const prose = reader.prose(passage);
  return prose.claims.flatMap((claim) => {
    const { names = [], by } = ownersOf(scene, passage, prose, claim) ?? {};
    const at = passage.cells ? 0 : claim.cue.sentence.start;
    return [...new Set(names)].map((name) => ({
      name,
      passage,
      ...meaningOf(reader, passage, claim, timesOfClaim(prose, claim)),
      by,
      at,
    }));
  });
}
