import { onTestFinished } from 'vitest';
import { Secrets } from '../../src/config/secrets.js';
import { createHttp } from '../../src/daemon/http.js';

export function client(environment = {}) {
  const clock = { now: Date.UTC(2027, 0, 4) };
  const secrets = new Secrets();
  const http = createHttp(
    () => clock.now,
    secrets,
    () => environment,
  );
  onTestFinished(() => http.close());
  const fetch = (url, more = {}) =>
    http.fetch({ method: 'GET', url, headers: {}, timeout: 20_000, maxBody: 1024 * 1024, ...more });
  return { clock, secrets, http, fetch };
}

export const statusOf = ({ hops, failure }) => failure?.reason ?? hops.at(-1).status;
