// What each date in a sentence is the date of.
import {
  anyOf,
  FLOORS,
  OLD_DATES,
  OTHER_CUES,
  OTHER_EVENTS,
  pattern,
  POSTPONEMENTS,
  VERSION_LABELS,
  wholeWords,
} from '../signals/vocabulary.js';
import type { Claim } from './claims.js';
import type { Setting, When } from './dates.js';
import { holds, lastMatch, type Masked, type Span } from './sentences.js';

export interface Times {
  sunset?: When;
  /** A day by which to have moved, which stands in for a sunset that is not given. */
  deadline?: When;
  deprecated?: When;
  /** The earliest that it could end. */
  floor?: When;
}

const FLOOR_BEFORE = pattern`\b${anyOf(FLOORS)}(?: on| in|:)? $|\b(?:not|won't) be \w+(?: \w+)? until $`;
const FLOOR_AFTER = /^,? \(?(?:at the earliest|or later)/i;
const OLD = pattern`(?:\b|(?=\())${anyOf(OLD_DATES)}:? $`;
const VERSION = pattern`\b${anyOf(VERSION_LABELS)}s?[ "]+$`;
const OTHER_EVENT = new RegExp(wholeWords(OTHER_CUES, OTHER_EVENTS), 'gi');
const POSTPONED = wholeWords(POSTPONEMENTS);
const MOVE_BY =
  /\b(?:migrat|upgrad|switch|mov|updat|transition)\w*\b.*\b(?:by|before|prior to|no later than|until)(?: the)? $|\bdeadline\b[^.]{0,40}$/i;
const FRONTED =
  /(?:^\W*|[,:;] |\b(?:that|and|but) )(?:(?:on|by|after|from|as of|starting|beginning|effective|since|in|at|the|as|of|until|[\d:]+|[ap]m|utc) ){0,6}$/i;
const TIED =
  /(?:\b(?:on|at|by|after|from|of|starting|beginning|effective|since|until|till|through|for|to|date|is|be|in|the|before|than|coming|around|time)|[:(,–—-])[ "]*$/i;

export const isFloor = (before: string, after: string): boolean =>
  FLOOR_BEFORE.test(before.slice(-60)) || FLOOR_AFTER.test(after);

export const endIn = ({ sunset, deadline }: Times): When | undefined => sunset ?? deadline;

/** A deprecation that is announced ahead, with no other date, is how many providers say "shutdown". */
function timesFor(claim: Claim, when: When, { date }: Setting): Times {
  if (!claim.deprecates) return { sunset: when };
  const isAhead = claim.isAhead || claim.postpones || (date !== null && when.time > date);
  return isAhead ? { deadline: when, deprecated: when } : { deprecated: when };
}

/** Gives each claim of a sentence its dates, and returns those that belong to none. */
export function timesOf(text: Masked, sentence: Span, claims: readonly Claim[], setting: Setting): Times {
  const loose: Times = {};
  for (const date of text.dates.filter((each) => holds(sentence, each))) {
    const { when } = date;
    const before = text.words.slice(Math.max(sentence.start, date.start - 300), date.start);
    const after = text.words.slice(date.end, Math.min(sentence.end, date.end + 300));
    const isReplaced = /\bfrom $/.test(before) && /^ (?:to|until) §/.test(after);
    const isSubject = claims.some(
      ({ phrase, cue }) => holds(phrase, date) && phrase.end <= cue.start && !TIED.test(before),
    );
    if (!when || isReplaced || isSubject || OLD.test(before.slice(-80)) || VERSION.test(before.slice(-12))) continue;
    const give = (owners: readonly Claim[]): void => {
      for (const claim of owners) {
        const times = isFloor(before, after) ? { floor: when } : timesFor(claim, when, setting);
        claim.times = claim.postpones ? { ...claim.times, ...times } : { ...times, ...claim.times };
      }
    };
    const last = claims.findLast(
      ({ cue }) =>
        cue.end <= date.start &&
        (text.outer[cue.end - 1] !== '~' ||
          text.outer[date.start] === '~' ||
          !claims.some((other) => text.outer[other.cue.end - 1] !== '~')),
    );
    const next = claims.filter(({ cue }) => cue.start >= date.end);
    const between = last ? text.outer.slice(Math.max(last.cue.end, date.start - 300), date.start) : before;
    const other = lastMatch(between.replace(/^ notice/i, ''), OTHER_EVENT);
    const leadsOn = next[0] !== undefined && text.outer.slice(date.end, next[0].cue.start).search(OTHER_EVENT) < 0;
    const opensClause =
      FRONTED.test(before.slice(-60)) &&
      (!last || /(?:[,;] |\b(?:and|but) )\w+ (?:\w+ )?$/.test(before)) &&
      !/^ ?[.;]?$|^,? and\b/.test(after);
    if (leadsOn && (opensClause || /^,? (?:when|after which|at which)\b/.test(after))) {
      // A date that opens a sentence with no preposition is as often the date of the entry.
      if (/\w/.test(before) || next[0]?.isAhead === true)
        give(next.filter((claim, index) => index === 0 || claim.deprecates === next[0]?.deprecates));
    } else if (
      last &&
      (!other || POSTPONED.test(between.slice(other.index))) &&
      (TIED.test(before.slice(-20)) || between.length < 60)
    ) {
      give(claims.filter(({ cue }) => cue === last.cue));
    } else if (MOVE_BY.test(before) || (POSTPONED.test(before) && /\b(?:to|until) $/.test(before)))
      loose.deadline ??= when;
    else if (
      /^\W*(?:(?:on|by|effective|starting|from|after|date)\W+){0,2}$/i.test(before) &&
      /^[^.]{0,20}:$|^\W*$/.test(after) &&
      /[a-z:]/i.test(before + after)
    )
      loose.deadline ??= when;
  }
  return loose;
}
