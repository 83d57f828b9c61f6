// What a text says is ending, whatever names are asked about.
import {
  anyOf,
  CANCELLATIONS,
  CLOSING,
  DEPRECATING,
  ENDING_NOUNS,
  ENDING_OF,
  ENDING_PHRASES,
  pattern,
  POSTPONEMENTS,
  REMOVING,
  RETIRING,
  REVIVALS,
  wholeWords,
} from '../signals/vocabulary.js';
import type { Setting } from './dates.js';
import { hasPart, headOf, isGeneral, objectAfter, openingOf, subjectBefore } from './phrases.js';
import { masked, sentencesIn, type Masked, type Span } from './sentences.js';
import { timesOf, type Times } from './times.js';
import { AUXILIARIES, PREPOSITIONS, REPLACING, VERBS } from './words.js';

const KINDS = {
  revival: REVIVALS,
  of: ENDING_OF,
  phrase: ENDING_PHRASES,
  deprecating: DEPRECATING,
  retiring: RETIRING,
  noun: ENDING_NOUNS,
  removing: REMOVING,
  closing: CLOSING,
};

export interface Claim {
  /** The words that say so, with their auxiliaries. */
  cue: Span;
  sentence: Span;
  /** The words that say what is going. */
  phrase: Span;
  /** `self` is "this endpoint" or a bare tag, and `listed` is "the following models". */
  about: 'named' | 'self' | 'listed' | 'part';
  revives: boolean;
  postpones: boolean;
  /** It puts the thing on notice, and does not yet end it. */
  deprecates: boolean;
  /** Its words are said of little but an API. */
  isPlain: boolean;
  isAhead: boolean;
  /** It has no verb, as in a title or a label. */
  isLabel: boolean;
  times: Times;
}

export interface Prose extends Masked {
  claims: Claim[];
  /** Its dates that belong to no claim, such as a day by which to migrate. */
  times: Times;
}

const CUES = new RegExp(
  String.raw`(?<![\w-])(?:${Object.entries(KINDS)
    .map(([kind, words]) => `(?<${kind}>${anyOf(words)})`)
    .join('|')})(?![\w]|-\w)`,
  'gi',
);
const AUXILIARY = pattern`(?:^|(?<=[ (["]))${anyOf(AUXILIARIES)} $`;
const NO_OBJECT = pattern`^(?:$|[^ ]| ?[-–—~§(,.|&]| (?:${anyOf(PREPOSITIONS, VERBS, REPLACING)}|and|or|but|soon|\w+ly|next|later|please|instead|due|because|following(?! \w+s\b)|beginning|around|coming|alongside|along|this (?:year|month|week))\b)`;
const NOUN_TAIL =
  /^(?: (?:date|notice|announcement|schedule|timeline|reminder|warning|plan|update|period)s?){0,2}(?: \(?[A-Z]{3}\)?(?= date|:))?(?: date)?/i;
const NOT_AN_ENDING =
  /^ (?:polic|process|header|warnings|page|guide|list|logs?\b|status|from (?:the |our |this |your )?(?:\w+ )?(?:doc|response|request|list|example|sdk|dashboard|playground|console|ui\b|result))/i;
const SPEAKER = /^\W*(?:we|we've|we're|we'll)?\W*$/i;
const POSTPONED = wholeWords(POSTPONEMENTS);
const CANCELLED = wholeWords(CANCELLATIONS);
/** More than this in one passage is a list of tags, of which the rest say nothing new. */
const MAX_CLAIMS = 60;

/** The auxiliaries that lead up to a word, as in "will soon be". */
function auxiliariesBefore(mask: string, start: number, end: number): string {
  let from = end;
  for (let found; end - from < 80 && (found = AUXILIARY.exec(mask.slice(Math.max(start, from - 20), from)));)
    from -= found[0].length;
  return mask.slice(from, end);
}

function aboutOf(mask: string, phrase: Span): Claim['about'] {
  const { start, end } = headOf(mask, phrase);
  const head = mask.slice(start, end).replace(/: .*/, (list) => (isGeneral(list) ? '' : list));
  if (hasPart(head)) return 'part';
  if (/\b(?:following|below|above)\b/i.test(head) && !head.includes(': ')) return 'listed';
  if (!isGeneral(head) || /^\W*(?:an?|each|any|some|certain|you|we)\b/i.test(head)) return 'named';
  if (
    /^ ?(?:of|in|for|from|on|with|under|that|which) (?!§|favou?r|the (?:table|list)|this (?:page|section)|v?\d|version)/i.test(
      mask.slice(end, phrase.end),
    ) &&
    /\w/.test(head)
  )
    return 'named';
  return /\b(?:these|those|they)\b|[^\Ws]s\W*$/i.test(head) && !/\b(?:requests|calls|its)\b/i.test(head)
    ? 'listed'
    : 'self';
}

/** The subject of a tag or a verb. Where it has none, it is about what stands before its bracket, dash or colon. */
function subjectOf(text: Masked, sentence: Span, clause: Span, at: number): Span {
  const isBracketed = clause.start > sentence.start;
  const own = subjectBefore(isBracketed ? text.words : text.outer, clause.start, at);
  if (/\w/.test(text.words.slice(own.start, own.end).replace(/\bstatus\b/i, ''))) return own;
  if (isBracketed) {
    const before = text.outer.slice(sentence.start, clause.start - 1);
    const start = sentence.start + before.search(/(?:(?!, | and | or |~ ).)*$/);
    return subjectBefore(text.outer, start, clause.start - 1);
  }
  const opening = openingOf(text, sentence.start);
  return opening.end < at &&
    !/^\W*(?:note|warning|important|caution|status|update|notice|[\d.]+)\W*$/i.test(
      text.outer.slice(opening.start, opening.end),
    )
    ? opening
    : own;
}

function claimsAt(text: Masked, sentence: Span, match: RegExpExecArray): Claim[] {
  const { words, outer } = text;
  const is = (kind: keyof typeof KINDS): boolean => match.groups?.[kind] !== undefined;
  const [start, end] = [sentence.start + match.index, sentence.start + match.index + match[0].length];
  const isBracketed = outer[start] === '~';
  const clause = isBracketed
    ? { start: outer.slice(0, start).search(/~*$/) + 1, end: start + outer.slice(start).search(/[^~]|$/) - 1 }
    : sentence;
  const mask = isBracketed ? words : outer;
  const helpers = auxiliariesBefore(words, clause.start, start);
  const cue = { start: start - helpers.length, end };
  const [before, after] = [mask.slice(clause.start, cue.start), mask.slice(end, clause.end)];
  const isAhead =
    /\b(?:will|shall|going|scheduled|planned|plans?|planning|slated|set|due|expected|about|being|soon|won't|to be)\b|ing$/i.test(
      helpers + match[0],
    ) ||
    /\b(?:upcoming|coming)\b/i.test(before + after) ||
    /(?:'ll|\bwill .* and) $/.test(before);
  const isDenied =
    /\b(?:not|never|no|isn't|aren't|won't|cannot)\b/i.test(helpers) ||
    /\b(?:no|non|neither|none of the)(?: [\w-]+){0,2} $/i.test(before);
  const isNoun =
    is('noun') ||
    (/^(?:sunset(?:ting)?|shut-?down|decommissioning)$/i.test(match[0]) &&
      !/\b(?:will|to|be|is|are|was|were|been|being|has|have)\b/i.test(helpers) &&
      !/\bwe(?:'\w+)? $/i.test(before) &&
      (/\w/.test(before) || NO_OBJECT.test(after) || NOUN_TAIL.exec(after)?.[0] !== ''));
  if (NOT_AN_ENDING.test(after) || /\b(?:may|might|could|can|would)\b/i.test(helpers) || /\btemporar/i.test(helpers))
    return [];
  if (is('closing') && !isAhead && !(/^expires/i.test(match[0]) && /^ (?:on )?§/.test(after))) return [];
  if (/^not /i.test(match[0]) && !(isAhead && /§|\banymore\b/.test(words.slice(sentence.start, sentence.end))))
    return [];
  // "Remove the old header" tells the reader what to do.
  if (
    /^(?:remove|drop|turn|switch|withdraw|disable|close|deactivate|terminate)s?\b/i.test(match[0]) &&
    !isAhead &&
    /\w/.test(before + helpers)
  )
    return [];
  const isTakenBack =
    /no longer|won't|will not|not (?:be|going)|decided not/i.test(helpers) &&
    !/\b(?:until|before|than|yet)\b/.test(after);
  const isFloor = isDenied && /^ (?:before|until|(?:\w+ )?than) (?:at least )?§/.test(after);
  if (isDenied && !isFloor && (!isTakenBack || is('revival') || is('phrase') || is('of'))) return [];

  const phrases: Span[] = [];
  const tail = end + (isNoun ? (NOUN_TAIL.exec(after)?.[0].length ?? 0) : 0);
  const link = /^(?: of| for|:| [-–—]) /.exec(mask.slice(tail, clause.end))?.[0] ?? '';
  const isPassive =
    /\b(?:is|are|was|were|be|been|being|gets?|becomes?|marked|considered)\b/i.test(helpers) && !/ing\b/i.test(match[0]);
  const object = objectAfter(mask, tail + link.length, clause.end);
  const subject = (): Span => subjectOf(text, sentence, clause, cue.start);
  const isLabel = helpers === '' && !is('phrase') && !is('of');
  if (isNoun && /^ (?:of|for)/.test(link)) phrases.push(object);
  else if (is('of') || (!isNoun && !isPassive && !is('phrase') && !NO_OBJECT.test(after))) phrases.push(object);
  else {
    // "Model deprecations" is a page's topic, and says nothing of what stands before it.
    if (!isNoun || !/s$/i.test(match[0])) phrases.push(subject());
    const isIntroduced = isLabel || SPEAKER.test(before) || isGeneral(mask.slice(subject().start, subject().end));
    const colon = /^[^:]{0,80}: /.exec(after)?.[0];
    const list = link ? object : colon && !isLabel ? objectAfter(mask, end + colon.length, clause.end) : null;
    const isClause = list !== null && pattern`^${anyOf(VERBS)}\b`.test(mask.slice(list.end, list.end + 12));
    if (isIntroduced && list && !isClause && /\w/.test(mask.slice(list.start, list.end))) phrases.push(list);
    if (phrases.length === 0) phrases.push({ start, end: start });
  }
  const said = words.slice(sentence.start, sentence.end);
  return phrases.map((phrase) => {
    const about = aboutOf(outer[phrase.start] === '~' && isBracketed ? words : outer, phrase);
    const opensList = about === 'self' && (/:$/.test(said) || (isNoun && /s$/i.test(match[0])));
    return {
      cue,
      sentence,
      phrase,
      about: opensList && !/\b(?:this|it)\b/i.test(words.slice(phrase.start, phrase.end)) ? 'listed' : about,
      revives:
        is('revival') ||
        (isDenied && !isFloor) ||
        (CANCELLED.test(said) && (isNoun || /\b(?:plans?|decision) to $/.test(before + helpers))),
      postpones: POSTPONED.test(said),
      deprecates: /^(?:deprec|obsol)/i.test(match[0]),
      isPlain:
        !is('removing') &&
        !is('closing') &&
        !is('revival') &&
        !/^(?:removal|fail|be rej|return|end[s]?$)/i.test(match[0]),
      isAhead,
      isLabel: isLabel || isNoun,
      times: {},
    };
  });
}

/** "It", "this endpoint" and "these" stand for what the passage has already named. */
function resolve(text: Masked, claims: Claim[]): Claim[] {
  const isBare = ({ about, phrase }: Claim): boolean =>
    about !== 'named' && !/\w/.test(text.words.slice(phrase.start, phrase.end));
  // A label such as "Deprecation notice:" only introduces the sentence that says what is going.
  const told = claims.filter(
    (claim, index) =>
      !(
        claim.isLabel &&
        isBare(claim) &&
        claims
          .slice(index + 1)
          .some(
            (next) =>
              next.about === 'part' ||
              (next.about === 'named' && (next.cue === claim.cue || next.sentence === claim.sentence)),
          )
      ),
  );
  return told.flatMap((claim, index) => {
    const phrase = text.outer.slice(claim.phrase.start, claim.phrase.end);
    if (claim.about === 'named' || claim.about === 'part' || /\b(?:following|below|above)\b/i.test(phrase))
      return claim;
    const earlier = told
      .slice(0, index)
      .findLast(({ about, cue }) => (about === 'named' || about === 'part') && cue !== claim.cue);
    if (earlier && !(earlier.about === 'part' && /\bthis \w/i.test(phrase)))
      return { ...claim, phrase: earlier.phrase, about: earlier.about };
    const opening = openingOf(text);
    if (
      opening.end >= claim.phrase.start ||
      claim.cue.start < opening.end ||
      isGeneral(text.outer.slice(opening.start, opening.end))
    )
      return claim;
    const about = aboutOf(text.outer, opening);
    return about === 'part' && !/\bthis \w/i.test(phrase)
      ? { ...claim, about, phrase: opening }
      : [claim, { ...claim, about: 'named' as const, phrase: opening, isPlain: false }];
  });
}

export function proseOf(source: string, setting: Setting): Prose {
  const text = masked(source, setting);
  const claims: Claim[] = [];
  let times: Times = {};
  if (text.dates.length === 0 && text.words.search(CUES) < 0) return { ...text, claims, times };
  for (const sentence of sentencesIn(text)) {
    const said = text.words.slice(sentence.start, sentence.end);
    const cues = said.endsWith('?') ? [] : [...said.matchAll(CUES)].slice(0, Math.max(0, MAX_CLAIMS - claims.length));
    const own = cues.flatMap((match) => claimsAt(text, sentence, match));
    times = { ...timesOf(text, sentence, own, setting), ...times };
    claims.push(...own);
  }
  return { ...text, claims: resolve(text, claims), times };
}
