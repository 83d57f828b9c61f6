import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpClient } from '../../http/client.js';
import type { Outcome, Tls } from '../../http/types.js';
import { word } from '../../wording/items.js';
import { slackParts } from '../../wording/slack-blocks.js';
import type { Channel } from '../types.js';
import { isPrepared, type SlackParts } from '../../wording/types.js';
import { failureOf } from './http-failure.js';

/** Slack allows one message a second. */
const PACE = 1050;

export interface SlackSettings {
  name: string;
  url: string;
  tls?: Tls | undefined;
}

export function slackChannel({ name, url, tls }: SlackSettings, http: HttpClient): Channel {
  let readyAt = 0;

  async function post(payload: Partial<Pick<SlackParts, 'text' | 'blocks'>>): Promise<Outcome> {
    const { IncomingWebhook } = await import('@slack/webhook');
    if (readyAt > performance.now()) await sleep(readyAt - performance.now());
    let outcome: Outcome = { fault: { kind: 'lasting', reason: 'the message could not be sent' } };
    // The library's own fetch ignores proxies and hides Retry-After, and its errors can quote the URL.
    const webhook = new IncomingWebhook(url, {
      fetch: async (_, init) => {
        outcome = await http.send(
          'POST',
          url,
          { 'content-type': 'application/json' },
          typeof init?.body === 'string' ? init.body : '',
          { tls },
        );
        // Failures are classified from the outcome, so the library is shown none.
        return new Response();
      },
    });
    await webhook.send({ ...payload, unfurl_links: false, unfurl_media: false });
    readyAt = performance.now() + PACE;
    return outcome;
  }

  return {
    name,
    type: 'slack',
    destination: url,
    async send(message) {
      const { text, blocks, plain } = isPrepared(message.content)
        ? message.content.slack
        : slackParts(word(message.content, message));
      const outcome = await post({ text, blocks });
      const blocksRefused = outcome.answer?.status === 400 || outcome.answer?.status === 413;
      return { failure: failureOf(blocksRefused ? await post({ text: plain }) : outcome, message.now) };
    },
  };
}
