import { inbox, mailbox, serve } from '../support/servers.js';
import { world } from '../support/world.js';

export const paths = (count) => Array.from({ length: count }, (_, index) => `/${index}`);

export const billing = (baseUrl, api = {}, others = []) => ({
  apis: [{ name: 'billing', baseUrl, probes: ['/invoices'], ...api }, ...others],
});

/** One API on one provider, told to Slack, a mail inbox and the world's webhook. */
export async function team(reply, api = {}, config = {}, others = []) {
  const [provider, box, mail] = [await serve(reply), await inbox(), await mailbox()];
  const more = { slack: { type: 'slack', url: box.url }, mail: { type: 'email', smtp: mail.url, to: 'a@example.com' } };
  const w = await world(billing(provider.url, api, others), { ...config, more });
  const textOf = ({ blocks }) =>
    blocks.flatMap((block) => [block.text ?? [], block.elements ?? []].flat().map(({ text }) => text)).join('\n');
  const slack = { titles: () => box.messages.map(({ text }) => text), texts: () => box.messages.map(textOf) };
  return { w, provider, slack, mail };
}
