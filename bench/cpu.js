import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { CLI, here, looksSoFar, median, node, project, report, scratch, start, usageOf, waitFor } from './rig.js';

const PEER = 'prometheus-blackbox-exporter';
const ROUNDS = 3;
const MODULE = `modules:
  sunset:
    prober: http
    http:
      preferred_ip_protocol: ip4
      fail_if_body_matches_regexp: ['"deprecation"']
      fail_if_header_matches: [{ header: Deprecation, regexp: '.+', allow_missing: true }]
`;

async function runOnce(count) {
  const { folder } = project(count);
  const before = await looksSoFar();
  const result = await node([CLI, 'run', '--once'], folder).ended;
  const { probes } = JSON.parse((await node([CLI, 'status', '--json'], folder).ended).output);
  const isWhole = (await looksSoFar()) - before === count && result.output.includes('"unsent":0');
  if (!isWhole || probes.filter(({ state }) => state === 'deprecated').length !== count / 10)
    throw new Error('the run missed something');
  return result;
}

/** Only the exporter's own CPU counts, not that of the loop that stands in for Prometheus. */
async function peer(urls) {
  const spare = createServer().listen(0, '127.0.0.1');
  await once(spare, 'listening');
  const address = `127.0.0.1:${spare.address().port}`;
  await once(spare.close(), 'close');
  writeFileSync(join(scratch, 'blackbox.yml'), MODULE);
  const child = start(
    PEER,
    [`--config.file=${join(scratch, 'blackbox.yml')}`, `--web.listen-address=${address}`, '--log.level=error'],
    { stdio: 'ignore' },
  );
  await waitFor(() => fetch(`http://${address}/`).catch(() => false), 20);
  let found = 0;
  const work = async (queue) => {
    for (let url = queue.pop(); url; url = queue.pop()) {
      if (
        (await (await fetch(`http://${address}/probe?module=sunset&target=${url}`)).text()).includes(
          'probe_failed_due_to_regex 1',
        )
      )
        found += 1;
    }
  };
  const queue = [...urls];
  await Promise.all(Array.from({ length: 50 }, () => work(queue)));
  const { cpu } = usageOf(child);
  child.kill();
  if (found !== urls.length / 10) throw new Error(`the peer found ${found}`);
  return cpu;
}

export async function cpu() {
  const { urls } = project(10_000);
  const hasPeer = !spawnSync(PEER, ['--version']).error;
  writeFileSync(join(scratch, 'urls.json'), JSON.stringify(urls));
  const [ours, floors, peers] = [[], [], []];
  for (let round = 0; round < ROUNDS; round += 1) {
    ours.push((await runOnce(10_000)).cpu);
    floors.push((await node([here('floor.js'), join(scratch, 'urls.json')]).ended).cpu);
    if (hasPeer) peers.push(await peer(urls));
  }
  report('CPU of run --once, 10,000 probes', `${median(ours).toFixed(2)} s`);
  report('  a bare undici loop', `${median(floors).toFixed(2)} s`);
  if (!hasPeer) return console.log(`  The peer is skipped: ${PEER} is not installed.`);
  const ratio = median(ours) / median(peers);
  report('  blackbox_exporter', `${median(peers).toFixed(2)} s`);
  report("  ours as a share of the peer's", ratio.toFixed(2), 'at most 0.5', ratio <= 0.5);
}

export async function scale() {
  const [small, large] = [await runOnce(10_000), await runOnce(100_000)];
  const ratio = large.wall / small.wall;
  report(
    '100,000 probes against 10,000',
    `${ratio.toFixed(1)} times (${large.wall.toFixed(1)} s, ${small.wall.toFixed(1)} s)`,
    'at most 11 times',
    ratio <= 11,
  );
  report('  peak memory', `${large.peak.toFixed(0)} MB`, 'under 1 GB', large.peak < 1000);
}

export function help() {
  const time = (args) => {
    const startedAt = performance.now();
    spawnSync(process.execPath, args, { env: {} });
    return performance.now() - startedAt;
  };
  const pairs = Array.from({ length: 31 }, () => [time([CLI, '--help']), time(['-e', '0'])]);
  const [ours, bare] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  report(
    '--help against node -e 0',
    `${(ours / bare).toFixed(2)} times (${ours.toFixed(0)} ms, ${bare.toFixed(0)} ms)`,
    'under 2 times',
    ours < 2 * bare,
  );
}
