// Announcements that are tied to no name.
import { oneLine } from '../signals/notices.js';
import { OTHER_ENDINGS, pattern, wholeWords } from '../signals/vocabulary.js';
import type { Claim, Prose } from './claims.js';
import { listingOf, timesOfPhrase, timesOfTopic } from './context.js';
import { productWords } from './mentions.js';
import { headOf, openingOf } from './phrases.js';
import { quote, titleOf } from './quotes.js';
import { rulingOfRow, type Ruling, type Scene } from './rulings.js';
import { endIn } from './times.js';
import type { Lead, Passage } from './types.js';
import { PART, THING } from './words.js';

/** One passage's word that something is ending. */
export interface Statement {
  passage: Passage;
  /** The words that say what. */
  subject: string;
  end: number | null;
  at: number;
  by?: string | undefined;
}

const PIECE_OF_API = pattern`\b(?:${THING}|${PART}|support)\b|XX`;
const NOT_OF_API = wholeWords(OTHER_ENDINGS);
const IN_GENERAL = pattern`^\W*(?:when|once|if|after|before|until|whenever|an?|each|every|any)\b`;
const IDENTIFIER = /[\w{}/:.@!-]*(?:\d|\w[/_]|\/\w|[a-z]\.[a-z]|[a-z][A-Z])[\w{}/:.@-]*/g;

function announces(prose: Prose, claim: Claim, passage: Passage): boolean {
  const { words } = prose;
  const subject = words.slice(claim.phrase.start, claim.phrase.end);
  const sentence = words.slice(claim.sentence.start, claim.sentence.end);
  const isDated = endIn(claim.times) !== undefined;
  const isEntryTitle = passage.text === passage.entry;
  if (claim.revives || (claim.times.floor && !claim.deprecates)) return false;
  if (!isDated && IN_GENERAL.test(subject)) return false;
  if (!claim.isPlain) {
    if (NOT_OF_API.test(sentence) && !/XX/.test(subject)) return false;
    const isNews = passage.date !== null || passage.entry !== undefined;
    return isDated || (isEntryTitle && claim.isLabel) || (PIECE_OF_API.test(subject) && (claim.isAhead || isNews));
  }
  if (isDated || isEntryTitle || claim.about === 'part') return true;
  if (claim.about === 'named') return productWords(subject).length > 0 || /XX|\d/.test(subject) || !claim.isLabel;
  return claim.about === 'self'
    ? !claim.isLabel || (/ed\b/i.test(sentence) && passage.kind !== 'heading')
    : !claim.isLabel;
}

export function statementsIn(scene: Scene, passage: Passage): Statement[] {
  const { reader } = scene;
  if (passage.cells) {
    const { effect, times, by } = rulingOfRow(scene, passage);
    const subject = reader
      .row(passage)
      .subjects.map(({ text }) => text)
      .join(' ');
    if (effect === 'ending') return [{ passage, subject, end: endIn(times)?.time ?? null, at: 0, by }];
    if (reader.row(passage).hasLifecycle) return [];
  }
  if (passage.kind === 'code') return [];
  const told = (passage.cells ?? [passage]).flatMap(({ text }) => {
    const prose = reader.prose(passage, text);
    return prose.claims
      .filter((claim) => announces(prose, claim, passage))
      .map((claim) => {
        const times = timesOfPhrase(prose, claim);
        const { start, end } = claim.about === 'part' ? claim.phrase : headOf(prose.outer, claim.phrase);
        const when = endIn(times) ?? endIn(timesOfTopic(reader, passage));
        return {
          passage,
          subject: claim.about === 'self' ? '' : text.slice(start, end),
          end: when?.time ?? null,
          at: passage.cells ? 0 : claim.sentence.start,
        };
      });
  });
  if (told.length > 0 || passage.kind !== 'item') return told;
  const listing = listingOf(reader, passage);
  if (listing?.of !== 'endings' || listing.claim.revives) return [];
  const { start, end } = openingOf(reader.prose(passage));
  const when = endIn(listing.times) ?? endIn(timesOfTopic(reader, passage));
  return [{ passage, subject: passage.text.slice(start, end), end: when?.time ?? null, at: 0, by: listing.by }];
}

/** FNV-1a, which is enough to tell one source's leads apart. */
function hash(text: string): string {
  let value = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at += 1)
    value = BigInt.asUintN(64, (value ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return value.toString(16).padStart(16, '0');
}

/** Made of what is going and when, and of nothing that an editor would touch. */
function keyOf(statements: readonly Statement[], title: string): string {
  const body = statements.filter(({ passage }) => passage.kind !== 'heading');
  const identifiers = (text: string): string[] =>
    text
      .split(' ')
      .flatMap((word) => word.slice(0, 100).match(IDENTIFIER) ?? [])
      .map((word) => word.replace(/[.:]+$/, '').toLowerCase());
  const stems = (text: string): string[] => productWords(text).map((word) => word.replace(/s$/, ''));
  const subjects = body.map(({ subject }) => subject);
  const choices = [subjects.flatMap(identifiers), subjects.flatMap(stems), stems(title)];
  const what = choices.find((words) => words.length > 0) ?? [];
  const days = statements.flatMap(({ end }) => end ?? []);
  return hash([...new Set([...what, ...days.map(String)])].sort().join(' '));
}

const WHOLE_API = pattern`^\W*(?:the|our|this|all)\b(?<name>.*?)\b(?:api|apis|platform|service)\W*$`;

/** "Our API", or "the Larkspur API" on Larkspur's own site. */
function isWholeApi({ subject, passage }: Statement, provider: readonly string[]): boolean {
  const name = WHOLE_API.exec(subject.slice(0, 100))?.groups?.name;
  if (name === undefined || /\d|\b(?:following|legacy|old|older|these|beta)\b/i.test(name)) return false;
  const host = passage.url === null ? [] : new URL(passage.url).hostname.split('.');
  return (
    productWords(name).every((word) => provider.includes(word) || host.includes(word)) &&
    (productWords(name).length > 0 || /^\W*our|entire|whole/i.test(subject))
  );
}

/** One lead for the statements of one entry or heading. */
export function leadOf(
  statements: readonly Statement[],
  near: readonly Ruling[],
  provider: readonly string[],
  now: number,
): Lead | null {
  const rank = ({ passage, end }: Statement): number =>
    Number(near.some((ruling) => ruling.passage === passage)) * 4 +
    Number(end !== null && end >= now) * 2 +
    Number(passage.kind !== 'heading');
  const [best] = statements
    .map((statement) => ({ ...statement, rank: rank(statement) }))
    .sort(
      (a, b) =>
        b.rank - a.rank || ((a.end ?? Infinity) - (b.end ?? Infinity) || 0) * (a.end !== null && a.end < now ? -1 : 1),
    );
  if (!best) return null;
  const title = oneLine(titleOf(best.passage), 400) || oneLine(best.passage.text, 80);
  const ends = statements.flatMap(({ end }) => end ?? []).sort((a, b) => a - b);
  return {
    key: keyOf(statements, title),
    title,
    text: quote(best.passage, best.at, best.by),
    url: best.passage.url,
    sunsetAt: best.end ?? ends.find((end) => end >= now) ?? ends.at(-1) ?? null,
    pressing: near.length > 0 || statements.some((statement) => isWholeApi(statement, provider)),
  };
}
