import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { connect } from '../../src/store/sqlite.js';
import { inbox, serve } from '../support/servers.js';
import { findTool } from '../support/tools.js';
import { CONFIG, oneProbe, PROBES, until, workspace } from '../support/workspace.js';

const DATABASE = 'data/sunsetwatch.db';

async function setUp(reply = {}) {
  const [provider, hook] = [await serve(reply), await inbox()];
  const config = { schedule: '1s', groupWait: '0s', channels: { hook: { type: 'webhook', url: hook.url } } };
  const files = workspace({ [CONFIG]: config, [PROBES]: oneProbe(provider.url) });
  return {
    provider,
    files,
    heard: () => hook.messages.flatMap(({ alerts }) => alerts.map(({ step, kind }) => step ?? kind)),
    hook,
  };
}

/** Breaks the store while the provider shows one 410 and no more. */
async function survives(breakStore, cause) {
  const { provider, files, heard, hook } = await setUp();
  const daemon = await files.daemon();
  let mend;
  provider.reply = () => (mend ? {} : ((mend = breakStore(files, daemon)), { status: 410 }));
  await until(() => expect(heard()).toEqual(['trouble']));
  expect(hook.messages[0].alerts[0].detail).toMatch(cause);
  expect((await fetch(`${daemon.url}/healthz`)).status).toBe(503);
  mend();
  await until(() => expect(heard().sort()).toEqual(['brownout', 'gone', 'mended', 'trouble']));
  expect((await fetch(`${daemon.url}/healthz`)).status).toBe(200);
  expect((await files.json('history billing')).events.map(({ kind }) => kind)).not.toContain('blind');
}

test('a locked database loses no look, and is told as our own fault', () =>
  survives((files) => {
    const database = connect(files.path(DATABASE), {});
    database.exec('BEGIN IMMEDIATE');
    return () => database.close();
  }, /locked/));

test.skipIf(!findTool('prlimit'))('a disk that takes no more loses no look, and is told as our own fault', () =>
  survives((_, { child }) => {
    const limit = (size) => execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${size}:unlimited`]);
    limit(1);
    return () => limit('unlimited');
  }, /full/),
);

test('a second daemon on the same data is refused, until the first is killed', async () => {
  const { files, heard } = await setUp();
  const first = await files.daemon();
  expect(await files.cli('run --once')).toMatchObject({ code: 2, stderr: expect.stringContaining('already running') });
  await first.stop('SIGKILL');
  expect([(await files.cli('run --once')).code, heard()]).toEqual([0, []]);
});

test.each([
  ['newer version', (file) => connect(file, {}).exec('PRAGMA user_version = 999').close(), /newer version/],
  ["program's", (file) => connect(file, {}).exec('PRAGMA application_id = 1').close(), /not a sunsetwatch database/],
  ['overwritten', (_, files) => files.write(DATABASE, 'not a database'.repeat(500)), /corrupt/],
  ['damaged', (file, files) => files.write(DATABASE, readFileSync(file).fill(0xab, 12_288, 24_576)), /corrupt/],
])('a %s database is refused, told, and left untouched', async (_, spoil, message) => {
  const { files, heard } = await setUp();
  await files.cli('run --once');
  spoil(files.path(DATABASE), files);
  const before = readFileSync(files.path(DATABASE));
  expect(await files.cli('run')).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(readFileSync(files.path(DATABASE)).equals(before)).toBe(true);
  expect(heard()).toEqual(['trouble']);
});

test('a backup taken while running restores history, and re-sends nothing', async () => {
  const { files, heard } = await setUp({ status: 410 });
  const daemon = await files.daemon();
  await until(async () => expect((await files.json('history billing')).events).toHaveLength(2));
  expect((await files.cli('backup saved/copy.db')).code).toBe(0);
  expect((await files.cli('backup saved/copy.db')).stderr).toMatch(/already exists/);
  expect((await files.cli(`backup ${DATABASE} --force`)).stderr).toMatch(/the database itself/);
  const history = await files.json('history billing');
  await daemon.stop('SIGKILL');
  rmSync(files.path('data'), { recursive: true });
  files.write(DATABASE, readFileSync(files.path('saved/copy.db')));
  await files.cli('run --once');
  expect([await files.json('history billing'), heard()]).toEqual([history, ['gone']]);
});
