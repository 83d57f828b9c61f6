import { unescape } from 'node:querystring';
import { wordsOf } from '../signals/values.js';
import { ACTING, DOUBTFUL, READING, RECORDS, wordSet } from './verbs.js';

/** Query parameters that say what to do, in APIs that have one address for everything. */
export const COMMAND_PARAMETERS = wordSet('act action cmd command do function method op operation');
const ENDS_SESSION = /^(?:log|sign) ?(?:out|off)$/;
const FILE_ENDING = /\.(?:json|xml|php|aspx?|ashx|cgi|do|action|html?|jsp|txt|csv|view)$/i;

function reads(words: readonly string[]): boolean {
  return READING.has(words[0] ?? '') || (!ACTING.has(words[0] ?? '') && READING.has(words.at(-1) ?? ''));
}

/** The words of a name's last part: `files.remote.share` and `jobs/7:cancel` say what they do at the end. */
function lastWords(name: string): { words: string[]; isCall: boolean } {
  const parts = name.replace(FILE_ENDING, '').split(/[.:]/);
  const words = wordsOf(parts.at(-1) ?? '').replace(/\b(log|sign) (in|out|off|up)\b/, '$1$2');
  return { words: words.split(' '), isCall: parts.length > 1 };
}

/**
 * The verb by which a name such as `deleteUser`, `cancel-all` or `keys.revoke` says that it acts. A doubtful verb counts
 * in the name of a call, and anywhere if `isWary`.
 */
export function verbIn(name: string, isWary: boolean): string | null {
  const { words, isCall } = lastWords(name);
  const [first = '', ...rest] = words;
  const last = rest.at(-1) ?? first;
  // In `updateSettings` the verb has an object; in `update-settings` it may well describe one.
  const isCamel = /[a-z][A-Z]/.test(name);
  if (reads(words) || (!isCall && !isCamel && RECORDS.has(last))) return null;
  const verb = [first, last].find((word) => ACTING.has(word));
  if (verb !== undefined) return verb;
  return DOUBTFUL.has(first) && (isCall || (isWary && (isCamel || rest.length === 0))) ? first : null;
}

function verbInPath(path: string, isWary: boolean): string | null {
  // Ids and placeholders say nothing.
  const names = path
    .split('/')
    .map((segment) => unescape(segment).replace(/\$?\{[^{}]*\}/g, '0'))
    .filter((segment) => /[a-z]{2}/i.test(segment));
  const { words } = lastWords(names.at(-1) ?? '');
  const last = verbIn(names.at(-1) ?? '', isWary);
  if (last !== null || reads(words) || RECORDS.has(words.at(-1) ?? '')) return last;
  // As in `/delete/alice`.
  const before = names.at(-2)?.toLowerCase() ?? '';
  return ACTING.has(before) ? before : null;
}

function reasonFor(url: string, isWary: boolean): string | null {
  const [address = '', query = ''] = (url.split('#', 1)[0] ?? '').split('?');
  const verb = verbInPath(address.replace(/^\w+:\/\/[^/]*/, ''), isWary);
  if (verb !== null) return ENDS_SESSION.test(verb) ? 'it would end the session' : `its path says "${verb}"`;
  for (const [name, value] of new URLSearchParams(query)) {
    const command = COMMAND_PARAMETERS.has(wordsOf(name)) ? verbIn(value, isWary) : null;
    if (command !== null) return `its query says "${command}"`;
  }
  return null;
}

/** Why a GET of this URL or path may change something, or null. It seldom speaks of a plain read. */
export function mayAct(url: string): string | null {
  return reasonFor(url, false);
}

/** As `mayAct`, for an address that nobody has chosen to call: here a doubt is reason enough. */
export function doubtAbout(url: string): string | null {
  return reasonFor(url, true);
}
