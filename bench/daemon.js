import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, looksSoFar, median, node, project, report, usageOf, waitFor } from './rig.js';

const IDLE_SECONDS = 60;

async function daemon(count, config, env) {
  const { folder } = project(count, config);
  const before = await looksSoFar();
  const run = node([CLI, 'run'], folder, env);
  await waitFor(() => run.output.includes('dashboard is listening'));
  const url = /"url":"([^"]+)"/.exec(run.output)[1];
  const load = async (path) => {
    const startedAt = performance.now();
    await (await fetch(url + path)).text();
    return performance.now() - startedAt;
  };
  const cycles = (wanted) => waitFor(async () => (await looksSoFar()) - before >= wanted * count);
  return { ...run, folder, load, cycles, stop: () => (run.child.kill(), run.ended) };
}

/** The daemon on hourly probes: its first round, then its pages, then a rest. */
export async function resident() {
  for (const [count, limit] of [
    [100, 100],
    [10_000, 250],
  ]) {
    const { child, folder, load, cycles, stop } = await daemon(count, 'groupWait: 1s');
    await cycles(1);
    await sleep(5000);
    const pages = [];
    for (let round = 0; round < 5; round += 1) pages.push(await load('/'));
    for (const path of ['/metrics', '/api/v1/status']) await load(path);
    const before = usageOf(child);
    await sleep(IDLE_SECONDS * 1000);
    const { cpu, resident, peak } = usageOf(child);
    report(
      `Memory of the daemon, ${count.toLocaleString('en')} probes`,
      `${resident.toFixed(0)} MB (peak ${peak.toFixed(0)} MB)`,
      `${limit} MB`,
      peak <= limit,
    );
    if (count === 10_000) {
      const idle = ((cpu - before.cpu) / IDLE_SECONDS) * 100;
      const runs = [];
      for (let round = 0; round < 5; round += 1) runs.push((await node([CLI, 'status'], folder).ended).wall);
      report('  idle CPU', `${idle.toFixed(2)}%`, 'under 1%', idle < 1);
      report('  status', `${median(runs).toFixed(2)} s`, 'under 1 s', median(runs) < 1);
      report(
        '  the overview page',
        `${median(pages).toFixed(0)} ms (first ${pages[0].toFixed(0)} ms)`,
        'under 200 ms',
        median(pages) < 200,
      );
    }
    await stop();
  }
}

/** Cycles back to back, on a clock that runs fast enough for every probe to be due at each tick. */
export async function cycles() {
  for (const [count, marks] of [
    [100, [100, 500, 1000]],
    [10_000, [10, 30, 50]],
  ]) {
    const run = await daemon(count, 'schedule: 1s', { CLOCK_SPEED: '50' });
    const sizes = [];
    for (const mark of marks) {
      await run.cycles(mark);
      await run.load('/');
      sizes.push(usageOf(run.child).resident);
    }
    report(
      `Memory after ${marks.join(', ')} cycles of ${count.toLocaleString('en')} probes`,
      `${sizes.map((size) => size.toFixed(0)).join(', ')} MB`,
      'flat (within 10%)',
      sizes[2] <= sizes[0] * 1.1,
    );
    await run.stop();
  }
}
