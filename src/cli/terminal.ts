import type { Tone } from '../wording/phrases.js';

export type Style = Tone | 'bold' | 'dim';
export type Cell = string | readonly [text: string, style: Style];

const CODES: Readonly<Record<Style, string>> = {
  gone: '1;31',
  overdue: '31',
  deprecated: '33',
  announced: '36',
  blind: '35',
  trouble: '35',
  lead: '36',
  unknown: '2',
  active: '32',
  good: '32',
  bold: '1',
  dim: '2',
};

/** A longer cell pushes its own row along, and not the whole table. */
const WIDEST = 60;

export function hasColour(): boolean {
  return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function paint(text: string, style: Style): string {
  return hasColour() && text !== '' ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

export function print(...lines: readonly string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, process.stdout.isTTY ? 2 : undefined));
}

/** Wide East Asian characters and emoji take two columns, and combining marks none. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return text
    .replace(/\p{M}/gu, '')
    .replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu, '  ').length;
}

/** Aligned columns, without those that are empty. A row's `below` lines are indented to the second column. */
export function table(
  headings: readonly string[],
  rows: readonly { cells: readonly Cell[]; below?: readonly string[] }[],
): string {
  const textOf = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell : (cell?.[0] ?? ''));
  const columns = headings
    .map((heading, index) => ({
      heading,
      index,
      width: rows.reduce((most, { cells }) => Math.max(most, Math.min(WIDEST, widthOf(textOf(cells[index])))), 0),
    }))
    .filter(({ width }) => width > 0)
    .map((column) => ({ ...column, width: Math.max(column.width, column.heading.length) }));
  const line = (cells: readonly Cell[]): string =>
    columns
      .map(({ index, width }) => {
        const cell = cells[index] ?? '';
        return (
          (typeof cell === 'string' ? cell : paint(...cell)) +
          ' '.repeat(Math.max(0, width - widthOf(textOf(cell))) + 2)
        );
      })
      .join('')
      .trimEnd();
  const indent = ' '.repeat((columns[0]?.width ?? 0) + 2);
  const body = rows.flatMap(({ cells, below = [] }) => [
    line(cells),
    ...below.map((text) => indent + paint(text, 'dim')),
  ]);
  return [line(headings.map((heading) => [heading, 'bold'])), ...body].join('\n');
}

/** A line on the terminal that appears once a run has taken a second. Returns the function that takes it away. */
export function showProgress(describe: () => string): () => void {
  if (!process.stderr.isTTY) return () => undefined;
  const startedAt = performance.now();
  const timer = setInterval(
    () => performance.now() - startedAt > 1000 && process.stderr.write(`\r${describe()}\x1b[K`),
    200,
  );
  return () => {
    clearInterval(timer);
    process.stderr.write('\r\x1b[K');
  };
}
