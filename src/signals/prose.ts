import { earliest, findDates } from './dates.js';
import { linksInText, URL_IN_TEXT } from './links.js';
import type { Clue } from './types.js';
import { wordsOf } from './values.js';

/** Notices are short. Reading only the start of a longer text bounds the work of every pattern here. */
export const MAX_PROSE = 2000;

const ENDED = String.raw`(?:removed|retired|sunset(?:t?ed)?|discontinued|decommissioned|shut ?down|shut off|(?:turned|switched) (?:off|down)|phased out|withdrawn|terminated)`;
const STOPS = String.raw`(?:(?:stops?|ceases?) (?:to )?(?:work|function|respond|operat|support|accept|serv|be(?:ing)? (?:support|availab|serv))\w*|(?:drop|end|remov)(?:s|e|es|p?ing)? support|no longer (?:be )?(?:support(?:s|ed)?|accepted|available|maintained|work\w*|function\w*|served|accessible))`;
export const API_THING = String.raw`(?:apis?|endpoints?|versions?|v\d+(?:\.\d+)*|methods?|routes?|operations?|models?|services?)`;
const PART = String.raw`(?:field|parameter|param|property|attribute|argument|header|filter|option)`;

const PLAINLY = /deprecat(?:ed|ing|ion\b)|\bend[ -]of[ -](?:its )?(?:life|support)\b|\beol\b|\bsunset(?:t?ed|ting)\b/i;
const DATA = String.raw`(?:items?|records?|results?|rows?|packages?|products?|images?|entries|plans?|dependenc(?:y|ies))`;
/** The word where it is denied, or said of the data. */
const BESIDE_THE_POINT = new RegExp(
  String.raw`\b(?:not|no|never|non|without|isn't|un)[ -]?(?:(?:been|be|yet|currently|being|longer|known) ){0,2}deprecat\w+|deprecation policy|deprecated ${DATA}\b|\b${DATA} (?:is|are) deprecated`,
  'gi',
);
/** These are said of little but an API, so they need no subject. */
const WINDING_DOWN =
  /\b(?:will be|being) (?:phased out|decommissioned|retired|sunset)\b|^\W*(?:this )?(?:will be removed|scheduled for removal|sunset\b)/i;
/** An end that lies ahead. "Some fields were removed" is about one response. */
const ENDING = new RegExp(
  [
    String.raw`(?:will(?: \w+)?|going to|(?:due|scheduled|planned|set|about) to) be (?:\w+ )?(?:${ENDED}|disabled|dropped|deleted|unsupported)`,
    String.raw`being ${ENDED}|${API_THING}(?: [^ ]+){0,2} (?:is|was|has been) ${ENDED}|${STOPS}|will not (?:be (?:available|supported)|work)`,
    String.raw`obsolete|retir(?:es?|ing|ement)|removal|go(?:es|ing)? away|shut(?:s|ting)? down|sunsets? (?:on|date|is|at)|will sunset`,
    String.raw`(?:supported|available) until|support (?:[\w.]+ ){0,4}ends?|version(?: [^ ]+)? (?:will )?expires?`,
  ]
    .map((part) => String.raw`\b(?:${part})\b`)
    .join('|'),
  'i',
);
const ABOUT_THE_API = new RegExp(
  String.raw`\b(?:${API_THING}|${PART}s?|this (?:call|feature|resource|format))\b|(?:^| )/\w`,
  'i',
);
/** Things that end without the API ending. */
export const NOT_THE_API =
  /\b(?:maintenance|temporar\w+|trial|subscription|quota|(?:api|access|your|this|the) (?:key|token)s?|your (?:api )?(?:account|access|plan)|certificate|duplicates?|removed from (?:your|the )?(?:response|request|results?|load))\b/i;

/** Text without its links, and a code such as `method_deprecated` as words. */
export function plainWords(text: string): string {
  const plain = text.slice(0, MAX_PROSE).replace(URL_IN_TEXT, (url) => (url.endsWith('.') ? '.' : ''));
  return /^[\w:.-]+$/.test(plain) ? wordsOf(plain) : plain;
}

export function sentencesOf(text: string): string[] {
  return text.split(/(?<=[.!?])(?<!\b(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec|e\.g|i\.e)\.)\s+|\n/i);
}

export function speaksOfDeprecation(text: string): boolean {
  const words = plainWords(text).replace(BESIDE_THE_POINT, '');
  if (PLAINLY.test(words.replaceAll('_', ' '))) return true;
  const ends = (part: string): boolean => WINDING_DOWN.test(part) || (ENDING.test(part) && ABOUT_THE_API.test(part));
  return sentencesOf(words).some((part) => ends(part) && !NOT_THE_API.test(part));
}

const CUE = new RegExp(
  String.raw`\b(?:(?<sunset>${ENDED}|${STOPS}|remov(?:e|al)|retir\w+|sunset\w+|shut\w*|end[ -]of[ -](?:life|support|service)|eol|expires?|disabled|dropped|deleted|blocked|unavailable|unsupported|not be (?:available|supported)|go(?:es|ing)? away|ends?|fail|(?:supported|available|works?|working|function) (?=until|through))|(?<deprecation>deprecat\w+)|released|introduced|launched|updated|added|created|announced|published|(?:migrate|upgrade|switch|move|use))\b`,
  'gi',
);
const CONNECTOR =
  /(?:\b(?:on|at|by|after|from|of|starting|beginning|effective|since|until|through|for|date|is|in|the|before|than)|[:=(])[\s"'`*]*$/i;
const OPENING = /\b(?:on|by|after|from|as of|starting|beginning|effective|since|before)(?: the)? $/i;
const VERSION_LABEL = /\b(?:version|model|revision|api|release)[\s:="'`]*$/i;

type Cue = 'sunsetAt' | 'deprecatedAt' | null;

function cueOf(match: RegExpExecArray | undefined): Cue {
  if (match?.groups?.sunset) return 'sunsetAt';
  return match?.groups?.deprecation ? 'deprecatedAt' : null;
}

/** What the words around a date say that it is: the nearest verb before it or, as in "On X, ...", after it. */
function meaningOf(before: string, after: string): Cue {
  if (VERSION_LABEL.test(before.slice(-30))) return null;
  const last = [...before.matchAll(CUE)].at(-1);
  const connected = CONNECTOR.test(before.slice(-30));
  if (last && (connected || before.slice(last.index + last[0].length).trim() === '')) {
    // "Migrate by X, when it will be removed" ties the date to what follows.
    if (cueOf(last) || !/^,? ?(?:when|after which|at which|or|as)\b/i.test(after)) return cueOf(last);
  }
  if (!OPENING.test(before.slice(-30))) return null;
  const cues = [...after.matchAll(CUE)];
  // In "after X, this deprecated call will fail", the first verb is only an adjective.
  return cueOf(cues.find((cue) => !/\b(?:this|the) $/i.test(after.slice(0, cue.index))));
}

function datesIn(text: string): Pick<Clue, 'deprecatedAt' | 'sunsetAt' | 'note'> {
  const times: Record<'sunsetAt' | 'deprecatedAt', (number | null)[]> = { sunsetAt: [], deprecatedAt: [] };
  for (const sentence of sentencesOf(plainWords(text).replaceAll('_', ' '))) {
    const dates = findDates(sentence);
    for (const [index, { start, end, time }] of dates.entries()) {
      const before = sentence.slice(dates[index - 1]?.end ?? 0, start);
      const meaning = meaningOf(before, sentence.slice(end, dates[index + 1]?.start));
      if (meaning) times[meaning].push(time);
    }
  }
  const unreadable = [...times.sunsetAt, ...times.deprecatedAt].includes(null);
  return {
    deprecatedAt: earliest(times.deprecatedAt),
    sunsetAt: earliest(times.sunsetAt),
    ...(unreadable && { note: UNREADABLE }),
  };
}

export const UNREADABLE = 'unreadable date';

const NAME = String.raw`[\w$][\w.$[\]-]{0,60}`;
const QUOTED = String.raw`["'\x60[](${NAME}?)["'\x60\]]`;
const FILLER = String.raw`(?!(?:the|this|that|a|an|is|are|was|has|have|will|query|request|response|deprecated|following|one|some|in|of|for|and|or|use|used|with|path|body)\b)`;
const NAMED_PARTS = [
  new RegExp(String.raw`\b(?<part>${PART})s?:? ${QUOTED}`, 'i'),
  new RegExp(String.raw`${QUOTED} (?:\w+ )?(?<part>${PART})\b`, 'i'),
  new RegExp(String.raw`\b(?<part>${PART})s?:? ${FILLER}(${NAME})`, 'i'),
  new RegExp(String.raw`(?<![\w.$-])${FILLER}(${NAME}) (?:query |request |response )?(?<part>${PART})\b`, 'i'),
  new RegExp(String.raw`\b(?<part>${PART})s?\b`, 'i'),
];
const WHOLE = new RegExp(
  String.raw`\b${API_THING}(?: [^ ]+){0,2} (?:is|are|was|has|have|will)\b|deprecated ${API_THING}\b(?! ${PART})`,
  'i',
);

export function partSubject(part: string, name?: string): string {
  const kind = /^param|filter|option/i.test(part) ? 'parameter' : part.toLowerCase();
  return name ? `${kind} ${name.replace(/\.$/, '')}` : `unnamed ${kind}`;
}

/** The field or parameter that a notice is about, or null where it is about the endpoint. */
function subjectIn(text: string): string | null {
  const sentences = sentencesOf(plainWords(text));
  const telling = sentences.filter(speaksOfDeprecation);
  let subject: string | null = null;
  for (const sentence of telling.length > 0 ? telling : sentences.slice(0, 1)) {
    // What follows "use" is the replacement, which may well be a parameter.
    const claim =
      sentence.split(
        /(?<=[,;:-] |please |deprecated )(?:use|pass|set|send)\b|\b(?:in favou?r of|replaced (?:by|with))\b/i,
      )[0] ?? '';
    const part = NAMED_PARTS.map((pattern) => pattern.exec(claim)).find(Boolean);
    const whole = WHOLE.exec(claim);
    if (whole && (!part || (whole.index < part.index && whole.index + whole[0].length <= part.index))) return null;
    if (part)
      subject ??= partSubject(
        part.groups?.part ?? '',
        [part[1], part[2]].find((text) => text !== part.groups?.part),
      );
  }
  return subject;
}

/** The subject, dates and links in a provider's sentence. */
export function readProse(text: string): Pick<Clue, 'subject' | 'deprecatedAt' | 'sunsetAt' | 'links' | 'note'> {
  return { subject: subjectIn(text), ...datesIn(text), links: linksInText(text.slice(0, MAX_PROSE)) };
}
