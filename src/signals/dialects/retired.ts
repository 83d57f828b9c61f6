import { isError } from '../errors.js';
import { mergeFacts, readJsonNotice, SUNSET_NAME, type Facts } from '../facts.js';
import {
  API_THING,
  MAX_PROSE,
  NOT_THE_API,
  plainWords,
  readProse,
  sentencesOf,
  speaksOfDeprecation,
} from '../prose.js';
import type { Clue, Scene } from '../types.js';
import { isObject, leavesOf, withoutMarkup, wordsOf, type Leaf } from '../values.js';

const ENDED = String.raw`(?:deprecated|retired|removed|sunset(?:t?ed)?|discontinued|decommissioned|obsolete|shut ?down|(?:turned|switched) (?:off|down)|phased out|end[ -]of[ -](?:its )?life|not (?:accepted|supported|available) any ?(?:more|longer)|eol|no longer (?:be )?(?:supported|available|active|in service|served|exists?|accessible|maintained|accepted|used|works?))`;
const TOO_OLD = String.raw`(?:too old|out ?dated|out of date|expired|unsupported|not (?:\w+ )?supported|not active|inactive|below the minimum)`;
const VERSION = String.raw`(?:version|v\d+(?:\.\d+)*)`;
/** Words that may stand between a subject and its verdict: a name, and the verbs. */
const BETWEEN = String.raw`(?:,? (?!(?:key|token|user|account|access|parameter|param|field|header|not|will|record|resource|file|object|item)s?\b)[^ ]+){0,7}?,?`;

const RETIRED = [
  new RegExp(
    String.raw`(?:^|\s)/[\w/.-]+ (?:is|was|has been) ${ENDED}\b|\bresource (?:is|has been) (?:deprecated|retired|sunset)`,
    'i',
  ),
  new RegExp(
    String.raw`\b(?:api|endpoint) is gone\b|\bapi\b.{0,40}\b(?:disabled permanently|permanently disabled)|\breached (?:the |its )?end[ -]of[ -](?:its )?life|\bsupport for (?:[\w.]+ ){0,3}?${API_THING}(?: [\w.]+){0,2} ended\b`,
    'i',
  ),
  new RegExp(String.raw`\b${API_THING}${BETWEEN} ${ENDED}\b`, 'i'),
  new RegExp(String.raw`\b${ENDED} (?:[\w.]+ )?${API_THING}(?! (?:key|token|parameter|field))\b`, 'i'),
  new RegExp(
    String.raw`\b(?:support for|we have|we've) (?:${ENDED} )(?:\w+ ){0,2}${API_THING}\b|\bno longer supports? (?:\w+ ){0,2}${API_THING}\b`,
    'i',
  ),
];
const UNSUPPORTED = [
  /\bminimum (?:supported |required )?api version\b|\bapi version must be at least\b|\bupgrade to a (?:newer|supported) api version\b|\bversion(?: of the api)? (?:has been|is|was) disabled\b/i,
  new RegExp(
    String.raw`\b${VERSION}${BETWEEN} ${TOO_OLD}\b|\bdoes not support (?:the |this )?(?:requested )?api ${VERSION}`,
    'i',
  ),
  new RegExp(
    String.raw`\b(?:${TOO_OLD}|non ?existent) (?:\w+ )?${VERSION}\b|^old (?:api )?version$|\b(?:invalid|unknown) api ${VERSION}\b(?! (?:format|header))`,
    'i',
  ),
  /\b(?:api|endpoint|model)(?: [^ ]+)? (?:is |has )?(?:too old|expired|unsupported|not supported)\W*$|^unsupported (?:api|endpoint|model)$/i,
];
/** Refusals of this caller, this record or this protocol, and not of the API. */
const OTHER_CAUSE =
  /\b(?:(?:tls|ssl|http|browser|os|file|document|object|schema|package|stored|record|resource|entity|engine|signature|node|python|java) (?:protocol )?version|version of (?:the|this|your) (?!(?:\w+ ){0,3}(?:api|endpoint))|from your|by its owner|conflict|mismatch|(?:your|this) (?:region|country|plan|account|user|tier|location|organi[sz]ation|project)|payment method|shipping method|auth\w* method|media type|missing|required|not specified)\b/i;
const NOT_PART_OF_THE_ERROR =
  /^(?:_.*|warnings?|deprecations?|meta|metadata|response_metadata|request|input|params|stack|trace|stack_?trace|path|url|instance)$/i;

function saysRetired(text: string, status: number): boolean {
  return sentencesOf(plainWords(text)).some((sentence) => {
    if (NOT_THE_API.test(sentence) || OTHER_CAUSE.test(sentence)) return false;
    if (/^\W*(?:gone|deprecated|retired|sunset|decommissioned|end of life)\W*$/i.test(sentence)) return status < 500;
    if (RETIRED.some((pattern) => pattern.test(sentence)))
      return status < 500 || !/shut ?down|removed|available/i.test(sentence);
    // On these two, an outdated version is usually a record's.
    const isLock = (status === 409 || status === 412) && !/\bapi\b/i.test(sentence);
    return status < 500 && !isLock && UNSUPPORTED.some((pattern) => pattern.test(sentence));
  });
}

function errorTexts({ json, text }: Scene): Leaf[] {
  if (json !== undefined) {
    const inMeta = leavesOf(isObject(json) ? json.meta : undefined, 'meta').filter(({ path }) =>
      /^meta\.error/i.test(path),
    );
    return [...leavesOf(json, '', (key) => NOT_PART_OF_THE_ERROR.test(key)), ...inMeta];
  }
  const lines = withoutMarkup(text.slice(0, MAX_PROSE * 8)).split('\n');
  // On a web page only a sentence counts, since a menu may well have an entry called "Deprecated APIs".
  const wanted = /<(?:html|body|a|div)\b/i.test(text.slice(0, MAX_PROSE * 8))
    ? /\b(?:is|are|has|have|was|no longer)\b|https?:/i
    : /\S/;
  return lines.flatMap((line) => (wanted.test(line) ? [{ path: '', key: '', value: line.trim() }] : [])).slice(0, 100);
}

/** The dates and links anywhere in an error. Its other members, such as its timestamp, are no dates of ours. */
function factsOf(texts: readonly Leaf[], base: string): Facts {
  const facts = texts.map(({ key, value }): Facts => {
    const named =
      SUNSET_NAME.test(wordsOf(key)) ||
      /deprecat|removed|link|url|doc|guide|migrat|successor|replace|endpoint/i.test(key);
    return named ? readJsonNotice(value, key, base) : key === 'type' ? {} : readProse(value);
  });
  return { ...mergeFacts(facts), subject: null };
}

const seenAt = ({ path, value }: Leaf): Pick<Clue, 'source' | 'value'> => ({ source: `body ${path}`.trim(), value });

/** A 410, or an error that says that the API, version, method or model is retired. */
export function retirement(scene: Scene): Clue[] {
  if (!isError(scene)) return [];
  const { status, url } = scene.hop;
  const expected = scene.rules.healthy?.includes(status) ?? false;
  const texts = errorTexts(scene);
  const telling = texts.filter(
    ({ value }) => saysRetired(value, status) && !(status === 410 && /^\W*gone\W*$/i.test(value)),
  );
  const gone: Clue[] =
    status === 410 && !expected ? [{ role: 'refusal', source: 'status', value: '410 Gone', certain: true }] : [];
  if (telling.length === 0 && gone.length === 0) {
    // An error may still say that one parameter is going.
    const parts = texts
      .filter(({ value }) => speaksOfDeprecation(value))
      .map((leaf) => ({ ...seenAt(leaf), ...readProse(leaf.value) }));
    return parts.flatMap((clue) => (clue.subject && scene.json !== undefined ? [{ role: 'notice', ...clue }] : []));
  }
  const facts = factsOf(texts, url);
  // A removal that lies ahead, or a bad key or a rate limit, is not why this call failed.
  const ahead = (facts.sunsetAt ?? 0) > scene.now && !telling.some(({ value }) => /brownout|no longer/i.test(value));
  const onlyWarns = (status === 401 || status === 429) && telling.every(({ value }) => /\bwill\b/i.test(value));
  const role = gone.length === 0 && (ahead || onlyWarns) ? 'notice' : 'refusal';
  const said = telling.slice(0, 3).map((leaf): Clue => ({ role, ...seenAt(leaf) }));
  return [...gone, ...said].map((clue, index, all) => (index === all.length - 1 ? { ...clue, ...facts } : clue));
}
