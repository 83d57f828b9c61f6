// The many dialects of Markdown that docs sites use, rewritten as plain Markdown and HTML.

const FENCE = /^\s*(`{3,}|~{3,})/;
const VALUE = String.raw`"[^"]{0,2000}"|'[^'\n]{0,500}'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,2000}\}){0,2000}\}`;
const COMPONENT = new RegExp(
  String.raw`<(/?)([A-Z][a-zA-Z.]{1,40})((?:\s+[\w-]+(?:=(?:${VALUE}))?){0,20})\s*(/?)>`,
  'g',
);
const SHORTCODE =
  /\{\{[<%] ?\/? ?([\w-]*)[^{}]{0,300}\}\}|\{%[^{}]{0,300}%\}|\{\{[#/]\w{1,30}\}\}|^\s{0,8}\{:[^{}]{0,200}\}$/g;
const ADMONITION = /^(\s*)(?::{3,}|!!!|\?\?\?\+?) ?[\w-]*(.*)$/;
const INLINE_COMPONENTS = /^(?:Badge|Tag|Pill|Chip|Label|Link|Tooltip|Icon|Highlight|Code|InlineCode|Text|Anchor)$/;
const PART_COMPONENTS = /Param|Field|Property|Attribute/;
const CARD_COMPONENTS = /^(?:Accordion|Card|Tab|TabItem|Expandable|Details|Collapse|Collapsible)$/;

const escaped = (text: string): string => text.replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function attribute(attributes: string, ...names: string[]): string | undefined {
  const found = names.map((name) => new RegExp(String.raw`\s${name}=\{?(?:"([^"]*)"|'([^']*)')`).exec(attributes));
  const match = found.find(Boolean);
  return match ? escaped(match[1] ?? match[2] ?? '') : undefined;
}

/** The HTML that opens and closes what a component stands for. */
function htmlFor(name: string, attributes: string): [string, string] {
  const title = attribute(attributes, 'label', 'title', 'date', 'summary');
  const [method, address] = [attribute(attributes, 'method'), attribute(attributes, 'url', 'path', 'endpoint')];
  const flag = /\sdeprecated(?!=\{?"?false)/.test(attributes) ? ' (deprecated)' : '';
  if (method && address) return [`<p>${method.toUpperCase()} ${address}${flag}</p>`, ''];
  if (/^(?:Update|Changelog\w*|Release)$/.test(name) && title) return [`<div data-entry="${title}">`, '</div>'];
  if (PART_COMPONENTS.test(name)) {
    const part = attribute(attributes, 'name', 'path', 'query', 'body', 'header') ?? '';
    return [`<ul><li><p>Parameter <code>${part}</code>${flag}</p>`, '</li></ul>'];
  }
  if (CARD_COMPONENTS.test(name) && title) return [`<details><summary>${title}</summary>`, '</details>'];
  if (/^Deprecat/.test(name)) return ['<p>Deprecated</p>', ''];
  return [title ? `<p>${title}</p>` : '', ''];
}

/** Marks a line after which the text inside a component starts, with an indentation of its own. */
const OPENS = '<!--opens-->';
const CLOSES = '<!--closes-->';

function withoutComponents(text: string, closers: string[]): string {
  return text.replace(
    COMPONENT,
    (tag, closing: string, name: string, attributes: string, empty: string, at: number) => {
      if (!/[a-z]/.test(name)) return tag;
      const before = text.slice(Math.max(0, at - 200), at);
      const line = before.slice(before.lastIndexOf('\n') + 1);
      if (INLINE_COMPONENTS.test(name) || /^\s*[|#]/.test(line)) {
        return /^Deprecat/.test(name) ? ' (deprecated) ' : ` ${attribute(attributes, 'text') ?? ''} `;
      }
      if (closing) return `\n${CLOSES}\n\n${closers.pop() ?? ''}\n\n`;
      const [start, end] = htmlFor(name, attributes);
      if (empty) return `\n\n${start}${end}\n\n`;
      closers.push(end);
      return `\n\n${start}\n\n${OPENS}\n`;
    },
  );
}

function plainLine(line: string): string {
  if (/^(?:import .{1,300} from ['"]|export (?:const|default) )/.test(line)) return '';
  const admonition = ADMONITION.exec(line);
  if (admonition) {
    const title = (admonition[2] ?? '').replace(/\w+="[^"]*"|[[\]"{}]/g, '').trim();
    const kind = /^\W*deprecat/i.test(line) ? 'Deprecated' : '';
    return `\n${admonition[1] ?? ''}${title || kind}\n`;
  }
  const operation = /^\{% (?:swagger|openapi)[\w-]* /.test(line) ? htmlFor('', line)[0] : '';
  const entry = /^\{\{[<%] ?[\w-]+ /.test(line) ? attribute(line, 'date') : undefined;
  if (entry) return `\n## ${entry} ${attribute(line, 'title') ?? ''}\n`;
  if (operation) return `\n${operation}\n`;
  return line
    .replace(SHORTCODE, (_, name: string | undefined) => (/^deprecat/i.test(name ?? '') ? '(deprecated)' : ''))
    .replace(/\[!\w+\]/, '')
    .replace(/^: {1,3}(?=\S)/, '- ');
}

function frontMatter(text: string): { head: string; body: string } {
  const end = /^(?:---|\+\+\+)\n[\w#]/.test(text) ? text.indexOf(`\n${text.slice(0, 3)}`, 3) : -1;
  if (end < 0) return { head: '', body: text };
  const [matter, body] = [text.slice(4, end), text.slice(end + 4)];
  const field = (name: string): string =>
    new RegExp(String.raw`^(?:${name}) ?[:=] *["']?([^\n"]{0,300})`, 'm').exec(matter)?.[1]?.replace(/'$/, '') ?? '';
  const title = field('title') && !/^\s*# /.test(body) ? `# ${field('title')}` : '';
  const isDeprecated = field('deprecated') === 'true' || /^deprecated/i.test(field('status'));
  const endpoint = /[A-Z]{3,6} \S*\/\S*/.exec(field('api|openapi'))?.[0] ?? '';
  const facts = [
    field('date|published|publishedAt|publishDate|createdAt'),
    endpoint,
    isDeprecated ? 'Deprecated' : '',
  ].join('\n\n');
  if (title) return { head: `${title}\n\n${facts}\n\n`, body };
  return {
    head: '',
    body: /^\s*# /.test(body) ? body.replace(/^\s*# .*/, (line) => `${line}\n\n${facts}\n`) : `${facts}\n${body}`,
  };
}

/** Runs of lines, which are by turns outside and inside code fences. */
function splitAtFences(text: string): string[] {
  const runs: string[][] = [[]];
  let fence: string | null = null;
  for (const line of text.split('\n')) {
    const mark = FENCE.exec(line);
    if (fence === null && mark?.[1] && !line.includes('```', mark[0].length)) {
      fence = mark[1];
      runs.push([line]);
    } else {
      runs.at(-1)?.push(line);
      if (fence === null || !mark?.[1]?.startsWith(fence)) continue;
      fence = null;
      runs.push([]);
    }
  }
  return runs.map((lines) => lines.join('\n'));
}

/** What is indented inside a component is no code block. */
function dedented(lines: readonly string[]): string[] {
  const indents: (number | null)[] = [0];
  return lines.map((line) => {
    if (line === OPENS) indents.push(null);
    else if (line === CLOSES && indents.length > 1) indents.pop();
    const indent = line.search(/\S/);
    if (line === OPENS || line === CLOSES || indent < 0) return '';
    const margin = indents.at(-1) ?? indent;
    indents[indents.length - 1] = margin;
    return line.slice(Math.min(indent, margin));
  });
}

export function plainMarkdown(text: string): string[] {
  const { head, body } = frontMatter(text);
  const closers: string[] = [];
  const runs = splitAtFences(head + body).map((run, index) =>
    index % 2 === 1 ? run : withoutComponents(run, closers).split('\n').map(plainLine).join('\n'),
  );
  return dedented(runs.join('\n').split('\n'));
}
