// Finds the words that a verb is about, and tells whether a name among them is the thing itself.
import { anyOf, DEPRECATING, ENDING_NOUNS, pattern, RETIRING } from '../signals/vocabulary.js';
import { endOf, lastMatch, type Masked, type Span } from './sentences.js';
import {
  ARROW,
  CARRIERS,
  FILLERS,
  INTRODUCTIONS,
  METHODS,
  NEWER,
  PART,
  PREPOSITIONS,
  REPLACING,
  THING,
  VERBS,
} from './words.js';

const every = (source: string): RegExp => new RegExp(source, 'gi');
/** A hyphen joins words into one, as in "text-to-speech". */
const word = (...lists: (readonly string[])[]): string => String.raw`(?<![\w-])${anyOf(...lists)}(?![\w-])`;

const DIVIDER = String.raw`[:;|](?= |$)| [-–—]{1,2} |[–—]`;
const REPLACEMENT = String.raw`${word(REPLACING)}|${ARROW}`;
const VERB = word(VERBS);

const DIVIDERS = every(DIVIDER);
const VERB_ANYWHERE = every(VERB);
const REPLACEMENTS = every(REPLACEMENT);
const CLAUSE_JOINS = every(String.raw`,? (?:and|but|so|while|whereas|as|because|since|that|then|when|after which) |, `);
const INTRODUCTION = pattern`^\W*(?:${word(INTRODUCTIONS)}[^,]*,|(?:(?:${word(INTRODUCTIONS)}|of|the) ){0,3}§+(?: \w{2,4}(?=,))?,?|(?:please )?note that) `;
const OBJECT_END = pattern`${DIVIDER}|${VERB}|${REPLACEMENT}|, (?:which|since|as|so|but|because|please)\b|\b(?:and|but) (?:we|it|they|you|please|add\w*|replac\w+)\b`;
const CARRIER = every(word(CARRIERS));
const PREPOSITION = pattern`${word(PREPOSITIONS)}`;
const MEMBER_END = pattern`[,:;|.~§]( |$)|[~§–—]| [-/&+] |\b(?:and|or)\b|${word(PREPOSITIONS)}|${VERB}|${word(DEPRECATING, RETIRING, ENDING_NOUNS)}`;
const IS_THING = pattern`^(?:${THING}|${anyOf(FILLERS)}|itself|preview|ga|lts|only|support|access|${METHODS.join('|')})$`;
const IS_PART = pattern`^${PART}$`;
const NEW_BEFORE = pattern`${word(NEWER)}(?: [\w-]+){0,3} (?:[("]|(?:${METHODS.join('|')}) )?$`;

const shifted = (start: number, end: number): Span => ({ start, end: Math.max(start, end) });

/** The subject of a verb that starts at `end`, in a clause that starts no earlier than `start`. */
export function subjectBefore(mask: string, start: number, end: number): Span {
  const before = mask.slice(start, end);
  const relative = /,? (?:which|that) $/.exec(before);
  if (relative) {
    const noun = before.slice(0, relative.index);
    const opening = Math.max(
      ...[DIVIDERS, VERB_ANYWHERE, every(word(PREPOSITIONS))].map((each) => endOf(lastMatch(noun, each))),
    );
    return shifted(start + opening, start + relative.index);
  }
  // A clause between commas is an aside: "X, which reads settings, is deprecated".
  const aside = /, (?:which|that|including|previously|formerly|also|our|the \w+ (?:that|which)|\w+ed) .*, $/.exec(
    before,
  );
  const text = aside && !/, including/.test(aside[0]) ? before.slice(0, aside.index) : before;
  let from = endOf(lastMatch(text, DIVIDERS));
  for (let intro; (intro = INTRODUCTION.exec(text.slice(from)));) from += intro[0].length;
  const clause = text.slice(from);
  const verbs = [...clause.matchAll(VERB_ANYWHERE)].filter(
    ({ index }) => !/\b(?:that|which) (?:\w+ )?$/.test(clause.slice(0, index)),
  );
  const [first] = verbs;
  if (!first) return shifted(start + from, start + text.length);
  // In "X is old and will be removed", the second verb has the subject of the first.
  if (/(?:\b(?:and|but|then|or)|,) $/.test(clause))
    return subjectBefore(
      mask,
      start + from,
      start +
        from +
        (
          verbs.findLast(
            ({ index }) => index > 0 && !/\b(?:and|but|will|has|have|is|are|now) $/.test(clause.slice(0, index)),
          ) ?? first
        ).index,
    );
  const rest = endOf(verbs.at(-1));
  const joins = [...clause.slice(rest).matchAll(CLAUSE_JOINS)];
  const join = joins.findLast(([text]) => text.includes('that')) ?? joins[0];
  return join
    ? subjectBefore(mask, start + from + rest + endOf(join), start + text.length)
    : shifted(start + from + rest, start + text.length);
}

/** The object of a verb that ends at `start`. It runs on past a colon in "deprecated models: a, b". */
export function objectAfter(mask: string, start: number, end: number): Span {
  const stop = OBJECT_END.exec(mask.slice(start, end));
  if (!stop) return shifted(start, end);
  const opensList =
    stop[0] === ':' && isGeneral(mask.slice(start, start + stop.index).replace(/ (?:on|in|by|as of) §+/, ''));
  return shifted(start, opensList ? objectAfter(mask, start + stop.index + 1, end).end : start + stop.index);
}

/** What a text starts with, up to its first verb, dash or colon. */
export function openingOf({ outer }: Masked, start = 0): Span {
  const label = /^\W*(?:§+|[\w ]{0,20}\b(?:name|id|model|endpoint|version|api|request)s?): (?=\S)/i.exec(
    outer.slice(start, start + 80),
  );
  const from = start + (label && isGeneral(label[0]) ? label[0].length : 0);
  const stop = outer.slice(from).search(/\. /);
  return objectAfter(outer, from, stop < 0 ? outer.length : from + stop);
}

const withoutCarriers = (text: string): string => text.replace(CARRIER, (carrier) => ' '.repeat(carrier.length));

/** A phrase up to its first preposition, after which it only says where the thing belongs. */
export function headOf(mask: string, { start, end }: Span): Span {
  const at = withoutCarriers(mask.slice(start, end)).search(PREPOSITION);
  return shifted(start, at < 0 ? end : start + at);
}

export const wordsIn = (text: string): string[] =>
  withoutCarriers(text).match(/[\p{L}\d][\p{L}\d'.-]*(?<![.'-])/gu) ?? [];

/** Whether a phrase names nothing in particular, as "these endpoints" does. */
export function isGeneral(phrase: string): boolean {
  return wordsIn(phrase).every((each) => IS_THING.test(each) && !/\d/.test(each));
}

export const hasPart = (phrase: string): boolean => wordsIn(phrase).some((each) => IS_PART.test(each));

/** Whether the nearest cue before a name makes it the thing to move to. */
export function isReplacement({ words }: Masked, name: Span, from = 0): boolean {
  const before = words.slice(Math.max(from, name.start - 200), name.start);
  const cue = lastMatch(before, REPLACEMENTS);
  const isOpen = cue !== undefined && !/[.;] |\b(?:instead of|rather than|from)\b/.test(before.slice(endOf(cue)));
  return (
    isOpen || NEW_BEFORE.test(before) || /^[^ ]* (?:\w+ )?instead(?! of)/.test(words.slice(name.end, name.end + 40))
  );
}

/** Whether a name in a phrase is what the phrase is about, and not just what that belongs to. */
export function isWhole(text: Masked, phrase: Span, name: Span & { isPath: boolean }): boolean {
  const isBracketed = text.outer[name.start] === '~' && text.outer[phrase.start] !== '~';
  const bracket = isBracketed ? text.outer.slice(0, name.start).search(/~*$/) : name.start;
  const mask = text.outer[phrase.start] === '~' ? text.words : text.outer;
  const before = mask.slice(phrase.start, bracket).replace(/^.*: /, '') + text.words.slice(bracket, name.start);
  if (PREPOSITION.test(withoutCarriers(before)) || isReplacement(text, name, phrase.start)) return false;
  const end = isBracketed ? bracket + (/^~*/.exec(text.outer.slice(bracket))?.[0].length ?? 0) : name.end;
  const rest = mask
    .slice(end, Math.max(end, phrase.end))
    .replace(/^X+/, '')
    .replace(/^["')\] ~]+(?!s\b)/, ' ');
  const stop = rest.search(MEMBER_END);
  const after = wordsIn(stop < 0 ? rest : rest.slice(0, stop));
  const isCode = text.words[name.start] === 'X';
  const last = after.at(-1);
  if (name.isPath && hasPart(before)) return false;
  if (last === undefined) return true;
  if (IS_PART.test(last))
    return (
      after.length === 1 &&
      isCode &&
      !name.isPath &&
      !/^ ?\w+: /.test(rest) &&
      !/ API$/.test(text.text.slice(name.start, name.end))
    );
  if (after.some((each) => IS_PART.test(each) || (!isCode && /^X+$|^[A-Z][a-z]+[A-Z]/.test(each)))) return false;
  return IS_THING.test(last) || /^X+$|\d/.test(last) || (isCode && after.every((each) => /^[A-Z]/.test(each)));
}
