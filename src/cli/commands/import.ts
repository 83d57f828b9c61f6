import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { plural } from '../../wording/dates.js';
import { parseHttpUrl } from '../../config/fields.js';
import { resolvePaths, type PathOptions } from '../../config/paths.js';
import { InputError, messageOf, shortPath } from '../../config/problems.js';
import { decodeText, MIB, readText } from '../../config/text.js';
import { isCurl } from '../../importers/curl.js';
import { draftOf, slugOf, type Draft } from '../../importers/draft.js';
import { extract } from '../../importers/extract.js';
import { probeFileOf } from '../../importers/write.js';
import { oneLine } from '../../signals/notices.js';
import { print } from '../terminal.js';

interface Options extends PathOptions {
  name?: string;
  baseUrl?: string;
  out?: string;
  force?: boolean;
}

const MAX_INPUT = 256 * MIB;
const MOST_NAMED = 8;

async function readStandardInput(): Promise<string> {
  if (process.stdin.isTTY) console.error('Paste a curl command or a list of URLs, then press Ctrl-D.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_INPUT) throw new InputError(`it is over the limit of ${MAX_INPUT / MIB} MiB`);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks));
}

function skippedLines({ skipped }: Draft): string[] {
  const byReason = new Map<string, string[]>();
  for (const { what, why } of skipped) {
    if (!byReason.get(why)?.push(what)) byReason.set(why, [what]);
  }
  return [...byReason].flatMap(([why, all]) => {
    const distinct = [...new Set(all)];
    const rest = distinct.length > MOST_NAMED ? [`  and ${distinct.length - MOST_NAMED} more`] : [];
    return [
      `Skipped ${all.length}, since ${oneLine(why)}:`,
      ...distinct.slice(0, MOST_NAMED).map((what) => `  ${oneLine(what, 120)}`),
      ...rest,
    ];
  });
}

export async function importProbes([source = '-']: string[], options: Options): Promise<number> {
  const isInline = isCurl(source) || /^https?:\/\//i.test(source);
  const label = isInline ? 'the command line' : source === '-' ? 'standard input' : basename(source);
  if (options.name !== undefined && !/^[\p{L}\d][\p{L}\d ._-]{0,79}$/u.test(options.name))
    throw new InputError('--name takes up to 80 letters, digits, spaces and ._-');
  let draft: Draft;
  let isDescription: boolean;
  try {
    const text = isInline ? source : source === '-' ? await readStandardInput() : readText(source, MAX_INPUT);
    const extracted = extract(text, options.baseUrl && parseHttpUrl(options.baseUrl));
    [draft, isDescription] = [draftOf(extracted, options.name), extracted.api !== undefined && source !== '-'];
  } catch (error) {
    throw new InputError(`Cannot import ${label}: ${messageOf(error)}`);
  }
  const [first] = draft.apis;
  if (!first)
    throw new InputError(
      [
        `Cannot import ${label}: it holds no GET or HEAD request that can be sent as it is.`,
        ...skippedLines(draft),
      ].join('\n'),
    );

  const { probes } = resolvePaths(options);
  const file =
    options.out === undefined || options.out === '-'
      ? join(probes, `${slugOf(first.name) || 'imported'}.yaml`)
      : resolve(options.out);
  const yaml = probeFileOf(draft, label, isDescription ? relative(dirname(file), source) : undefined);
  const notes = [
    ...skippedLines(draft),
    ...(draft.variables.length > 0 ? [`Set these in the environment or in .env: ${draft.variables.join(', ')}`] : []),
  ];
  if (options.out === '-') {
    print(yaml.trimEnd());
    if (notes.length > 0) console.error(notes.join('\n'));
    return 0;
  }
  if (existsSync(file) && !options.force)
    throw new InputError(
      `${shortPath(file)} already exists. Choose another file with --out, or overwrite it with --force.`,
    );
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, yaml);
  const count = draft.apis.reduce((sum, api) => sum + api.probes.length, 0);
  print(
    `Wrote ${plural(count, 'probe')} for ${plural(draft.apis.length, 'API')} to ${shortPath(file)}.`,
    ...notes,
    'Read it through, then try "sunsetwatch check".',
  );
  return 0;
}
