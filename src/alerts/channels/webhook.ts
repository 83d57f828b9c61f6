import { createHash, createHmac } from 'node:crypto';
import type { HttpClient } from '../../http/client.js';
import type { Tls } from '../../http/types.js';
import { iso } from '../../lifecycle/time.js';
import { datesFor } from '../../wording/dates.js';
import { word } from '../../wording/items.js';
import { alertJson } from '../../wording/json.js';
import type { Channel, Message } from '../types.js';
import { isPrepared } from '../../wording/types.js';
import { failureOf } from './http-failure.js';

export interface WebhookSettings {
  name: string;
  url: string;
  tls?: Tls | undefined;
  secret: string | undefined;
  headers: Readonly<Record<string, string>>;
}

/** Worded as of the first try, so that a retry sends the same bytes under the same key. */
function bodyOf(sent: Message): Record<string, unknown> {
  const message = { ...sent, now: sent.createdAt };
  const { content, voice, createdAt, test } = message;
  const head = { version: 1, team: voice.team, createdAt: iso(createdAt) };
  const dates = datesFor(voice.timezone, createdAt);
  if (isPrepared(content)) return { ...head, type: 'report', summary: content.email.subject, report: content.json };
  return {
    ...head,
    type: test ? 'test' : 'alerts',
    summary: word(content, message).subject,
    alerts: content.map((alert) => alertJson(alert, voice, dates)),
  };
}

export function webhookChannel({ name, url, tls, secret, headers }: WebhookSettings, http: HttpClient): Channel {
  return {
    name,
    type: 'webhook',
    destination: url,
    async send(message) {
      const fields = bodyOf(message);
      const id = createHash('sha256').update(message.id).update(JSON.stringify(fields)).digest('hex').slice(0, 32);
      const body = JSON.stringify({ id, ...fields });
      const signed =
        secret === undefined
          ? undefined
          : { 'x-sunsetwatch-signature': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}` };
      const outcome = await http.send(
        'POST',
        url,
        { ...headers, 'content-type': 'application/json', 'idempotency-key': id, ...signed },
        body,
        { tls },
      );
      return { failure: failureOf(outcome, message.now) };
    },
  };
}
