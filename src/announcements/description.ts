import { proseOf } from './claims.js';
import { timesOfPhrase } from './context.js';
import { NO_SETTING } from './dates.js';
import { walk } from './formats/html.js';
import { parseMarkup } from './formats/markup.js';
import { keyOf } from './mentions.js';
import { headOf } from './phrases.js';
import { quote } from './quotes.js';
import { endIn } from './times.js';
import { DocumentError, type Passage } from './types.js';
import { PART, THING } from './words.js';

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

/** Whether the description of an operation or a parameter says that this very thing is ending. */
export function ownEndingIn(markdown: string, { kind = 'operation', names = [] }: Subject = {}): OwnEnding | null {
  if (!MAY_ANNOUNCE.test(markdown.slice(0, MAX_DESCRIPTION))) return null;
  const own = names.map(keyOf);
  const found = passagesIn(markdown).flatMap((passage) => {
    if (passage.kind === 'code' || passage.kind === 'row') return [];
    const prose = proseOf(passage.text, NO_SETTING);
    return prose.claims.flatMap((claim) => {
      const { start, end } = headOf(prose.outer, claim.phrase);
      const subject = prose.text.slice(start, end);
      const isThis =
        claim.about === 'part'
          ? kind === 'part' && THIS_PART.test(subject)
          : claim.about === 'self' && /\bthis \w/i.test(subject);
      const isNamed = own.includes(keyOf(subject)) || own.includes(keyOf(subject.replace(GENERAL_WORDS, '')));
      // A tag in a list is about its item, such as one value of several.
      const isTag =
        claim.about === 'self' &&
        passage.kind !== 'item' &&
        claim.isPlain &&
        prose.claims.every(({ about, isPlain, cue }) => about === 'self' || !isPlain || cue.start > claim.cue.start) &&
        (!claim.isLabel ||
          /ed\b/i.test(prose.words.slice(claim.cue.start, claim.cue.end)) ||
          endIn(claim.times) !== undefined);
      const isDated = claim.about === 'self' && passage.kind !== 'item' && endIn(claim.times) !== undefined;
      if (claim.revives || (claim.times.floor && !claim.deprecates) || !(isThis || isNamed || isTag || isDated))
        return [];
      return {
        sentence: quote({ ...passage, text: passage.text.slice(claim.sentence.start) }),
        times: timesOfPhrase(prose, claim),
      };
    });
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
