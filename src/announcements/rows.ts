// What a table's row or a JSON record says of the thing that it lists.
import { isTrue } from '../signals/values.js';
import { anyOf, ENDING_STATES, FLOORS, LIVE_STATES, NO_DATE, pattern, wholeWords } from '../signals/vocabulary.js';
import { proseOf } from './claims.js';
import { roleOf, type Role } from './columns.js';
import { datesInCell, lastDayOf, type Setting, type When } from './dates.js';
import { endIn, isFloor, type Times } from './times.js';
import type { Cell, Passage } from './types.js';

export interface Row {
  /** The cells that say what the row is about. */
  subjects: Cell[];
  /** `live` is said in so many words. A row that says neither is `silent`. */
  state: 'ending' | 'live' | 'silent';
  times: Times;
  /** It has a column for an end or a status, so the words around its table do not speak for it. */
  hasLifecycle: boolean;
}

const ENDING = wholeWords(ENDING_STATES);
const STARTS_ENDING = pattern`^\W*${anyOf(ENDING_STATES)}\b`;
const LIVE = pattern`^\W*${anyOf(LIVE_STATES)}\b`;
const UNDATED = pattern`^\W*${anyOf(NO_DATE)}\b`;
const FLOOR_COLUMN = wholeWords(FLOORS);
const LAST_DAY = /\blast (week|business |working )?day of\b|\bend of (?:the|that|each) month\b/i;

function timeIn({ column, text }: Cell, setting: Setting): { when: When; isFloor: boolean } | null {
  const dates = datesInCell(text, setting).flatMap(({ start, end, when }) => {
    const isOld = /\b(?:was|previously|originally|from):? $/i.test(text.slice(0, start)) && start > 6;
    return when && !isOld
      ? { when, isFloor: FLOOR_COLUMN.test(column) || isFloor(text.slice(0, start), text.slice(end)) }
      : [];
  });
  return (/extended|postponed|moved|now|→/i.test(text) ? dates.at(-1) : dates[0]) ?? null;
}

/** `onlyDeprecates` is a document that gives no other kind of end date, and so means a shutdown by "deprecation". */
export function rowOf({ cells = [], leadIns }: Passage, setting: Setting, onlyDeprecates: boolean): Row {
  const having = (...roles: Role[]): Cell[] => cells.filter(({ column }) => roles.includes(roleOf(column)));
  const ends = having('end').length > 0 ? having('end') : having('support');
  const deprecations = having('deprecation');
  const times: Times = {};

  const end = ends.map((cell) => timeIn(cell, setting)).find(Boolean);
  const lastDay = end?.when.precision === 'month' ? LAST_DAY.exec(leadIns.join(' ')) : null;
  if (end) times[end.isFloor ? 'floor' : 'sunset'] = lastDay ? lastDayOf(end.when, lastDay[1] !== undefined) : end.when;
  for (const cell of deprecations) {
    const found = timeIn(cell, setting);
    if (found) times[found.isFloor ? 'floor' : 'deprecated'] ??= found.when;
    if (found && !found.isFloor && onlyDeprecates && !/deprecated|since/i.test(cell.column))
      times.deadline ??= found.when;
  }

  // A table with no status column may still have a cell that holds nothing else.
  const statuses = [
    ...having('status'),
    ...having('name', 'other')
      .slice(1)
      .filter(
        ({ text }) => STARTS_ENDING.test(text) && text.length < 40 && !/\w \w+ \w/.test(text.replace(/end of/i, '')),
      ),
  ];
  const said = statuses.map(({ text }) => text.replaceAll('_', ' '));
  for (const text of said) {
    for (const claim of proseOf(text, setting).claims) Object.assign(times, { ...claim.times, ...times });
  }
  const isFlagged = [...ends, ...deprecations].some(
    ({ text }) => isTrue(text) || /^[✓✔✅]/u.test(text) || (STARTS_ENDING.test(text) && !UNDATED.test(text)),
  );
  const isInRelease = [...having('end'), ...deprecations].some(
    ({ column, text }) => /\b(?:in|version|since|release)\b/i.test(column) && /^`?v?\d+(?:\.\d+)*`?$/.test(text),
  );
  const saysEnding = said.some((text) => ENDING.test(text) && !/\bnot deprecated/i.test(text));
  const saysLive = said.some((text) => LIVE.test(text));
  const isEnding =
    saysEnding || isFlagged || isInRelease || endIn(times) !== undefined || times.deprecated !== undefined;
  const isLive =
    saysLive ||
    times.floor !== undefined ||
    [...ends, ...(ends.length > 0 ? [] : deprecations)].some(({ text }) => UNDATED.test(text));
  const named = having('name', 'version', 'method').filter((cell) => !statuses.includes(cell));
  return {
    subjects: named.length > 0 ? named : cells.slice(0, 1).filter(({ column }) => roleOf(column) !== 'replacement'),
    state: isEnding ? 'ending' : isLive ? 'live' : 'silent',
    times,
    hasLifecycle: ends.length + said.length + deprecations.length > 0,
  };
}
