// Every look of a year goes through the real reader, lifecycle, outbox and SQLite. Only the network and the clock are stood in for.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { resolvePaths } from '../dist/config/paths.js';
import { Secrets } from '../dist/config/secrets.js';
import { createLogger } from '../dist/daemon/logger.js';
import { start } from '../dist/daemon/start.js';
import { DAY, HOUR } from '../dist/lifecycle/time.js';
import { project, report } from './rig.js';

const T0 = Date.UTC(2027, 0, 4);

export async function year() {
  const { folder } = project(1000, 'groupWait: 0s');
  const paths = resolvePaths({
    config: join(folder, 'config'),
    probes: join(folder, 'probes'),
    data: join(folder, 'data'),
  });
  let [now, looks] = [T0, 0];
  const clock = () => now;
  const log = createLogger(process.stderr, 'error', clock, String);
  const { monitor, store, http } = await start(
    { paths, environment: {}, secrets: new Secrets(), urls: [] },
    clock,
    log,
    () => {},
  );

  // One probe in ten is announced, counted down and shut off in the year, and one look in a hundred fails.
  http.fetch = async ({ url, method }) => {
    const index = Number(url.slice(url.lastIndexOf('/') + 1));
    const announced = index % 10 === 0 ? T0 + (index / 10) * DAY : Infinity;
    const headers = [['x-request-id', `request-${(looks += 1)}-0123456789abcdef`]];
    if (now >= announced)
      headers.push(
        ['sunset', new Date(announced + 120 * DAY).toUTCString()],
        ['link', '<https://docs.example.com/migrate>; rel=sunset'],
      );
    const status = looks % 101 === 0 ? 500 : now >= announced + 150 * DAY ? 410 : 200;
    return { method, hops: [{ url, status, headers }], body: '{}' };
  };
  for (; now < T0 + 365 * DAY; now += HOUR) {
    monitor.save();
    monitor.scheduler.startDue(monitor.timetable, now);
    await monitor.scheduler.settled();
    await monitor.tick();
  }
  const size = readdirSync(paths.data).reduce((sum, name) => sum + statSync(join(paths.data, name)).size, 0) / 1e6;
  await monitor.stop();
  store.close();
  report(
    `Database after a year of 1,000 probes (${(looks / 1e6).toFixed(2)} million looks)`,
    `${size.toFixed(1)} MB`,
    'under 50 MB',
    size < 50,
  );
}
