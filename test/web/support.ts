import http from 'node:http';
import { expect } from 'vitest';
import { DAY } from '../../src/lifecycle/time.js';
import { inbox, serve, sunsetAt } from '../support/servers.js';
import { CONFIG, PROBES, until, workspace } from '../support/workspace.js';

export const HOSTILE = '"><script>document.title="owned"</script>\\';

/** The real daemon, with a probe in each state. */
export async function dashboard(web = {}) {
  const sunset = Math.floor(Date.now() / DAY + 60) * DAY;
  const replies = {
    '/old': {
      ...sunsetAt(sunset, { link: '<https://docs.example.com/m>; rel=sunset' }),
      body: { meta: { deprecation: HOSTILE } },
    },
    '/later': sunsetAt(sunset + 100 * DAY, { deprecation: `@${sunset / 1000}` }),
    '/late': sunsetAt(sunset - 70 * DAY),
    '/dead': { status: 410 },
    '/locked': { status: 401 },
    '/fine': {},
  };
  const [provider, hook] = [await serve(({ url }) => replies[url]), await inbox()];
  const paths = Object.keys(replies);
  const apis = [
    { name: 'billing', owner: 'payments', baseUrl: provider.url, probes: paths.slice(0, 2) },
    {
      name: 'maps',
      owner: HOSTILE,
      baseUrl: provider.url,
      probes: paths.slice(2),
      announcements: [{ file: 'notes.html' }],
    },
  ];
  const files = workspace({
    [CONFIG]: { team: 'Checkout', groupWait: '0s', web, channels: { hook: { type: 'webhook', url: hook.url } } },
    [PROBES]: { apis },
    'probes/notes.html': `<h1>Old ${HOSTILE.replaceAll('<', '&lt;')}</h1><p>The <code>tile-v1</code> export will be removed on 1 May ${new Date().getFullYear() + 2}.</p>`,
  });
  const { url } = await files.daemon();
  await until(async () => {
    const { probes, leads, channels } = await files.json('status');
    expect([probes.filter(({ lastLookAt }) => lastLookAt).length, leads.length, channels[0].backlog]).toEqual([
      6, 1, 0,
    ]);
  });
  // fetch would not let a test set Host or the Sec- headers.
  const ask = (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const onResponse = async (response) =>
        resolve({
          status: response.statusCode,
          headers: response.headers,
          text: Buffer.concat(await response.toArray()).toString(),
        });
      http
        .request(url + path, { method: body ? 'POST' : 'GET', ...options }, onResponse)
        .on('error', reject)
        .end(typeof body === 'object' ? JSON.stringify(body) : body);
    });
  return { url, files, hook, sunset, ask };
}
