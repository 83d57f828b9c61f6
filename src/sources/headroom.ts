import { totalmem } from 'node:os';
import { MIB } from '../config/text.js';

const MOST_HEAP = 1536 * MIB;
const LEAST_HEAP = 48 * MIB;
/** For a thread's young generation and code, and for what the daemon does meanwhile. */
const RESERVE = 80 * MIB;
/** A download is held as chunks, as one buffer, and as text of two bytes a character, beside the rest of the process. */
const DOWNLOAD_SHARE = 1 / 8;
/** Measured on Microsoft Graph's descriptions, as the bytes for each key or item. */
const ITEM_COST = { json: 80, yaml: 280 };

/** The container's limit, or else the machine's memory. Node gives 0, nothing or a huge number where there is none. */
export function memoryLimit(): number {
  return Math.min(process.constrainedMemory() || Infinity, totalmem());
}

/** How large the heap of a thread that starts now may grow. */
export function heapRoom(): number {
  return Math.max(LEAST_HEAP, Math.min(MOST_HEAP, memoryLimit() - process.memoryUsage.rss() - RESERVE));
}

export function largestDownload(): number {
  return Math.floor((memoryLimit() * DOWNLOAD_SHARE) / MIB) * MIB;
}

/**
 * Roughly the heap that parsing a text takes. A thread's limit is not enough by itself: JSON.parse runs on past it,
 * and one large allocation beyond it ends the whole process.
 */
export function costOf(text: string): number {
  const isJson = /^\s*\{/.test(text);
  const item = isJson ? /[,[{]/g : /[,:[{]|- /g;
  let items = 0;
  while (item.test(text)) items += 1;
  return 2 * text.length + items * (isJson ? ITEM_COST.json : ITEM_COST.yaml);
}

/** Why a document is not read. It leaves out what is free at the moment, so that one cause keeps one wording. */
export function tooLarge(cost?: number, limit = memoryLimit()): string {
  const need = cost === undefined ? 'more memory' : `about ${Math.ceil(cost / MIB / 10) * 10} MiB of memory, more`;
  return limit > MOST_HEAP + 512 * MIB || (cost ?? 0) > MOST_HEAP
    ? `it needs ${need} than a parser may use (${MOST_HEAP / MIB} MiB, or Node's --max-old-space-size)`
    : `it needs ${need} than is free under the limit of ${Math.round(limit / MIB)} MiB: raise the container's memory`;
}
