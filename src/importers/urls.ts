import type { Extracted } from './types.js';

/** A comma may be part of a URL. It parts columns where a heading has one too, or where every row does before its query. */
function separatorIn(lines: readonly string[]): string | undefined {
  const rows = lines.filter((line) => /https?:\/\//i.test(line));
  const headings = lines.slice(0, lines.indexOf(rows[0] ?? '')).filter((line) => !/^\s*#/.test(line));
  const isInEveryRow = (mark: string): boolean =>
    rows.length > 1 && rows.every((row) => row.split('?', 1)[0]?.includes(mark));
  return [';', '|', ','].find((mark) => headings.some((line) => line.includes(mark)) || isInEveryRow(mark));
}

/** One URL a line, optionally after a method. Quotes, list marks and other columns are passed over. */
export function fromUrls(text: string): Extracted {
  const extracted: Extracted = { found: [], skipped: [] };
  const lines = text.split('\n');
  const separator = separatorIn(lines);
  for (const [index, line] of lines.entries()) {
    if (/^[\s,;"]*(?:#|$)/.test(line)) continue;
    const [, method = 'GET', quote, whole = ''] =
      /(?:\b(get|head|post|put|patch|delete|options)\b[\s,;|"]{1,9}?)?(")?(https?:\/\/[^\s"'>]+)/i.exec(line) ?? [];
    const [url] =
      separator && !quote ? whole.split(separator, 1) : [whole.replace(whole.includes('(') ? /[,;]$/ : /[,;)]+$/, '')];
    if (url) extracted.found.push({ method: method.toUpperCase(), url, headers: {} });
    else extracted.skipped.push({ what: `line ${index + 1}`, why: 'it is not an http or https URL' });
  }
  return extracted;
}
