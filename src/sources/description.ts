import { MAX_DESCRIPTION, type DescriptionSource } from '../config/watch.js';
import type { Listing, Look, Member } from '../signals/look.js';
import { EMPTY_READING, oneLine, tidy } from '../signals/notices.js';
import { withDeclared } from '../signals/read.js';
import { ELSEWHERE, type Described } from '../specs/types.js';
import type { Task, TaskResult } from './description-worker.js';
import { blindLook } from './looks.js';
import type { Context } from './types.js';
import { inWorker } from './worker.js';

function listingOf(source: DescriptionSource, { operations, complete }: Described, { redact }: Context): Listing {
  const clean = (text: string): string => oneLine(redact(text), 300);
  const selectors = source.kind === 'openapi' ? source.operations : [];
  const members = operations.map(({ name, identity, pattern, reading }): Member => ({
    name: clean(name),
    identity: clean(identity),
    pattern,
    reading: tidy(withDeclared(reading, source.declared), redact),
    // An operationId that has left no longer says which method and path it had.
    ...(reading.blind && identity.startsWith('id ') && { keepsName: true }),
  }));
  return {
    members,
    rules: JSON.stringify([selectors.filter(({ parameters }) => parameters.length > 0), source.declared]),
    patterns: selectors.map(({ operation }) => operation),
    unlisted: complete ? null : { ...EMPTY_READING, blind: ELSEWHERE },
  };
}

/** Reads a description, from its text or its file, into the entries that it stands for. */
export async function describe(
  source: DescriptionSource,
  from: Task['source'],
  contact: Look['contact'],
  context: Context,
): Promise<Look> {
  const wanted =
    source.kind === 'openapi'
      ? { kind: source.kind, operations: source.operations }
      : { kind: source.kind, queries: source.queries };
  const task: Task = { ...wanted, source: from, limit: MAX_DESCRIPTION };
  const result = await inWorker<TaskResult>('description-worker.js', task);
  if ('error' in result)
    return blindLook(context, { kind: 'other', reason: `cannot use the description: ${result.error}` }, contact);
  return {
    at: context.clock(),
    reading: EMPTY_READING,
    listing: listingOf(source, result.described, context),
    contact,
  };
}
