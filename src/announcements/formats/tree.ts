import { Parser } from 'htmlparser2';
import { DocumentError } from '../types.js';

export const MAX_DEPTH = 400;

export interface Element {
  tag: string;
  attributes: Readonly<Partial<Record<string, string>>>;
  children: Node[];
}
export type Node = Element | string;

export interface Page {
  root: Element;
  title: string;
  hasScript: boolean;
  hasPasswordField: boolean;
}

/** No part of what the page says. */
const UNREAD = new Set('script style template noscript svg nav footer select textarea iframe title'.split(' '));
const UNREAD_ROLES = new Set(['navigation', 'contentinfo', 'search']);

export function tooDeep(): DocumentError {
  return new DocumentError(`the document is nested more than ${MAX_DEPTH} levels deep`);
}

function isUnread({ tag, attributes }: Element): boolean {
  return UNREAD.has(tag) || UNREAD_ROLES.has(attributes.role ?? '');
}

/** Built from the parser's events, so that a document that is too deep is refused before the rest is parsed. */
export function parsePage(html: string): Page {
  const root: Element = { tag: 'root', attributes: {}, children: [] };
  const page: Page = { root, title: '', hasScript: false, hasPasswordField: false };
  const open = [root];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const element: Element = { tag, attributes, children: [] };
        if (!isUnread(element)) open.at(-1)?.children.push(element);
        if (open.push(element) > MAX_DEPTH + 1) throw tooDeep();
        page.hasScript ||= tag === 'script';
        page.hasPasswordField ||= tag === 'input' && attributes.type?.toLowerCase() === 'password';
      },
      ontext(text) {
        const parent = open.at(-1);
        if (parent?.tag === 'title' && open.at(-2)?.tag !== 'svg') page.title += text;
        else parent?.children.push(text);
      },
      onclosetag() {
        if (open.length > 1) open.pop();
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return page;
}

export function childrenOf({ children }: Element, ...tags: string[]): Element[] {
  return children.filter((child) => typeof child !== 'string').filter(({ tag }) => tags.includes(tag));
}
