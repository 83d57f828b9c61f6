// Runs in a thread of its own, so that parsing a large description stalls neither probes nor pages.
import { basename } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { listFiles } from '../config/files.js';
import { messageOf, shortPath } from '../config/problems.js';
import { MIB, readText } from '../config/text.js';
import type { Selector } from '../specs/openapi.js';
import type { Described } from '../specs/types.js';

export type Task = { limit: number; source: { text: string } | { file: string } } & (
  { kind: 'openapi'; operations: readonly Selector[] } | { kind: 'graphql'; queries: readonly string[] }
);

export type TaskResult = { described: Described } | { error: string };

const MAX_QUERY_FILE = 4 * MIB;

function read(file: string, limit: number): string {
  try {
    return readText(file, limit);
  } catch (error) {
    throw new Error(`cannot read ${shortPath(file)}: ${messageOf(error)}`, { cause: error });
  }
}

/** A file, a folder, or a pattern with `*` and `**`. */
function queryFiles(pattern: string): string[] {
  if (!pattern.includes('*')) return listFiles(pattern, /\.(?:graphql|gql)$/i);
  const wildcards: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };
  const source = pattern.replace(/\*\*\/|\*\*|\*|[^\w/]/g, (token) => wildcards[token] ?? `\\${token}`);
  const root = pattern.replace(/[^/]*\*.*$/, '');
  const files = listFiles(root, new RegExp(`^${source}$`)).filter((file) => file !== root);
  if (files.length === 0) throw new Error(`no query file matches ${basename(pattern)}`);
  return files;
}

async function perform(task: Task): Promise<Described> {
  const text = 'text' in task.source ? task.source.text : read(task.source.file, task.limit);
  if (task.kind === 'openapi') return (await import('../specs/openapi.js')).readOpenApi(text, task.operations);
  const files = [...new Set(task.queries.flatMap(queryFiles))].filter(
    (file) => !('file' in task.source && file === task.source.file),
  );
  const queries = files.map((file) => ({ file: shortPath(file), text: read(file, MAX_QUERY_FILE) }));
  return (await import('../specs/graphql.js')).readGraphql(text, queries);
}

const result: TaskResult = await perform(workerData as Task).then(
  (described) => ({ described }),
  (error: unknown) => ({ error: messageOf(error) }),
);
parentPort?.postMessage(result);
