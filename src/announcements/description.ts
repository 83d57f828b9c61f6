import { walk } from './formats/html.js';
import { parseMarkup } from './formats/markup.js';
import { keyOf } from './names/spelling.js';
import { proseOf, timesOfClaim, type Claim, type Prose } from './prose/claims.js';
import { NO_SETTING } from './prose/dates.js';
import { headOf } from './prose/phrases.js';
import { saysThis } from './prose/pronouns.js';
import { slice } from './prose/sentences.js';
import { endIn } from './prose/times.js';
import { PART, THING } from './prose/words.js';
import { quote } from './quotes.js';
import { DocumentError, type Passage } from './types.js';

export interface OwnEnding {
  /** The words that say so. */
  sentence: string;
  deprecatedAt: number | null;
  sunsetAt: number | null;
  precision?: 'day' | 'month';
}

export interface Subject {
  /** A parameter or a field is a part, of which "this parameter" speaks. The default is an operation. */
  kind?: 'operation' | 'part';
  /** What the text may call it, such as a parameter's name or an operation's id. */
  names?: readonly string[];
}

const MAX_DESCRIPTION = 8000;
const MAY_ANNOUNCE =
  /deprec|sunset|retir|remov|discontinu|decommission|shut|phas|no longer|obsolete|end.of.|eol|stop|away|until|disabl|turned/i;
const THIS_PART = new RegExp(String.raw`^\W*(?:this|the) (?:query |request |response )?${PART}\W*$`, 'i');
const GENERAL_WORDS = new RegExp(String.raw`\b(?:the|${THING}|${PART})\b`, 'gi');

function passagesIn(markdown: string): Passage[] {
  try {
    return walk(parseMarkup(markdown.slice(0, MAX_DESCRIPTION)).root, { url: null });
  } catch (error) {
    if (error instanceof DocumentError) return [];
    throw error;
  }
}

function isOfItself(prose: Prose, claim: Claim, passage: Passage, { kind = 'operation', names = [] }: Subject): boolean {
  if (claim.revives || (claim.times.floor && !claim.deprecates)) return false;
  const subject = slice(prose.text, headOf(prose.outer, claim.phrase));
  const spellings = [subject, subject.replace(GENERAL_WORDS, '')].map(keyOf).filter(Boolean);
  if (names.some((name) => spellings.includes(keyOf(name)))) return true;
  if (claim.about === 'part') return kind === 'part' && THIS_PART.test(subject);
  if (claim.about !== 'self') return false;
  if (saysThis(prose, claim)) return claim.isPlain || claim.isAhead || kind === 'operation';
  // A tag in a list is about its item, such as one value of several.
  return passage.kind !== 'item' && (endIn(claim.times) !== undefined || (claim.isPlain && !claim.isNoun));
}

/** Whether the description of an operation or a parameter says that this very thing is ending. */
export function ownEndingIn(markdown: string, subject: Subject = {}): OwnEnding | null {
  if (!MAY_ANNOUNCE.test(markdown.slice(0, MAX_DESCRIPTION))) return null;
  const found = passagesIn(markdown).flatMap((passage) => {
    if (passage.kind === 'code' || passage.kind === 'row') return [];
    const prose = proseOf(passage.text, NO_SETTING);
    return prose.claims
      .filter((claim) => isOfItself(prose, claim, passage, subject))
      .map((claim) => ({ sentence: quote({ ...passage, text: passage.text.slice(claim.cue.sentence.start) }), times: timesOfClaim(prose, claim) }));
  });
  const best = found.find(({ times }) => times.sunset) ?? found.find(({ times }) => times.deadline) ?? found[0];
  if (!best) return null;
  const end = endIn(best.times);
  const deprecated = found
    .map(({ times }) => times.deprecated?.time)
    .find((time) => time !== undefined && time !== end?.time);
  return {
    sentence: best.sentence,
    deprecatedAt: deprecated ?? null,
    sunsetAt: end?.time ?? null,
    ...(end && { precision: end.precision }),
  };
}
