import { Worker } from 'node:worker_threads';
import { MIB } from '../config/text.js';
import { Slots } from '../http/slots.js';
import { MINUTE } from '../lifecycle/time.js';
import { heapRoom, tooLarge } from './headroom.js';

const DEADLINE = 2 * MINUTE;
const YOUNG_GENERATION_MB = 16;

/** One document is parsed at a time, since each may take hundreds of megabytes. */
const parser = new Slots(1);

function run<Result>(script: string, task: unknown, room: number): Promise<Result | { error: string }> {
  // Through dist/, so that it is found from the sources too.
  const worker = new Worker(new URL(`../../dist/sources/${script}`, import.meta.url), {
    workerData: task,
    resourceLimits: { maxOldGenerationSizeMb: Math.floor(room / MIB), maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  let outcome: Result | { error: string } = { error: `reading it took more than ${DEADLINE / MINUTE} minutes` };
  const timer = setTimeout(() => void worker.terminate(), DEADLINE);
  worker.once('message', (result: Result) => {
    outcome = result;
    void worker.terminate();
  });
  worker.once('error', (error: NodeJS.ErrnoException) => {
    outcome = { error: error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge() : `reading it failed: ${error.message}` };
  });
  // Only then is its memory free for the next.
  return new Promise((resolve) => {
    worker.once('exit', () => {
      clearTimeout(timer);
      resolve(outcome);
    });
  });
}

/**
 * Runs a script of this folder in a thread of its own, so that parsing stalls neither probes nor pages. The script
 * gets `task` as its workerData, and posts one message. Its heap is what the container has free. When its turn
 * comes, `admit` is told that size, and may give a reason not to start.
 */
export function inWorker<Result>(
  script: string,
  task: unknown,
  admit: (room: number) => string | null = () => null,
): Promise<Result | { error: string }> {
  return parser.run(async () => {
    const room = heapRoom();
    const error = admit(room);
    return error === null ? run<Result>(script, task, room) : { error };
  });
}
