import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const here = (name) => fileURLToPath(new URL(name, import.meta.url));
export const CLI = here('../dist/cli/main.js');
export const scratch = mkdtempSync(join(tmpdir(), 'sunsetwatch-bench-'));
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(scratch, { recursive: true, force: true });
});

export function start(command, args, options) {
  const child = spawn(command, args, options);
  children.add(child);
  return child;
}

const provider = start(process.execPath, [here('provider.js')], { stdio: ['pipe', 'pipe', 'inherit'] });
const origins = JSON.parse(await once(provider.stdout, 'data')).map((port) => `http://127.0.0.1:${port}`);

export const looksSoFar = async () => Number(await (await fetch(`${origins[0]}/count`)).text());

/** A folder with `count` probes, spread evenly over the origins, and a webhook channel. */
export function project(count, config = '') {
  const folder = mkdtempSync(join(scratch, 'project-'));
  const indexes = (origin) =>
    Array.from({ length: count / origins.length }, (_, index) => origin * (count / origins.length) + index);
  const apis = origins.map(
    (baseUrl, origin) =>
      `  - name: api${origin}\n    baseUrl: ${baseUrl}\n    probes:\n${indexes(origin)
        .map((index) => `      - name: probe${index}\n        path: /things/${index}\n`)
        .join('')}`,
  );
  for (const name of ['probes', 'config']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'probes/apis.yaml'), `apis:\n${apis.join('')}`);
  writeFileSync(
    join(folder, 'config/sunsetwatch.yaml'),
    `${config}\ntimezone: Europe/Berlin\nweb: { listen: '127.0.0.1:0' }\nchannels: { hook: { type: webhook, url: '${origins[0]}/hook' } }\n`,
  );
  const urls = origins.flatMap((origin, at) => indexes(at).map((index) => `${origin}/things/${index}`));
  // Interleaved, so that the peer and the floor keep all origins busy too.
  return {
    folder,
    urls: urls.map(
      (_, index) => urls[(index % origins.length) * (count / origins.length) + Math.floor(index / origins.length)],
    ),
  };
}

/** Runs a Node program. `ended` gives its wall and CPU seconds and its peak memory in MB. */
export function node(args, cwd, env = {}) {
  const startedAt = performance.now();
  const child = start(process.execPath, ['--import', here('preload.js'), ...args], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  const run = { child, output: '' };
  child.stdout.on('data', (text) => (run.output += text));
  run.ended = Promise.all([child.stdio[3].toArray(), once(child, 'close')]).then(([report, [code]]) => {
    if (code !== 0) throw new Error(`${args.join(' ')} exited with ${code}`);
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(Buffer.concat(report));
    return {
      wall: (performance.now() - startedAt) / 1000,
      cpu: (userCPUTime + systemCPUTime) / 1e6,
      peak: (maxRSS * 1024) / 1e6,
      output: run.output,
    };
  });
  return run;
}

export async function waitFor(condition, seconds = 600) {
  for (const end = performance.now() + seconds * 1000; !(await condition()); await sleep(100)) {
    if (performance.now() > end) throw new Error('gave up waiting');
  }
}

/** The CPU seconds and the memory in MB of a running process, from Linux's /proc. */
export function usageOf({ pid }) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ')
    .slice(11, 13);
  const memory = (name) =>
    (Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) * 1024) / 1e6;
  return { cpu: (Number(user) + Number(system)) / 100, resident: memory('VmRSS'), peak: memory('VmHWM') };
}

export function report(measure, value, target = '', isMet = undefined) {
  console.log(
    `${measure.padEnd(62)}${value.padEnd(34)}${target}${isMet === undefined ? '' : isMet ? ': met' : ': MISSED'}`.trimEnd(),
  );
}
