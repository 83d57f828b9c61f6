import { Document, type Loading } from './document.js';
import type { Inherited } from './fields.js';
import { inherit, lowerCased, withoutCredentials } from './inherit.js';
import { prepareServer } from './mail-server.js';
import type { Path } from './problems.js';
import { isSecretName } from './secrets.js';
import { settingsSchema, type SettingsFile } from './settings-schema.js';
import type { Mailbox, Smtp } from './smtp.js';

export type ChannelSettings = { name: string } & (
  | { type: 'slack'; url: string; tls: Inherited['tls'] }
  | { type: 'email'; smtp: Smtp; from: Mailbox; isFromMadeUp: boolean; to: Mailbox[] }
  | { type: 'webhook'; url: string; tls: Inherited['tls']; secret: string | undefined; headers: Record<string, string> }
);

/** TLS towards a channel or the heartbeat. The config's authority counts, but its client certificate is for the APIs. */
export function tlsOf(own: Inherited['tls'], defaults: Inherited, document: Document, path: Path): Inherited['tls'] {
  const above = withoutCredentials(defaults);
  return own ? inherit(above, { tls: own }, document, path).tls : above.tls;
}

export function channelOf(
  name: string,
  entry: NonNullable<SettingsFile['channels']>[string],
  defaults: Inherited,
  document: Document,
): ChannelSettings {
  const { secrets } = document.loading;
  const path = ['channels', name];
  if (entry.type === 'email') {
    const { to } = entry;
    const smtp = prepareServer(entry.smtp, defaults, document, [...path, 'smtp']);
    const known = entry.from?.address ?? (smtp.user?.includes('@') ? smtp.user : undefined);
    const address = known ?? `sunsetwatch@${to[0]?.address.split('@')[1] ?? 'localhost'}`;
    const from = { name: entry.from?.name || 'sunsetwatch', address };
    return { name, type: 'email', smtp, from, isFromMadeUp: known === undefined, to };
  }
  secrets.addSecretUrl(entry.url);
  const tls = tlsOf(entry.tls, defaults, document, path);
  if (entry.type === 'slack') return { name, ...entry, tls };
  if (entry.secret) secrets.add(entry.secret);
  for (const [header, value] of Object.entries(entry.headers ?? {}))
    if (isSecretName(header)) secrets.addHeader(header, value);
  return { name, type: 'webhook', url: entry.url, tls, secret: entry.secret, headers: lowerCased(entry.headers) };
}

export function channelsFromEnvironment(defaults: Inherited, loading: Loading): ChannelSettings[] {
  const { SLACK_WEBHOOK_URL: url, SMTP_URL: smtp, ALERT_EMAIL_TO: to, ALERT_EMAIL_FROM: from } = loading.environment;
  const variables: Record<string, string> = {
    url: 'SLACK_WEBHOOK_URL',
    smtp: 'SMTP_URL',
    to: 'ALERT_EMAIL_TO',
    from: 'ALERT_EMAIL_FROM',
  };
  const given = {
    ...(url && { slack: { type: 'slack', url } }),
    ...(smtp && to && { email: { type: 'email', smtp, to, ...(from && { from }) } }),
  };
  return Object.entries(given).flatMap(([name, entry]) => {
    const scratch = new Document('environment', { ...loading, problems: [] }, () => null);
    const checked = scratch.check(settingsSchema.shape.channels, { [name]: entry }, [])?.[name];
    for (const problem of scratch.loading.problems) {
      loading.problems.push({
        ...problem,
        message: problem.message.replace(/^\w+\.(\w+)/, (_, key: string) => variables[key] ?? key),
      });
    }
    return checked ? [channelOf(name, checked, defaults, scratch)] : [];
  });
}

/** `setting` is where a From address can be given. */
export function notesOn(channel: ChannelSettings, setting: string): string[] {
  if (channel.type !== 'email' || !channel.isFromMadeUp) return [];
  return [
    `The channel "${channel.name}" sends as ${channel.from.address}, an address made up on its recipient's domain, which mail servers may refuse or file as spam. Set ${setting} to an address that yours may send as.`,
  ];
}
