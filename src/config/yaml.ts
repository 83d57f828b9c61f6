// js-yaml and not yaml: it reads 10,000 probes several times faster, and its events still give every position.
import {
  EVENT_ID,
  FAILSAFE_SCHEMA,
  getScalarValue,
  loadAll,
  mergeTag,
  nullCoreTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import { messageOf, type Path } from './problems.js';

/** Every scalar stays as it was typed, so that `1.10` is not 1.1 and `no` is not false. */
const SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag);
const MAX_MERGED_KEYS = 2_000_000;
const MAX_SYNTAX_ERRORS = 20;

export interface SyntaxProblem {
  line: number | null;
  message: string;
}

/** The parser's own words can quote the line, and so a secret. The commonest slips get better ones. */
function explain(reason: string, line: string): string {
  if (/^ *\t/.test(line)) return 'a tab is used for indentation: YAML needs spaces';
  if (/[:[,-]\s*\*[/ ]/.test(line))
    return `a value that starts with * needs quotes, as in ${line.includes('schedule') ? 'the cron expression "*/5 * * * *"' : '"*/*"'}`;
  if (/[:[,-]\s*@/.test(line) && !/duplicat/.test(reason))
    return 'a value that starts with @ needs quotes, as in "@here"';
  if (/[[{][^"']*\$\{/.test(line.replace(/^([^[{]*)\$\{[^}]*\}/, '$1')))
    return 'inside [ ] or { }, a ${NAME} needs quotes, as in "${NAME}"';
  if (/[[{].*\/\{\w+\}/.test(line)) return 'inside [ ] or { }, a path with braces needs quotes, as in "GET /a/{id}"';
  if (/merge keys/i.test(reason))
    return `merge keys expand to more than the limit of ${MAX_MERGED_KEYS.toLocaleString('en')} keys`;
  if (/alias/.test(reason)) return 'an alias (*name) has no anchor before it; a value that starts with * needs quotes';
  if (/\btag\b/.test(reason)) return 'YAML tags are not supported; a value that starts with ! needs quotes';
  if (/duplicated mapping key/.test(reason))
    return `duplicate key "${/[\w-]+/.exec(line.replace(/^[\s-]*/, ''))?.[0] ?? ''}"`;
  const hint = /: [^"'#]*: /.test(line) ? '; a value that holds ": " needs quotes' : '';
  return `not valid YAML: ${reason.replace(/ ?["'][^"']{4,}["']/g, '')}${hint}`;
}

function problemOf(error: unknown, lines: readonly string[]): SyntaxProblem {
  if (!(error instanceof YAMLException)) return { line: null, message: `not valid YAML: ${messageOf(error)}` };
  // It looks like a space, and the parser trips over it only some lines later.
  const pasted = lines.findIndex((line) => /^ *-?\u00a0|^[^#"']*:\u00a0/.test(line));
  if (pasted !== -1)
    return {
      line: pasted + 1,
      message: 'a no-break space, as copied from a web page, stands where YAML needs a plain one',
    };
  const index = error.mark?.line;
  return { line: index === undefined ? null : index + 1, message: explain(error.reason, lines[index ?? -1] ?? '') };
}

export function parseYaml(text: string): { documents: unknown[]; problems: SyntaxProblem[] } {
  const parse = (source: string): unknown[] =>
    loadAll(source, { schema: SCHEMA, maxTotalMergeKeys: MAX_MERGED_KEYS, maxAliases: -1 });
  try {
    return { documents: parse(text), problems: [] };
  } catch (error) {
    // The parser stops at the first error. Blanking a slip that is confined to its line lets it find the next.
    const lines = text.split('\n');
    const problems = [problemOf(error, lines)];
    const confined = ({ message }: SyntaxProblem): boolean => /needs quotes, as in|^duplicate key/.test(message);
    for (let last = problems[0]; last?.line && confined(last) && problems.length < MAX_SYNTAX_ERRORS;) {
      lines[last.line - 1] = /^\s*(?:- )?/.exec(lines[last.line - 1] ?? '')?.[0] ?? '';
      try {
        parse(lines.join('\n'));
        break;
      } catch (next) {
        last = problemOf(next, lines);
        if (confined(last)) problems.push(last);
      }
    }
    return { documents: [], problems };
  }
}

interface Place {
  offset: number;
  children: Map<string, Place>;
}

function placesOf(text: string): Place[] {
  const documents: Place = { offset: 0, children: new Map() };
  const open: { place: Place; isMap: boolean; key?: { name: string; offset: number } | undefined }[] = [];
  const anchors = new Map<string, Place>();
  for (const event of parseEvents(text, {})) {
    const parent = open.at(-1);
    if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type === EVENT_ID.DOCUMENT) open.push({ place: documents, isMap: false });
    else if (parent) {
      const anchor = text.slice(event.anchorStart, event.anchorEnd);
      const isAlias = event.type === EVENT_ID.ALIAS;
      const start = isAlias ? event.anchorStart : event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
      const place = {
        offset: parent.key?.offset ?? Math.max(start, parent.place.offset),
        children: (isAlias ? anchors.get(anchor)?.children : undefined) ?? new Map<string, Place>(),
      };
      if (anchor && !isAlias) anchors.set(anchor, place);
      if (parent.isMap && !parent.key) {
        parent.key = { name: event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : '', offset: start };
      } else {
        parent.place.children.set(parent.key?.name ?? String(parent.place.children.size), place);
        parent.key = undefined;
      }
      if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE)
        open.push({ place, isMap: event.type === EVENT_ID.MAPPING });
    }
  }
  return [...documents.children.values()];
}

/** Finds the line of a value, or of the nearest thing around it. The work is done only once a line is asked for. */
export function lineFinder(text: string): (document: number, path: Path) => number {
  let places: Place[] | undefined;
  return (document, path) => {
    places ??= placesOf(text);
    let place = places[document];
    for (const step of path.map(String)) {
      const merged = place?.children.get('<<');
      const holders = [place, merged, ...(merged?.children.values() ?? [])];
      place = holders.map((holder) => holder?.children.get(step)).find(Boolean) ?? place;
    }
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < (place?.offset ?? 0); at = text.indexOf('\n', at + 1))
      line += 1;
    return line;
  };
}
