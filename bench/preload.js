// Loaded into each measured process. It reports the resources used, and can make the clock run fast.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));

const speed = Number(process.env.CLOCK_SPEED);
const [realNow, start] = [Date.now, Date.now()];
if (speed) Date.now = () => start + (realNow() - start) * speed;
