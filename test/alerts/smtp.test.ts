import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../src/lifecycle/time.js';
import { certificates, mailbox, serve } from '../support/servers.js';
import { oneProbe } from '../support/workspace.js';
import { world } from '../support/world.js';

const login = { user: 'me', password: 'p@ss#word' };

async function sendThrough(box, smtp, to = 'a@example.com') {
  const mail = { type: 'email', to, smtp: { host: '127.0.0.1', port: box.port, ...smtp } };
  const w = await world(oneProbe((await serve({ status: 410 })).url), { more: { mail } });
  return Object.assign(w, { error: w.overview().channels[1].lastError });
}

test.each([
  ['implicit TLS', true, { tls: 'implicit' }],
  ['STARTTLS', false, {}],
])('%s carries the password', async (_, secure, smtp) => {
  const { ca, ...server } = await certificates();
  const box = await mailbox({ ...server, secure });
  expect((await sendThrough(box, { ...smtp, ...login })).error).toMatch(/certificate.*smtp\.ca/);
  expect((await sendThrough(box, { ...smtp, ...login, ca })).error).toBeNull();
  expect(box.logins).toEqual([{ username: 'me', password: login.password, secure: true }]);
  expect(box.messages).toHaveLength(1);
});

test('a password goes in clear only where that is asked for', async () => {
  const box = await mailbox();
  expect((await sendThrough(box, login)).error).toMatch(/does not offer STARTTLS/);
  expect(box.logins).toEqual([]);
  await sendThrough(box, { ...login, tls: 'none' });
  expect(box.logins).toMatchObject([{ secure: false }]);
});

test('a local relay with a placeholder certificate just works', async () => {
  const { cert, key } = await certificates();
  expect((await sendThrough(await mailbox({ cert, key }), {})).error).toBeNull();
});

test('a refused recipient is reported, and a temporary refusal is retried for that one alone', async () => {
  const box = await mailbox();
  box.refuseRecipient = (address) => ({ 'left@example.com': 550, 'full@example.com': 452 })[address];
  const w = await sendThrough(box, {}, ['a@example.com', 'left@example.com', 'full@example.com']);
  await w.pass(MINUTE);
  expect(w.alerts().at(-1).summary).toBe("sunsetwatch's mail to left@example.com is refused");
  box.refuseRecipient = (address) => address === 'left@example.com' && 550;
  await w.pass(HOUR);
  const copies = box.messages.filter(({ messageId }) => messageId === box.messages[0].messageId);
  expect(copies.map(({ recipients }) => recipients)).toEqual([['a@example.com'], ['full@example.com']]);
  expect(w.overview().channels[1]).toMatchObject({ backlog: 0, failingSince: null });
});
