import { Lexer, Marked, type Links, type Token } from 'marked';
import { plainMarkdown } from './mdx.js';
import { BLOCKS, CODE } from './text.js';
import { MAX_DEPTH, tooDeep } from './tree.js';

/** The parser's time grows faster than its input, so it gets a document in pieces of about this many characters. */
const PIECE = 4000;
const INLINE_TAGS = new Set(
  'a b i u s em strong span br del strike sup sub small mark img ins time font script style'.split(' '),
);
const STARTS_A_LINE =
  /^(?:[`*]{0,3}(?:GET|POST|PUT|PATCH|DELETE) |[•·▪◦]|\/\S+$|\*{0,2}[A-Z][\w-]*(?: [\w-]+){0,3}\*{0,2}:)/;
const RUNS_ON = /(?:\b(?:the|an?|of|on|in|to|and|or|by|for|is|be|use|with|until|from|after)|,)$/;
const SHORT_LINE = 48;
const TABLE_RULE = /^[\s|:-]+$/;

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/<[^<>]*>|\]\([^()]*\)|[^\p{L}\d _-]/gu, '')
    .trim()
    .replaceAll(' ', '-');

/** `<id>` in a path is text, though it looks like a tag. */
function withKnownTags(html: string): string {
  return html.replace(/<(?=\/?([a-z][\w-]{0,40}))/gi, (bracket, name: string) => {
    const tag = name.toLowerCase();
    return BLOCKS.has(tag) || CODE.has(tag) || INLINE_TAGS.has(tag) ? bracket : '&lt;';
  });
}

const parser = new Marked({
  async: false,
  tokenizer: {
    // Emphasis means nothing here, and indentation is far more often layout than code.
    emStrong: () => undefined,
    code: () => undefined,
    // The parser's own rule weighs every later `~` against each one. The next `~~` closes it here, or nothing does.
    del(source) {
      const end = source.startsWith('~~') ? source.indexOf('~~', 2) : -1;
      const text = source.slice(2, end);
      if (end < 3 || text.trim() !== text) return undefined;
      return { type: 'del', raw: `~~${text}~~`, text, tokens: this.lexer.inlineTokens(text) };
    },
  },
  renderer: {
    html: ({ text }) => withKnownTags(text),
    text(token) {
      if (token.type === 'escape' || token.tokens) return false;
      return token.text
        .replace(
          /\*{2,3}|(?<![\w./*-])(?:[*_]{1,3}(?=[a-z]|$)|_{2,3}(?=\d))|(?<=[a-z\d)]|^)\*|(?<= [a-z]{2,40}[.!:])\*(?= |$)|(?<=[a-z\d).:])_{1,3}(?![\w-])/gi,
          '',
        )
        .replaceAll('<', '&lt;');
    },
    heading({ tokens, depth, text }) {
      const id = /\{ ?#([\w.:-]+) ?\}/.exec(text)?.[1] ?? /<a (?:name|id)="([\w.:-]+)"/.exec(text)?.[1];
      const html = this.parser.parseInline(tokens).replace(/\{ ?#[\w.:-]+ ?\}/, '');
      return `<h${depth} id="${id ?? slug(text)}">${html}</h${depth}>\n`;
    },
  },
});

/** Whether a line ends where its writer meant it to, and not where it was wrapped. */
function endsHere(line: string, next: string): boolean {
  const [text, following] = [line.trim(), next.trim()];
  if (
    text === '' ||
    following === '' ||
    /^[|#<]|^[`~]{3}/.test(text) ||
    /^(?:[|#<]|[-*+=]+(?: |$)|\d+\. )/.test(following)
  )
    return false;
  if (text.includes(' | ') || TABLE_RULE.test(following) || RUNS_ON.test(text.slice(-8))) return false;
  if (STARTS_A_LINE.test(following) || /:$| [-–—]$/.test(text.slice(-2))) return true;
  return text.length < SHORT_LINE && (!/^[a-z]+\b[ ,.]/.test(following) || !text.includes(' '));
}

function depthOf(line: string): number {
  return /^(?: {0,3}(?:>|[-*+] |\d{1,9}[.)] )){0,500}/.exec(line)?.[0].replace(/[ \d]/g, '').length ?? 0;
}

/** A table's rule must be as wide as its header for the parser, though not for the sites that show it. */
function fittedRule(line: string, above = ''): string {
  if (!line.includes('-') || !line.includes('|') || !TABLE_RULE.test(line) || !above.includes('|')) return line;
  if (TABLE_RULE.test(above)) return line;
  const cells = above
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/);
  return `${line.slice(0, line.search(/\S/))}${'|---'.repeat(cells.length)}|`;
}

const tabsIn = (line = ''): number => line.trim().split('\t').length - 1;

/** Text that is copied from a page has a tab between the cells of a row. */
function withTabsAsTables(lines: readonly string[]): string[] {
  let width = 0;
  return lines.flatMap((line, index) => {
    const tabs = line.includes('|') || /^\s*(?:[-*+•]|\d+\.|#+)\s/.test(line) ? 0 : tabsIn(line);
    const row = `| ${line.trim().replaceAll('\t', ' | ')} |`;
    if (tabs > 0 && tabs <= width) return row;
    const gap = width > 0 ? [''] : [];
    width = tabs > 0 && tabs === tabsIn(lines[index + 1]) && !/[\d`/]/.test(line) ? tabs : 0;
    if (width > 0) return ['', row, `${'|---'.repeat(tabs + 1)}|`];
    return tabs > 0 ? ['', line, ''] : [...gap, line];
  });
}

function* piecesOf(lines: readonly string[]): Generator<string> {
  let piece = '';
  let isFenced = false;
  for (const [index, line] of lines.entries()) {
    if (depthOf(line) > MAX_DEPTH / 2) throw tooDeep();
    const startsBlock = (lines[index - 1] === '' && /^\S/.test(line)) || /^(?:[-*+]|#+) /.test(line);
    if (piece.length > PIECE && startsBlock && !isFenced) {
      yield piece;
      piece = '';
    }
    if (/^\s*(?:```[^`]*|~~~.*)$/.test(line)) isFenced = !isFenced;
    const text = isFenced ? line : fittedRule(line, lines[index - 1]).replace(/^(\s*)[•·▪◦] ?/, '$1- ');
    piece += !isFenced && endsHere(line, lines[index + 1] ?? '') ? `${text}  \n` : `${text}\n`;
  }
  yield piece;
}

/** The parser looks for the end of each `<!--` or `<?` as far as its paragraph goes, so a long one is cut up. */
class BoundedLexer extends Lexer {
  override inlineTokens(text: string, tokens: Token[] = []): Token[] {
    for (let start = 0; start < text.length;) {
      const piece = text.slice(start, start + PIECE);
      const stop =
        piece.length < PIECE
          ? undefined
          : ['. ', ' '].map((gap) => piece.lastIndexOf(gap) + 1).find((at) => at > PIECE / 2);
      super.inlineTokens(piece.slice(0, stop), tokens);
      start += stop ?? PIECE;
    }
    return tokens;
  }
}

/** A link such as `[text][label]` may be defined in another piece. Where it leads does not matter. */
function linksIn(text: string): Links {
  const labels = Array.from(text.matchAll(/^ {0,3}\[([^[\]\n^]{1,200})\]: /gm), ([, label = '']) =>
    label.toLowerCase(),
  );
  // With no prototype, "[constructor]" is no link.
  return Object.assign(Object.create(null) as Links, Object.fromEntries(labels.map((label) => [label, { href: '#' }])));
}

/** Markdown, MDX or plain text as HTML, so that one walker reads them all. */
export function markdownToHtml(text: string): string {
  const pieces = [...piecesOf(withTabsAsTables(plainMarkdown(text.replace(/\r\n?/g, '\n'))))];
  const links = linksIn(text);
  const parse = (piece: string): string => {
    const lexer = new BoundedLexer(parser.defaults);
    lexer.tokens.links = links;
    return parser.parser(lexer.lex(piece));
  };
  try {
    return pieces.map(parse).join('');
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** The first row is the header. */
export function markdownTable(rows: readonly string[][]): string {
  const [header = [], ...rest] = rows.map((cells) =>
    cells.map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')),
  );
  return `\n${[header, header.map(() => '---'), ...rest].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`;
}
