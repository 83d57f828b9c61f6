import { expect, test } from 'vitest';
import { isSecretName, Secrets } from '../../src/config/secrets.js';
import { oneProbe, PROBES, workspace } from '../support/workspace.js';

test('a secret is found in the forms in which it may be echoed', () => {
  const [secrets, secret] = [new Secrets(), 'pa ss/w+rd"&9'];
  secrets.add(secret);
  const forms = [
    secret,
    encodeURIComponent(secret),
    encodeURI(secret),
    encodeURIComponent(encodeURIComponent(secret)),
    JSON.stringify(secret).slice(1, -1),
    secret.toUpperCase(),
  ];
  for (const form of forms) expect(secrets.redact(`a ${form} b`)).toBe('a [redacted] b');
  expect(secrets.redact(btoa(secret))).toMatch(/^\[redacted\]=*$/);
});

test('overlapping secrets leave nothing behind, and a short one garbles no word', () => {
  const secrets = new Secrets();
  for (const secret of ['abcdefgh', 'efghijkl', 'test']) secrets.add(secret);
  expect(secrets.redact('abcdefghijkl latest test')).toBe('[redacted] latest [redacted]');
});

test('names', () => {
  expect(
    ['X-Api-Key', 'apikey', 'access_token', 'Authorization', 'Cookie', 'sig', 'BILLING_PAT'].filter(
      (name) => !isSecretName(name),
    ),
  ).toEqual([]);
  expect(
    ['keyword', 'author', 'sort_key', 'pageToken', 'design', 'AUTH_URL', 'Auth-Version'].filter(isSecretName),
  ).toEqual([]);
});

test('a base URL and a version from the environment stay readable; a key in any position does not', () => {
  const environment = {
    BASE: 'https://api.example.com/v1',
    V: '2026-03-01',
    REGION: 'eu-central-1',
    A: 'opaque-value-1',
    B: 'opaque-value-2',
    BOT_TOKEN: 'opaque-value-3',
  };
  const probes = oneProbe(
    '${BASE}',
    { headers: { 'Acme-Version': '${V}', 'X-Custom': '${A}' } },
    { path: '/${REGION}/${BOT_TOKEN}?v=${V}&x=${B}&key=typed-in&limit=1' },
  );
  const { watches, secrets } = workspace({ [PROBES]: probes }, environment).load();
  expect(watches[0].info.url).toBe(
    'https://api.example.com/v1/eu-central-1/[redacted]?v=2026-03-01&x=[redacted]&key=[redacted]&limit=1',
  );
  expect(secrets.redact('2026-03-01 opaque-value-1')).toBe('2026-03-01 [redacted]');
});

test('a short-form probe hides its keys too, and a flag or a project key garbles nothing', () => {
  const probes = ['/a?access=${A}&hapikey=typed-in', '/b?auth=true&projectKey=PLATFORM'];
  const { watches, secrets } = workspace(
    { [PROBES]: { apis: [{ name: 'a', baseUrl: 'https://a.example', headers: { 'X-Stage': '${B}' }, probes }] } },
    { A: 'opaque-value-1', B: 'production' },
  ).load();
  expect(watches[0].info.url).toBe('https://a.example/a?access=[redacted]&hapikey=[redacted]');
  expect(secrets.redact('true PLATFORM production')).toBe('true PLATFORM production');
});
