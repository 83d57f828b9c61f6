import type { Document } from '../types.js';
import { asciiDocToMarkdown, isAsciiDoc } from './asciidoc.js';
import { markdownToHtml } from './markdown.js';
import { isRst, rstToMarkdown } from './rst.js';
import { parsePage, type Page } from './tree.js';

const PAGE_START = /^\s*(?:<\?xml[^>]{0,200}>\s*)?<(?:!doctype html|html|head|body)\b/i;
const HTML_BLOCK = /<(?:p|div|li|h[1-6]|br|tr|section|article|script)[\s/>]/i;
const MARKDOWN_BLOCK = /^(?:#{1,6} \S|\|? ?:?-{3,80}:? ?\||```|---\r?\n\w+:)/m;

function isHtml(text: string): boolean {
  if (PAGE_START.test(text) || /<html[\s>]/i.test(text.slice(0, 2000))) return true;
  if (MARKDOWN_BLOCK.test(text.replace(/<pre\b[^]{0,20000}?(?:<\/pre>|$|(?=<pre))/gi, ''))) return false;
  return HTML_BLOCK.test(text) && (/^\s*</.test(text) || !/\n\r?\n/.test(text));
}

function asMarkdown(text: string): string {
  if (isAsciiDoc(text)) return asciiDocToMarkdown(text);
  return isRst(text) ? rstToMarkdown(text) : text;
}

/** HTML, Markdown, MDX, reStructuredText, AsciiDoc or plain text as one kind of tree. */
export function parseMarkup(text: string, format?: Document['format']): Page {
  if (format === 'html' || (format === undefined && isHtml(text))) return parsePage(text);
  const page = parsePage(markdownToHtml(asMarkdown(text)));
  return { ...page, hasScript: false, hasPasswordField: false };
}
