import { Worker } from 'node:worker_threads';
import { Slots } from '../http/slots.js';
import { MINUTE } from '../lifecycle/time.js';

const DEADLINE = 2 * MINUTE;
const MEMORY_MB = 1536;

/** One document is parsed at a time, since each may take hundreds of megabytes. */
const parser = new Slots(1);

/**
 * Runs a script of this folder in a thread of its own, so that parsing stalls neither probes nor pages. The script
 * gets `task` as its workerData, and posts one message.
 */
export function inWorker<Result>(script: string, task: unknown): Promise<Result | { error: string }> {
  return parser.run(() => {
    // Through dist/, so that it is found from the sources too.
    const worker = new Worker(new URL(`../../dist/sources/${script}`, import.meta.url), {
      workerData: task,
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
    });
    const timer = setTimeout(() => void worker.terminate(), DEADLINE);
    return new Promise((resolve) => {
      const fail = (): void => {
        clearTimeout(timer);
        resolve({ error: 'reading it took too much time or memory' });
      };
      worker.once('message', resolve).once('error', fail).once('exit', fail);
    });
  });
}
