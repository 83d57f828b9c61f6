import net from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOUR, MINUTE } from '../../src/lifecycle/time.js';
import { certificates, listen, mailbox, serve } from '../support/servers.js';
import { CONFIG, oneProbe, PROBES, until, workspace } from '../support/workspace.js';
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

test('the wait for a reply is the 10 minutes of RFC 5321', async () => {
  const setTimeout = vi.spyOn(net.Socket.prototype, 'setTimeout');
  onTestFinished(() => setTimeout.mockRestore());
  let patience;
  const box = await mailbox();
  box.refuse = () => {
    patience = setTimeout.mock.contexts.find((socket) => socket.remotePort === box.port).timeout;
  };
  await sendThrough(box, {});
  expect(patience).toBe(10 * MINUTE);
});

test('the daemon stops while the server sits on the final dot, and keeps the message', async () => {
  let arrived = false;
  const box = await mailbox({ onData: (stream) => stream.resume().on('end', () => (arrived = true)) });
  const files = workspace(
    { [CONFIG]: { groupWait: '0s' }, [PROBES]: oneProbe((await serve({ status: 410 })).url) },
    { SMTP_URL: box.url, ALERT_EMAIL_TO: 'a@example.com' },
  );
  const daemon = await files.daemon();
  await until(() => expect(arrived).toBe(true));
  expect((await daemon.stop()).code).toBe(0);
  expect((await files.json('status')).channels).toMatchObject([{ backlog: 1 }]);
});

test.each([
  ['watch@team.example', '', 'team.example'],
  ['watch@bücher.example', '', 'xn--bcher-kva.example'],
  ['watch@team.example', '?name=out.team.example', 'out.team.example'],
])('mail from %s%s greets as %s', async (from, query, name) => {
  const greetings = [];
  const box = await mailbox({
    onMailFrom: (_, { hostNameAppearsAs }, done) => done(void greetings.push(hostNameAppearsAs)),
  });
  const mail = { type: 'email', from, to: 'a@example.com', smtp: box.url + query };
  await world(oneProbe((await serve({ status: 410 })).url), { more: { mail } });
  expect(greetings).toEqual([name]);
});

test.each([
  [454, /cannot start TLS for now \(454/, false],
  [502, /does not offer STARTTLS/, true],
])('a %i to STARTTLS', async (code, error, isToldAtOnce) => {
  const server = net.createServer((socket) => {
    socket.write('220 hello\r\n');
    socket.on('data', (line) => socket.write(/^EHLO/.test(line) ? '250-hi\r\n250 STARTTLS\r\n' : `${code} no\r\n`));
  });
  const w = await sendThrough({ port: await listen(server) }, login);
  await w.tick();
  expect(w.error).toMatch(error);
  expect(w.news().includes('trouble')).toBe(isToldAtOnce);
});

async function withOAuth2(accepts) {
  const tokens = await serve(() => ({ body: { access_token: `mail-token-${tokens.requests.length}` } }));
  const { ca, ...certificate } = await certificates();
  const logins = [];
  const box = await mailbox({
    ...certificate,
    authMethods: ['PLAIN', 'XOAUTH2'],
    onAuth({ method, username, accessToken }, { secure }, done) {
      logins.push({ method, username, accessToken, secure });
      done(null, accepts(accessToken) ? { user: username } : { data: { status: '401' } });
    },
  });
  const oauth2 = { tokenUrl: tokens.url, clientId: 'app', clientSecret: 'client-secret', scope: 'mail' };
  return { tokens, box, logins, send: () => sendThrough(box, { user: 'me@example.com', oauth2, ca }) };
}

test('XOAUTH2 logs in over TLS, and a refused token is replaced', async () => {
  const { box, logins, send } = await withOAuth2((token) => token === 'mail-token-2');
  expect((await send()).error).toBeNull();
  expect(logins.at(-1)).toEqual({
    method: 'XOAUTH2',
    username: 'me@example.com',
    accessToken: 'mail-token-2',
    secure: true,
  });
  expect(box.messages).toHaveLength(1);
});

test('a failure of OAuth2 says which side refused', async () => {
  const { tokens, send } = await withOAuth2(() => false);
  expect((await send()).error).toMatch(/refused the OAuth2 token \(535/);
  expect(tokens.requests).toHaveLength(2);
  tokens.reply = { status: 401, body: { error: 'invalid_client' } };
  expect((await send()).error).toMatch(/^no OAuth2 token.*invalid_client/);
});

test.each([
  [{ oauth2: { tokenUrl: 'https://id.example.com', clientId: 'a', clientSecret: 'b' } }, /oauth2 needs a user/],
  [{ ...login, oauth2: { tokenUrl: 'https://id.example.com', clientId: 'a', clientSecret: 'b' } }, /only one of/],
  [{ name: 'two words' }, /smtp.name: "two words" is not a host name/],
])('bad settings are refused (%#)', (smtp, problem) => {
  const mail = { type: 'email', to: 'a@example.com', smtp: { host: 'mail.example.com', ...smtp } };
  expect(workspace({ [CONFIG]: { channels: { mail } } }).load().problems).toEqual([expect.stringMatching(problem)]);
});

test('a From address that had to be made up is said', () => {
  const notesWith = (more) =>
    workspace({}, { SMTP_URL: 'smtp://mail.example.com', ALERT_EMAIL_TO: 'a@team.example', ...more }).load().settings
      .notes;
  expect(notesWith({})).toEqual([expect.stringMatching(/sunsetwatch@team\.example.*made up.*ALERT_EMAIL_FROM/)]);
  expect(notesWith({ ALERT_EMAIL_FROM: 'watch@team.example' })).toEqual([]);
  expect(notesWith({ SMTP_URL: 'smtp://me@team.example:secret@mail.example.com' })).toEqual([]);
});
