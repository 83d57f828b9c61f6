import type { HttpClient } from '../../http/client.js';
import type { Channel } from '../types.js';
import { emailChannel, type EmailSettings } from './email.js';
import { slackChannel, type SlackSettings } from './slack.js';
import { webhookChannel, type WebhookSettings } from './webhook.js';

type Settings =
  ({ type: 'email' } & EmailSettings) | ({ type: 'webhook' } & WebhookSettings) | ({ type: 'slack' } & SlackSettings);

export function createChannel(settings: Settings, http: HttpClient): Channel {
  switch (settings.type) {
    case 'slack':
      return slackChannel(settings, http);
    case 'email':
      return emailChannel(settings, http);
    case 'webhook':
      return webhookChannel(settings, http);
  }
}
