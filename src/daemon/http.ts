import { readFileSync } from 'node:fs';
import type { Environment } from '../config/expand.js';
import type { Secrets } from '../config/secrets.js';
import { HttpClient } from '../http/client.js';
import type { Clock } from '../lifecycle/time.js';

function version(): string {
  return (JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as { version: string })
    .version;
}

export function createHttp(clock: Clock, secrets: Secrets, environment: () => Environment): HttpClient {
  return new HttpClient({
    userAgent: `sunsetwatch/${version()} (checks for deprecation notices)`,
    now: clock,
    environment,
    onSecret: (token) => {
      secrets.addPassing(token);
    },
    isSecret: (text) => secrets.redact(text) !== text,
  });
}
