import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Heartbeat } from '../../src/daemon/heartbeat.js';
import { HOUR, MINUTE } from '../../src/lifecycle/time.js';
import { serve } from '../support/servers.js';
import { findTool } from '../support/tools.js';
import { CONFIG, oneProbe, PROBES, ROOT, until, workspace } from '../support/workspace.js';
import { world } from '../support/world.js';

test.each([
  ['OK', null],
  ['OK (not found)', /no check at this URL/],
  ['OK (rate limited)', /too many pings/],
])('a 200 that says "%s"', async (body, complaint) => {
  const [provider, check] = [await serve(), await serve({ body })];
  const files = workspace({ [CONFIG]: { heartbeat: { url: check.url } }, [PROBES]: oneProbe(provider.url) });
  const { stdout } = await files.cli('run --once');
  expect(check.requests).toHaveLength(1);
  expect(stdout.includes('The heartbeat could not be pinged')).toBe(complaint !== null);
  if (complaint) expect(stdout).toMatch(complaint);
});

test('a daemon that is killed during its first looks never pings, and one that survives them does', async () => {
  const [provider, check] = [await serve(() => undefined), await serve()];
  const files = workspace({ [CONFIG]: { heartbeat: { url: check.url } }, [PROBES]: oneProbe(provider.url) });
  for (const starts of [1, 2]) {
    const daemon = await files.daemon();
    await until(() => expect(provider.requests).toHaveLength(starts));
    await fetch(new URL('/healthz', daemon.url));
    await daemon.stop('SIGKILL');
  }
  expect(check.requests).toEqual([]);
  provider.reply = {};
  await files.daemon();
  await until(() => expect(check.requests).toHaveLength(1));
});

test('a daemon that is never idle pings once it has lived for 3 minutes', async () => {
  const [provider, check] = [await serve(), await serve()];
  const w = await world(oneProbe(provider.url), { heartbeat: { url: check.url } });
  provider.reply = () => undefined;
  w.now += HOUR;
  await w.monitor.tick();
  const heartbeat = new Heartbeat(w.monitor, w.http, console);
  const pings = [];
  for (const minutes of [0, 2, 3]) {
    await heartbeat.beat(w.now + minutes * MINUTE);
    pings.push(check.requests.length);
  }
  expect(pings).toEqual([0, 0, 1]);
});

/** A target that is scraped each minute, with `up` and our own series as promtool writes values. */
function target(instance, team, up, own = up) {
  return [
    { series: `up{job="sunsetwatch",instance="${instance}"}`, values: up },
    { series: `sunsetwatch_troubles{job="sunsetwatch",instance="${instance}",team="${team}"}`, values: own },
  ];
}

const [STAYS, VANISHES] = ['1x60', '1x10 stale'];

test.skipIf(!findTool('promtool')).each([
  ['all is well', target('a', 'Pay', STAYS), null],
  ['a pod has moved', [...target('a', 'Pay', VANISHES), ...target('b', 'Pay', '_x12 1x48')], null],
  ['a scrape fails', target('a', 'Pay', '1x10 0x50', VANISHES), [{ job: 'sunsetwatch', instance: 'a' }, ' at a']],
  ['the only target vanishes', target('a', 'Pay', VANISHES), [{ team: 'Pay' }, ' of Pay']],
  [
    'one of two vanishes',
    [...target('a', 'Pay', VANISHES), ...target('b', 'Ship', STAYS)],
    [{ team: 'Pay' }, ' of Pay'],
  ],
  ['there is no target', [], [{ job: 'sunsetwatch' }, '']],
])('SunsetwatchDown, where %s', (_, series, alert) => {
  const expected = alert && {
    exp_labels: { ...alert[0], severity: 'critical' },
    exp_annotations: { summary: `sunsetwatch${alert[1]} is down` },
  };
  const check = { eval_time: '40m', alertname: 'SunsetwatchDown', exp_alerts: expected ? [expected] : [] };
  const files = workspace({
    'test.yaml': {
      rule_files: [join(ROOT, 'deploy/prometheus-rules.yaml')],
      tests: [{ interval: '1m', input_series: series, alert_rule_test: [check] }],
    },
  });
  expect(execFileSync('promtool', ['test', 'rules', files.path('test.yaml')]).toString()).toContain('SUCCESS');
});
