import { BESIDE_THE_ERROR, OTHER_CAUSES, OTHER_SUBJECTS, OUT_OF_SERVICE, TOO_OLD } from '../error-words.js';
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
import { anyOf, ENDED, pattern, wholeWords } from '../vocabulary.js';

const DEAD = anyOf(ENDED, OUT_OF_SERVICE);
const OLD = anyOf(TOO_OLD);
const VERSION = String.raw`(?:version|v\d+(?:\.\d+)*)`;
/** Words that may stand between a subject and its verdict: a name, and the verbs. */
const BETWEEN = String.raw`(?:,? (?!${anyOf(OTHER_SUBJECTS)}s?\b)[^ ]+){0,7}?,?`;

const RETIRED = [
  pattern`(?:^|\s)/[\w/.-]+ (?:is|was|has been) ${DEAD}\b`,
  pattern`\bresource (?:is|has been) (?:deprecated|retired|sunset)`,
  pattern`\b(?:api|endpoint) is gone\b`,
  pattern`\bapi\b.{0,40}\b(?:disabled permanently|permanently disabled)`,
  pattern`\breached (?:the |its )?end[ -]of[ -](?:its )?life`,
  pattern`\bsupport for (?:[\w.]+ ){0,3}?${API_THING}(?: [\w.]+){0,2} ended\b`,
  pattern`\b${API_THING}${BETWEEN} ${DEAD}\b`,
  pattern`\b${DEAD} (?:[\w.]+ )?${API_THING}(?! (?:key|token|parameter|field))\b`,
  pattern`\b(?:support for|we have|we've) ${DEAD} (?:\w+ ){0,2}${API_THING}\b`,
  pattern`\bno longer supports? (?:\w+ ){0,2}${API_THING}\b`,
];
const UNSUPPORTED = [
  pattern`\bminimum (?:supported |required )?api version\b`,
  pattern`\bapi version must be at least\b`,
  pattern`\bupgrade to a (?:newer|supported) api version\b`,
  pattern`\bversion(?: of the api)? (?:has been|is|was) disabled\b`,
  pattern`\b${VERSION}${BETWEEN} ${OLD}\b`,
  pattern`\bdoes not support (?:the |this )?(?:requested )?api ${VERSION}`,
  pattern`\b(?:${OLD}|non ?existent) (?:\w+ )?${VERSION}\b`,
  pattern`^old (?:api )?version$`,
  pattern`\b(?:invalid|unknown) api ${VERSION}\b(?! (?:format|header))`,
  pattern`\b(?:api|endpoint|model)(?: [^ ]+)? (?:is |has )?(?:too old|expired|unsupported|not supported)\W*$`,
  pattern`^unsupported (?:api|endpoint|model)$`,
];
const OTHER_CAUSE = wholeWords(OTHER_CAUSES);
const NOT_PART_OF_THE_ERROR = pattern`^${anyOf(BESIDE_THE_ERROR)}$`;

function saysRetired(text: string, status: number): boolean {
  return sentencesOf(plainWords(text)).some((sentence) => {
    if (NOT_THE_API.test(sentence) || OTHER_CAUSE.test(sentence)) return false;
    if (/^\W*(?:gone|deprecated|retired|sunset|decommissioned|end of life)\W*$/i.test(sentence)) return status < 500;
    if (RETIRED.some((rule) => rule.test(sentence)))
      return status < 500 || !/shut ?down|removed|available/i.test(sentence);
    // On these two, an outdated version is usually a record's.
    const isLock = (status === 409 || status === 412) && !/\bapi\b/i.test(sentence);
    return status < 500 && !isLock && UNSUPPORTED.some((rule) => rule.test(sentence));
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
