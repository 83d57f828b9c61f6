import { DocumentError, type Passage } from '../types.js';
import type { Page } from './tree.js';

/** A page with more text than this says something, whatever else is on it. */
const SHORT_PAGE = 1500;
const SHELL_TEXT = 200;

const CHALLENGE =
  /just a moment|checking (?:your browser|if the site)|verify(?:ing)? (?:that )?you(?: are|'re) (?:a )?(?:human|not a)|are you a robot|attention required|captcha|access denied|request (?:was |has been )?blocked|unusual traffic|security checkpoint/i;
const LOGIN =
  /^(?:please |you (?:must|need to) )?(?:sign|log)[ -]?(?:in|on)\b|\b(?:sign|log) ?in (?:to (?:continue|view|access|your)|required)|authentication required/i;
const NOT_FOUND =
  /^(?:error:? ?)?404\b(?! (?:errors|responses))|^not found\b|\bpage (?:was |could |can)?not (?:be )?found|\b(?:page|article)\b.{0,40}\b(?:does(?: not|n't) exist|no longer exists)|\b(?:can't|cannot|couldn't|could not) find (?:that|the|this) page/i;
const NEEDS_SCRIPT =
  /(?:enable|requires?|turn on|needs?) javascript|javascript (?:is |must be )(?:required|disabled|enabled)|^loading\b/i;

/** A page that is not the document looks just like a document with no bad news, so it is refused. */
export function refuseStandIn(page: Page, passages: readonly Passage[]): void {
  const length = passages.reduce((sum, { text }) => sum + text.length, 0);
  const titles = [page.title.trim(), passages.find(({ kind }) => kind === 'heading')?.text ?? ''];
  const isShort =
    length < SHORT_PAGE &&
    !passages.some(({ kind, text }) => kind === 'row' || /deprecat(?:ed|ing)|sunset|retir/i.test(text));
  const opening = isShort ? [...titles, ...(length < SHELL_TEXT * 2 ? passages.map(({ text }) => text) : [])] : [];
  const says = (pattern: RegExp): boolean => opening.some((text) => pattern.test(text));
  if (
    says(NOT_FOUND) ||
    titles.some((title) => /^(?:404\W{1,3})?(?:page )?not found(?:$| [|·–-])|^404$/i.test(title))
  ) {
    throw new DocumentError('the page says that it was not found');
  }
  if (says(CHALLENGE)) throw new DocumentError('the page is a check for bots, not the document');
  const asksToLogIn = isShort && titles.some((title) => LOGIN.test(title));
  if (asksToLogIn || (isShort && page.hasPasswordField) || (length < SHELL_TEXT && says(LOGIN) && !page.hasScript)) {
    throw new DocumentError('the page asks for a login');
  }
  const hasSentence = passages.some(({ kind, text }) => kind !== 'heading' && /\w \w+ \w+\.(?: |$)/.test(text));
  if (says(NEEDS_SCRIPT) || (isShort && page.hasScript && length < SHELL_TEXT && !hasSentence)) {
    throw new DocumentError('the page needs JavaScript to show its text; look for a Markdown version or a feed');
  }
}
