import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DAY } from '../../src/lifecycle/time.js';
import { inbox, mailbox, serve, sunsetAt } from '../support/servers.js';
import { CONFIG, oneProbe, PROBES, workspace } from '../support/workspace.js';

test('check prints the fixed JSON, most urgent first, and stores nothing', async () => {
  const headers = {
    deprecation: '@1761955200',
    sunset: 'Fri, 30 Apr 2077 00:00:00 GMT',
    link: '<https://docs.example.com/m>; rel="deprecation"',
  };
  const provider = await serve(
    ({ url }) => ({ '/old': { headers }, '/dead': { status: 410 }, '/locked': { status: 401 } })[url] ?? {},
  );
  const files = workspace({
    [PROBES]: { apis: [{ name: 'a', baseUrl: provider.url, probes: ['/fine', '/locked', '/old', '/dead'] }] },
  });
  const { probes } = await files.json('check');
  expect(probes.map(({ id, state }) => `${id} ${state}`)).toEqual([
    'a/dead gone',
    'a/old deprecated',
    'a/locked unknown',
    'a/fine active',
  ]);
  expect(probes[1]).toMatchObject({
    url: `${provider.url}/old`,
    blind: null,
    deprecatedAt: '2025-11-01T00:00:00.000Z',
    sunsetAt: '2077-04-30T00:00:00.000Z',
    links: [{ rel: 'deprecation', url: 'https://docs.example.com/m' }],
    evidence: expect.arrayContaining([{ source: 'header Sunset', value: headers.sunset }]),
  });
  expect(probes[2].blind).toMatch(/401/);
  expect(existsSync(files.path('data'))).toBe(false);
});

test('the exit codes of check', async () => {
  const provider = await serve(
    ({ url }) => ({ '/old': sunsetAt(Date.now() + 40 * DAY), '/locked': { status: 401 } })[url] ?? {},
  );
  const files = workspace();
  const runs = [
    '/fine',
    '/old /locked',
    '/locked /fine',
    '/old --fail-on 30d',
    '/old --fail-on 60d',
    '/old --fail-on deprecated',
    '/old /locked --fail-on overdue',
    '/fine --fail-on soon',
    '--nope',
    'ftp:x',
    '--json',
  ];
  const codes = [];
  for (const args of runs) codes.push((await files.cli(`check ${args.replaceAll('/', `${provider.url}/`)}`)).code);
  expect(codes).toEqual([0, 1, 3, 0, 1, 1, 3, 2, 2, 2, 2]);
});

test('check --explain shows what was read, on which hop, and what was passed over, as plain text', async () => {
  const final = { headers: { warning: '110 - "Stale"' }, body: { warnings: ['deprecated \u001b[2J\u202e'] } };
  const provider = await serve(({ url }) =>
    url === '/a' ? { status: 301, headers: { location: '/b', sunset: 'Q3' } } : final,
  );
  const { stdout } = await workspace().cli(`check --explain ${provider.url}/a`);
  expect(stdout).toContain('read         header Sunset (hop 1): Q3 (unreadable date)');
  expect(stdout).toContain('passed over  header Warning (hop 2): 110 Stale (only code 299 is a lasting warning)');
  expect(stdout).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
});

test('init writes files that validate, and overwrites nothing', async () => {
  const files = workspace({}, { BILLING_TOKEN: 'token' });
  await files.cli('init');
  expect(await files.cli('validate')).toMatchObject({ code: 0, stdout: expect.stringContaining('0 probes') });
  for (const name of ['billing', 'descriptions'])
    files.write(`probes/${name}.yaml`, readFileSync(files.path(`probes/${name}.yaml.example`)));
  files.write(CONFIG, 'team: Ours\n');
  await files.cli('init');
  expect(readFileSync(files.path(CONFIG), 'utf8')).toBe('team: Ours\n');
  expect((await files.cli('validate')).stdout).toContain('Valid: 3 APIs, 3 probes, 2 descriptions');
});

test('paths come from flags and from the environment, and one that is asked for must exist', async () => {
  const files = workspace({ 'x/p.yml': oneProbe((await serve()).url), 'c.yaml': 'team: A' });
  await files.cli('run --once --probes x --config c.yaml', { env: { SUNSETWATCH_DATA: 'd' } });
  expect((await files.json('--data d status')).probes).toHaveLength(1);
  expect((await files.json('status')).probes).toEqual([]);
  expect(await files.cli('validate --probes nowhere')).toMatchObject({
    code: 2,
    stderr: 'nowhere: there is no such file\n',
  });
});

test('test-alert says for each channel what happened', async () => {
  const [slack, dead, mail] = [await inbox(), await inbox(), await mailbox()];
  dead.refuse = () => ({ status: 404, body: 'no_service' });
  const channels = {
    team: { type: 'slack', url: slack.url },
    old: { type: 'slack', url: dead.url },
    leads: { type: 'email', smtp: mail.url, to: 'a@example.com' },
  };
  const files = workspace({ [CONFIG]: { channels } });
  const { code, stdout } = await files.cli('test-alert');
  expect([code, stdout.split('\n')]).toEqual([
    1,
    [
      'CHANNEL  TYPE   RESULT  DETAIL',
      'team     slack  sent',
      'old      slack  failed  HTTP 404 no_service',
      'leads    email  sent    to a@example.com',
      '',
    ],
  ]);
  expect(mail.messages[0].subject).toMatch(/^\[Test\]/);
  expect((await files.cli('test-alert team')).code).toBe(0);
});

test('report, report --html and report --send give the same content', async () => {
  const mail = await mailbox();
  const files = workspace({
    [PROBES]: oneProbe((await serve(sunsetAt(Date.now() + 200 * DAY))).url),
    [CONFIG]: { channels: { leads: { type: 'email', smtp: mail.url, to: 'a@example.com' } } },
  });
  await files.cli('run --once');
  const [text, html] = [await files.cli('report'), await files.cli('report --html'), await files.cli('report --send')];
  expect(mail.messages.at(-1).text.trim()).toBe(text.stdout.trim());
  expect(mail.messages.at(-1).html.trim()).toBe(html.stdout.trim());
});
