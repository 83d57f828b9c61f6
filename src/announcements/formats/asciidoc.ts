// AsciiDoc headings, lists, links and tables, rewritten as Markdown.
import { markdownTable } from './markdown.js';

const TABLE_EDGE = /^\|={3,}[ \t]*$/m;
const LINK = /\b(?:xref|link|https?):[^\s[\]]{1,300}\[([^[\]]{0,300})\]|<<[^<>,]{1,200}, ?([^<>]{1,200})>>/g;

export const isAsciiDoc = (text: string): boolean => /^={1,3} \S/m.test(text) && !/^#{1,3} \S/m.test(text);

function plainLine(line: string): string {
  if (/^(?::[\w-]+:|\[.*\]$|\/\/|={4,}$|\+$)/.test(line)) return '';
  return line
    .replace(/^-{4,}$/, '```')
    .replace(/^={1,6} /, (marks) => marks.replaceAll('=', '#'))
    .replace(/^\*{2,5} /, (marks) => `${'  '.repeat(marks.length - 2)}* `)
    .replace(/\+\+\+| \+$/g, '')
    .replace(LINK, '$1$2');
}

/** Cells may be spread over lines. The first line, or else the first block of lines, has one for each column. */
function table(body: string): string {
  const cellsOf = (text: string): string[] =>
    text
      .replace(/(?<=^|\s)[a-z]\|/g, '|')
      .split('|')
      .slice(1);
  const [firstLine = '', firstBlock = ''] = ['\n', '\n\n'].map((end) => body.trim().split(end, 1)[0]);
  const width = cellsOf(firstLine).length > 1 ? cellsOf(firstLine).length : cellsOf(firstBlock).length || 1;
  const cells = cellsOf(body);
  return markdownTable(
    Array.from({ length: Math.ceil(cells.length / width) }, (_, row) => cells.slice(row * width, (row + 1) * width)),
  );
}

export function asciiDocToMarkdown(text: string): string {
  const plain = text.split(/\r?\n/).map(plainLine).join('\n');
  return plain
    .split(TABLE_EDGE)
    .map((part, index) => (index % 2 === 1 ? table(part) : part))
    .join('\n');
}
