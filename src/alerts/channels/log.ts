import type { Logger } from 'pino';
import { LOG_CHANNEL } from '../../lifecycle/ladder.js';
import { word } from '../../wording/items.js';
import type { Channel } from '../types.js';
import { isPrepared } from '../../wording/types.js';

/** Every alert goes to the log as well, one line per item. */
export function logChannel(log: Logger): Channel {
  return {
    name: LOG_CHANNEL,
    type: 'log',
    destination: LOG_CHANNEL,
    send(message) {
      if (isPrepared(message.content)) log.info({ alert: 'Report' }, message.content.email.subject);
      for (const item of isPrepared(message.content) ? [] : word(message.content, message).items) {
        const { id, label, api, endpoints, lines, links, evidence } = item;
        const lists = Object.entries({
          probes: endpoints,
          details: lines,
          links: links.map(({ url }) => url),
          evidence,
        }).filter(([, list]) => list.length > 0);
        log[item.tone === 'good' ? 'info' : 'warn'](
          { alert: label, ...(id && { id }), ...(api && { api }), ...Object.fromEntries(lists) },
          item.title,
        );
      }
      return Promise.resolve({ failure: null });
    },
  };
}
