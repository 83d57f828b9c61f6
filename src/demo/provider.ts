import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { DAY, SECOND } from '../lifecycle/time.js';
import { listen } from './listen.js';

export const DIES_AFTER = 12 * SECOND;

interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: object;
}

function repliesFrom(today: number): Record<string, Reply> {
  const notice = (api: string, deprecatedIn: number, sunsetIn: number): Reply => ({
    headers: {
      Deprecation: `@${(today + deprecatedIn * DAY) / SECOND}`,
      Sunset: new Date(today + sunsetIn * DAY).toUTCString(),
      Link: `<https://docs.${api}.example/migrate>; rel="deprecation"`,
    },
  });
  const inBody = {
    at: new Date(today - 220 * DAY),
    sunset: new Date(today - 9 * DAY),
    link: { url: 'https://docs.tax.example/v3' },
  };
  return {
    weather: {},
    search: notice('search', 45, 225),
    billing: notice('billing', -60, 26),
    geocoder: notice('geocoder', -85, 96),
    tax: { body: { data: [], meta: { deprecation: inBody } } },
    sms: { status: 410, body: { error: 'API v1 has been retired. See https://docs.sms.example/v2' } },
    crm: { status: 401, body: { error: 'The token has expired.' } },
  };
}

/** A provider with one API in each state, and one that is switched off a little later. */
export function startProvider(onDeath: () => void): Promise<string> {
  const replies = repliesFrom(Math.floor(Date.now() / DAY) * DAY);
  setTimeout(() => {
    replies.geocoder = { ...replies.geocoder, status: 410, body: { error: 'This endpoint has been sunset.' } };
    onDeath();
  }, DIES_AFTER).unref();
  return listen(
    createServer((request, response) => {
      const api = request.url?.split('/')[1] ?? '';
      const {
        status = 200,
        headers,
        body = { data: [] },
      } = (Object.hasOwn(replies, api) ? replies[api] : undefined) ?? { status: 404 };
      response
        .writeHead(status, { 'Content-Type': 'application/json', 'X-Request-Id': randomUUID(), ...headers })
        .end(JSON.stringify(body));
    }),
  );
}
