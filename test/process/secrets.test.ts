import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inbox, mailbox, proxy, serve } from '../support/servers.js';
import { CONFIG, PROBES, until, workspace } from '../support/workspace.js';

test('secrets planted everywhere, and echoed by everyone, appear in no output', async () => {
  const secret = (name) => `zq${name}9f+7/Xk2`;
  const echo = ({ url, headers }) =>
    `${url} ${decodeURIComponent(url)} ${JSON.stringify(headers)} ${atob(headers.authorization?.match(/^Basic (.*)/)?.[1] ?? '')}`;
  const provider = await serve((request) => {
    const said = echo(request);
    const headers = {
      deprecation: said,
      'x-request-id': said,
      link: `<${request.url}&t=${encodeURIComponent(request.headers.authorization)}>; rel=deprecation`,
    };
    return request.url.includes('fails')
      ? { body: { ok: false, error: said } }
      : { status: 410, headers, body: { meta: { deprecation: said }, error: `The API is retired. ${said}` } };
  });
  const issuer = await serve({ body: { access_token: secret('issued') } });
  const [slack, hook, mail, gate] = [
    await inbox(),
    await inbox(),
    await mailbox(),
    await proxy(`me:${secret('proxy')}`),
  ];
  const broken = await serve((request) => ({ status: 404, body: echo(request) }));
  const rude = await mailbox({
    onAuth: ({ password }, _, done) => done(new Error(`wrong: ${password} ${btoa(password)}`)),
  });
  const api = (name, more, baseUrl = provider.url) => ({ name, baseUrl, ...more, probes: ['/x?a=1', '/fails'] });
  const files = workspace(
    {
      [CONFIG]: {
        groupWait: '0s',
        heartbeat: { url: `${broken.url}/zqheartbeat0123456789` },
        web: { token: '${WEB}' },
        channels: {
          slack: { type: 'slack', url: slack.url },
          broken: { type: 'slack', url: `${broken.url}/zqslack0123456789` },
          hook: { type: 'webhook', url: hook.url, secret: secret('signing') },
          mail: { type: 'email', smtp: mail.url, to: 'a@example.com' },
          rude: {
            type: 'email',
            smtp: `smtp://me:${secret('smtp')}@127.0.0.1:${rude.port}?tls=none`,
            to: 'a@example.com',
          },
        },
      },
      [PROBES]: {
        apis: [
          api('bearer', { auth: { bearer: '${ONE}' } }),
          api('basic', { auth: { basic: { user: 'me', password: secret('basic') } } }),
          api('header', {
            auth: { header: { 'X-Thing': '${file:key}' } },
            headers: { 'X-Custom': '${TWO}', Cookie: `session=${secret('cookie')}` },
          }),
          api('query', { auth: { query: { k: secret('query') } } }),
          api('typed', {}, `${provider.url}/?api_key=${encodeURIComponent(secret('typed'))}`),
          api('userpart', {}, provider.url.replace('//', `//me:${encodeURIComponent(secret('userpart'))}@`)),
          api('oauth', { auth: { oauth2: { tokenUrl: issuer.url, clientId: 'id', clientSecret: secret('client') } } }),
          api('proxied', { proxy: gate.url.replace('//', `//me:${encodeURIComponent(secret('proxy'))}@`) }),
        ],
      },
      key: secret('file'),
      '.env': `TWO=${secret('dotenv')}`,
    },
    { ONE: secret('env'), WEB: secret('web') },
  );

  const daemon = await files.daemon(['--log-level', 'debug']);
  const get = async (path) =>
    (await fetch(daemon.url + path, { headers: { authorization: `Bearer ${secret('web')}` } })).text();
  await until(async () => {
    const { probes, channels } = JSON.parse(await get('/api/v1/status'));
    expect(probes.filter(({ lastLookAt }) => lastLookAt)).toHaveLength(16);
    expect(channels.map(({ backlog, lastError }) => Boolean(lastError) || backlog)).toEqual([0, true, 0, 0, true]);
  });
  const outputs = {};
  const { probes } = await files.json('status');
  for (const path of [
    '/',
    '/channels',
    '/api/v1/status',
    '/metrics',
    '/calendar.ics',
    ...probes.flatMap(({ id }) => [`/probe?id=${id}`, `/api/v1/history?id=${id}`]),
  ])
    outputs[path] = await get(path);
  for (const args of [
    'check --explain',
    'check --json --explain',
    'status',
    'history bearer',
    'report',
    'validate',
    'test-alert',
  ]) {
    const { stdout, stderr } = await files.cli(args);
    outputs[args] = stdout + stderr;
  }
  for (const name of readdirSync(files.path('data')))
    outputs[name] = readFileSync(files.path(`data/${name}`), 'latin1');
  await daemon.stop();
  Object.assign(outputs, {
    log: daemon.stdout + daemon.stderr,
    slack: JSON.stringify(slack.messages),
    hook: JSON.stringify(hook.messages),
    mail: mail.messages.map(({ text, html }) => text + html).join(),
  });

  expect(outputs['check --explain']).toContain('Bearer [redacted]');
  const encoded = ['basic', 'userpart', 'proxy'].map((name) => btoa(`me:${secret(name)}`).slice(4, 20));
  const pattern = new RegExp(
    `zq(?:[a-z]+9f|heartbeat|slack)|hookSecret|${[...encoded, btoa(secret('smtp')).slice(0, 16)].join('|').replaceAll('+', '\\+')}`,
  );
  for (const [name, output] of Object.entries(outputs)) expect(pattern.exec(output)?.[0], name).toBeUndefined();
});
