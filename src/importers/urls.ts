import type { Extracted } from './types.js';

/** One URL a line, optionally after a method. Quotes, list marks and further columns are passed over. */
export function fromUrls(text: string): Extracted {
  const extracted: Extracted = { found: [], skipped: [] };
  for (const [index, line] of text.split('\n').entries()) {
    if (/^[\s,;"]*(?:#|$)/.test(line)) continue;
    const [, method = 'GET', url] = /^[\s"'<*-]*(?:([a-z]+)[\s,;"]+)?(https?:\/\/[^\s"'>]+)/i.exec(line) ?? [];
    if (url) extracted.found.push({ method: method.toUpperCase(), url: url.replace(/[,;]+$/, ''), headers: {} });
    else extracted.skipped.push({ what: `line ${index + 1}`, why: 'it is not an http or https URL' });
  }
  return extracted;
}
