import { InputError } from '../config/problems.js';
import type { Extracted, Found } from './types.js';

const SHORT: Readonly<Record<string, string>> = {
  H: 'header',
  X: 'request',
  u: 'user',
  b: 'cookie',
  d: 'data',
  F: 'form',
  T: 'upload-file',
  I: 'head',
  G: 'get',
};
const SHORT_WITH_VALUE = 'HXubdFTAeoxEmwcCDKrUyYzPQt';
const LONG_WITH_VALUE =
  /^(?:header|request|user|cookie|cookie-jar|data.*|json|form.*|upload-file|url|url-query|oauth2-bearer|user-agent|referer|output|proxy|proxy-user|proxy-header|noproxy|cert|cert-type|key|key-type|pass|cacert|capath|max-time|max-redirs|connect-timeout|connect-to|retry|retry-delay|retry-max-time|write-out|resolve|range|config|dump-header|limit-rate|aws-sigv4|unix-socket|interface|ciphers)$/;

export function isCurl(text: string): boolean {
  return /^[ \t]*(?:[$>] +)?curl(?:\.exe)?\s/m.test(text);
}

/** Splits into commands and words as a shell would. Nothing is run or expanded. */
function commandsIn(source: string): string[][] {
  // "Copy as cURL (cmd)" escapes with carets, and documentation sites curl the quotes.
  const plain = /\^"/.test(source) ? source.replace(/\^\n/g, ' ').replace(/\^(.)/g, '$1') : source;
  const text = plain
    .replace(/[\\^`][ \t]*\n/g, ' ')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'")
    .replaceAll('\u00a0', ' ');
  const token =
    /(\n|;|&&?(?=\s|$)|\|)|([ \t]+|(?<!\S)#.*)|\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)|([^'"])/gy;
  const commands: string[][] = [[]];
  let [isInWord, end] = [false, 0];
  for (const {
    0: whole,
    1: separator,
    2: space,
    3: ansi,
    4: single,
    5: double,
    6: escaped,
    7: bare,
    index,
  } of text.matchAll(token)) {
    end = index + whole.length;
    const words = commands.at(-1) ?? [];
    const part = single ?? ansi?.replace(/\\(.)/g, '$1') ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? bare;
    if (separator) commands.push([]);
    if (part !== undefined) words.push((isInWord ? (words.pop() ?? '') : '') + part);
    isInWord = separator === undefined && space === undefined;
  }
  if (end < text.length) throw new InputError('the curl command has a quote that is never closed');
  return commands
    .map((words) => (words[0] === '$' || words[0] === '>' ? words.slice(1) : words))
    .filter(([first]) => /^curl(?:\.exe)?$/.test(first ?? ''));
}

function optionsOf([, ...words]: string[]): [name: string, value: string][] {
  const options: [string, string][] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word.startsWith('--')) {
      const [, name = '', attached] = /^--([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      options.push([name, attached ?? (LONG_WITH_VALUE.test(name) ? (words.shift() ?? '') : '')]);
    } else if (word.startsWith('-')) {
      const [, flags = '', letter, attached] = new RegExp(`^-([^${SHORT_WITH_VALUE}]*)(.)?(.*)$`, 's').exec(word) ?? [];
      for (const flag of flags) options.push([SHORT[flag] ?? flag, '']);
      if (letter) options.push([SHORT[letter] ?? letter, attached || (words.shift() ?? '')]);
    } else if (/^\d?>/.test(word)) break;
    else options.push(['url', word]);
  }
  return options;
}

function queryPart([name, value]: [string, string]): string {
  return name === 'data-urlencode' || name === 'url-query'
    ? value.replace(/(?<==).*|^[^=]*$/s, encodeURIComponent)
    : value;
}

function requestsOf(options: readonly [string, string][]): Found[] {
  const all = (pattern: RegExp): [string, string][] => options.filter(([name]) => pattern.test(name));
  const has = (pattern: RegExp): boolean => all(pattern).length > 0;
  const headers: Found['headers'] = {};
  for (const [, line] of all(/^header$/)) {
    const [, name, value] = /^([^:\s]+)\s*:\s*(.+)$/s.exec(line) ?? [];
    if (name && value) headers[name.toLowerCase()] = value.trim();
  }
  // Only the kind of credential is kept, so its value need not be.
  if (has(/^user$/)) headers.authorization = 'Basic given';
  if (has(/^oauth2-bearer$/)) headers.authorization = 'Bearer given';
  if (has(/^cookie$/)) headers.cookie = 'given';
  const inQuery = has(/^get$/);
  const implied = has(/^head$/)
    ? 'HEAD'
    : has(/^upload-file$/)
      ? 'PUT'
      : has(/^(?:data.*|json|form.*)$/) && !inQuery
        ? 'POST'
        : 'GET';
  const query = all(inQuery ? /^(?:data.*|url-query)$/ : /^url-query$/)
    .map(queryPart)
    .join('&');
  return all(/^url$/).map(([, given]) => {
    const url = /^\w+:\/\/|^\$/.test(given) ? given : `http://${given}`;
    return {
      method:
        all(/^request$/)
          .at(-1)?.[1]
          .toUpperCase() ?? implied,
      url: query ? `${url}${url.includes('?') ? '&' : '?'}${query}` : url,
      headers,
    };
  });
}

export function fromCurl(text: string): Extracted {
  const extracted: Extracted = { found: [], skipped: [] };
  for (const [index, words] of commandsIn(text).entries()) {
    const options = optionsOf(words);
    const what = `command ${index + 1}`;
    const signing = options.find(([name]) => /^(?:digest|ntlm|negotiate|aws-sigv4)$/.test(name));
    if (signing) extracted.skipped.push({ what, why: `--${signing[0]} is not a supported way to authenticate` });
    else extracted.found.push(...requestsOf(options));
    if (options.some(([name]) => /^(?:cert|key|cacert|proxy|E|x)$/.test(name))) {
      extracted.skipped.push({
        what: `an option of ${what}`,
        why: 'certificates and proxies are added by hand, as tls and proxy',
      });
    }
  }
  return extracted;
}
