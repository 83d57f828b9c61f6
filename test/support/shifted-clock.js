// Preloaded into the real process. It moves Date by the milliseconds in a file, which a test may rewrite at any time.
import { readFileSync } from 'node:fs';

const realNow = Date.now;
let shift = 0;
let readAt = 0;

Date.now = () => {
  if (realNow() - readAt > 20) {
    readAt = realNow();
    shift = Number(readFileSync(process.env.CLOCK_FILE, 'utf8')) || shift;
  }
  return realNow() + shift;
};
