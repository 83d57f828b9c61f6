// reStructuredText headings, directives and tables, rewritten as Markdown.

import { markdownTable } from './markdown.js';

const UNDERLINE = /^([=~^"'*+#-])\1{2,}\s*$/;
const DIRECTIVE = /^(\s*)\.\. ([\w:-]+):: ?(.*)$/;
const OPTION = /^\s+:([\w-]+): ?(.*)$/;
const NOTES = /^(?:note|warning|important|caution|attention|danger|tip|hint|admonition|seealso)$/;
const PARTS = /^(?:parameter|param|attribute|field|option|property)$/;

export function isRst(text: string): boolean {
  return /^ {0,8}\.\. (?:[\w:-]{1,40}::|_[\w-]{1,80}:$)|:(?:doc|ref):`|^\+[-=]{3,200}\+/m.test(text);
}

function inline(line: string): string {
  return line
    .replace(/(?::[\w:]{1,20}:)?`([^`<]{1,200}) <[^`>]{1,300}>`_{0,2}/g, '$1')
    .replace(/:(?:doc|ref):`([^`]{1,300})`/g, (_, target: string) => target.slice(target.lastIndexOf('/') + 1))
    .replace(/:[\w:]{1,20}:(?=`)/g, '')
    .replaceAll('``', '`');
}

/** A directive's options, which are taken off the lines that follow it. */
function takeOptions(lines: string[], start: number): Map<string, string> {
  const options = new Map<string, string>();
  for (let at = start, match; (match = OPTION.exec(lines[at] ?? '')); at += 1) {
    options.set(match[1] ?? '', match[2] ?? '');
    lines[at] = '';
  }
  return options;
}

/** Takes the indented lines that follow a directive, with the blank ones among them. */
function takeBody(lines: string[], start: number, indent: number): string[] {
  const body: string[] = [];
  for (let at = start; at < lines.length; at += 1) {
    const line = lines[at] ?? '';
    if (line.trim() !== '' && line.search(/\S/) <= indent) break;
    body.push(line);
    lines[at] = '';
  }
  return body;
}

const table = (rows: readonly string[][]): string => markdownTable(rows.map((cells) => cells.map(inline)));

function listTable(body: readonly string[]): string {
  const rows: string[][] = [];
  for (const line of body.map((text) => text.trim())) {
    const row = rows.at(-1);
    if (line.startsWith('* -')) rows.push([line.slice(3)]);
    else if (/^-(?: |$)/.test(line)) row?.push(line.slice(1));
    else row?.push(`${row.pop() ?? ''} ${line}`);
  }
  return table(rows);
}

function takeGridTable(lines: string[], start: number): string {
  const rows: string[][] = [];
  for (let at = start; /^\s*[+|]/.test(lines[at] ?? ''); at += 1) {
    const line = lines[at]?.trim() ?? '';
    const row = rows.at(-1) ?? [];
    if (line.startsWith('+')) rows.push([]);
    else
      for (const [index, cell] of line.split('|').slice(1, -1).entries())
        row[index] = `${row[index] ?? ''} ${cell.trim()}`;
    lines[at] = '';
  }
  return table(rows.filter((row) => row.length > 0));
}

function takeSimpleTable(lines: string[], start: number): string {
  const starts = Array.from((lines[start] ?? '').matchAll(/=+/g), ({ index }) => index).slice(0, 40);
  const rows: string[][] = [];
  for (let at = start; (lines[at] ?? '').trim() !== ''; at += 1) {
    const line = lines[at] ?? '';
    if (!/^[\s=-]+$/.test(line)) rows.push(starts.map((from, index) => line.slice(from, starts[index + 1])));
    lines[at] = '';
  }
  return table(rows);
}

function directive(lines: string[], at: number, [, indent = '', name = '', argument = '']: RegExpExecArray): string {
  const options = takeOptions(lines, at + 1);
  const flag = options.has('deprecated') ? ' (deprecated)' : '';
  const address = options.get('url') ?? options.get('path');
  if (address) return `${options.get('method') ?? ''} ${address}${flag}`;
  if (name.startsWith('http:')) return `###### ${name.slice(5).toUpperCase()} ${argument}${flag}`;
  if (name === 'list-table') return listTable(takeBody(lines, at + 1, indent.length));
  if (/code/.test(name)) return ['```', ...takeBody(lines, at + 1, indent.length), '```'].join('\n');
  if (name === 'deprecated') return `${indent}Deprecated since ${argument}.`;
  if (PARTS.test(name)) return `${indent}-  Parameter \`${argument}\`${flag}`;
  return NOTES.test(name) ? indent + inline(argument) : '';
}

export function rstToMarkdown(text: string): string {
  const lines = text.split(/\r?\n/);
  const levels: string[] = [];
  const converted: string[] = [];
  for (const [at, line] of lines.entries()) {
    const mark = UNDERLINE.exec(lines[at + 1] ?? '')?.[1];
    const found = DIRECTIVE.exec(line);
    if (found) converted.push(directive(lines, at, found));
    else if (/^\s*\+-{3}/.test(line)) converted.push(takeGridTable(lines, at));
    else if (/^\s*={2,} +==/.test(line)) converted.push(takeSimpleTable(lines, at));
    else if (UNDERLINE.test(line) || /^\.\. /.test(line)) converted.push('');
    else if (mark && line.trim() !== '') {
      if (!levels.includes(mark)) levels.push(mark);
      converted.push(`${'#'.repeat(Math.min(6, levels.indexOf(mark) + 1))} ${inline(line.trim())}`);
    } else converted.push(inline(line));
  }
  return converted.join('\n');
}
