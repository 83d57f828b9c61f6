import { completeLadder, defaultLadder, type Routing } from '../lifecycle/ladder.js';
import { SECOND } from '../lifecycle/time.js';
import { isList, isObject } from '../signals/values.js';
import { Document, type Loading } from './document.js';
import type { Environment } from './expand.js';
import { inheritedFields, type Inherited } from './fields.js';
import { checkNotify, inherit, lowerCased } from './inherit.js';
import { messageOf, type Path } from './problems.js';
import { isSecretName } from './secrets.js';
import { parseListen, settingsSchema, type SettingsFile } from './settings-schema.js';
import type { Mailbox, Smtp } from './smtp.js';

export type ChannelSettings = { name: string } & (
  | { type: 'slack'; url: string }
  | { type: 'email'; smtp: Smtp; from: Mailbox; to: Mailbox[] }
  | { type: 'webhook'; url: string; secret: string | undefined; headers: Record<string, string> }
);

export interface WebSettings {
  host: string;
  port: number;
  token: string | null;
  publicUrl: string | null;
  allowUnauthenticated: boolean;
}

export interface Settings {
  team: string | null;
  timezone: string;
  groupWait: number;
  channels: ChannelSettings[];
  routing: Routing;
  /** The report's cron expression, and the channels that get it. */
  report: string | null;
  readers: string[];
  heartbeat: string | null;
  web: WebSettings | null;
  defaults: Inherited;
  /** The names that `notify` may use, those of channels with a fault of their own included. */
  channelNames: string[];
}

export const SETTINGS_KEYS = Object.keys(settingsSchema.shape);

function channelOf(
  name: string,
  entry: NonNullable<SettingsFile['channels']>[string],
  document: Document,
): ChannelSettings {
  const { secrets } = document.loading;
  if (entry.type === 'email') {
    const { smtp, to } = entry;
    if (smtp.password) secrets.addPair(smtp.user ?? '', smtp.password);
    // As AUTH PLAIN sends them, which a server may quote back.
    if (smtp.password) secrets.add(`\0${smtp.user ?? ''}\0${smtp.password}`);
    const address = smtp.user?.includes('@') ? smtp.user : `sunsetwatch@${to[0]?.address.split('@')[1] ?? 'localhost'}`;
    const from = { name: entry.from?.name || 'sunsetwatch', address: entry.from?.address ?? address };
    return {
      name,
      type: 'email',
      smtp: { ...smtp, ca: document.readPem(smtp.ca, ['channels', name, 'smtp', 'ca']) },
      from,
      to,
    };
  }
  secrets.addSecretUrl(entry.url);
  if (entry.type === 'slack') return { name, ...entry };
  if (entry.secret) secrets.add(entry.secret);
  for (const [header, value] of Object.entries(entry.headers ?? {}))
    if (isSecretName(header)) secrets.addHeader(header, value);
  return { name, type: 'webhook', url: entry.url, secret: entry.secret, headers: lowerCased(entry.headers) };
}

function channelsFromEnvironment(loading: Loading): ChannelSettings[] {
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
    return checked ? [channelOf(name, checked, scratch)] : [];
  });
}

function webOf(web: SettingsFile['web'], environment: Environment, document: Document): WebSettings | null {
  if (web === false) return null;
  const { listen, token, publicUrl, allowUnauthenticated = false } = typeof web === 'object' ? web : {};
  if (token) document.loading.secrets.add(token);
  let address = listen;
  try {
    address ??= parseListen(environment.SUNSETWATCH_LISTEN || '127.0.0.1:8594');
  } catch (error) {
    document.loading.problems.push({
      file: 'environment',
      line: null,
      message: `SUNSETWATCH_LISTEN: ${messageOf(error)}`,
    });
    return null;
  }
  return { ...address, token: token ?? null, publicUrl: publicUrl?.replace(/\/+$/, '') ?? null, allowUnauthenticated };
}

/** Each top-level key is checked on its own, so that the sound ones can still be used to report the others. */
function readKeys(documents: readonly Document[]): {
  file: SettingsFile;
  homeOf: (key: string) => Document | undefined;
} {
  const file: SettingsFile = {};
  const homes = new Map<string, Document>();
  for (const document of documents) {
    if (!isObject(document.value)) document.check(settingsSchema, document.value, []);
    for (const [key, value] of Object.entries(isObject(document.value) ? document.value : {})) {
      const earlier = homes.get(key);
      if (earlier) document.report([key], `it is set twice; it is also at ${earlier.where([key])}`);
      if (key === 'apis') document.report([key], 'APIs belong in a file under probes/, not in the config');
      homes.set(key, document);
      const parts =
        key === 'channels' && isObject(value)
          ? Object.entries(value).map((pair) => Object.fromEntries([pair]))
          : [value];
      for (const part of parts) {
        const checked = document.check(settingsSchema, { [key]: part }, []);
        Object.assign(file, checked, checked?.channels && { channels: { ...file.channels, ...checked.channels } });
      }
    }
  }
  return { file, homeOf: (key) => homes.get(key) };
}

function checkChannelNames(document: Document, known: readonly string[]): void {
  if (!isObject(document.value)) return;
  const { escalation, report } = document.value;
  const steps = isList(escalation)
    ? escalation.map((step, index): [Path, unknown] => [['escalation', index], step])
    : [];
  const holders: [Path, unknown][] = [
    [[], document.value],
    [['report'], report],
    [['escalation'], escalation],
    ...steps,
  ];
  for (const [path, holder] of holders) checkNotify(holder, known, document, path);
}

export function buildSettings(configFile: string, documents: readonly Document[], loading: Loading): Settings {
  const { file, homeOf } = readKeys(documents);
  const home = (key: string): Document => homeOf(key) ?? new Document(configFile, loading, () => null);
  const raw = home('channels').value;
  const declared = isObject(raw) && isObject(raw.channels) ? Object.keys(raw.channels) : [];
  const channels =
    declared.length > 0
      ? Object.entries(file.channels ?? {}).map(([name, entry]) => channelOf(name, entry, home('channels')))
      : channelsFromEnvironment(loading);
  const names = channels.map(({ name }) => name);
  const channelNames = declared.length > 0 ? declared : names;
  for (const document of documents) checkChannelNames(document, channelNames);

  const custom = (file.escalation ?? []).map(({ when, notify = names, repeat, mention = [] }) => ({
    when,
    notify,
    mention,
    repeats: repeat ? [{ every: repeat }] : [],
  }));
  const ofType = (type: string): string[] =>
    channels.filter((channel) => channel.type === type).map(({ name }) => name);
  const readers = [ofType('email'), ofType('slack'), names].find((list) => list.length > 0) ?? [];
  const report = typeof file.report === 'object' ? file.report : {};
  const heartbeat = (file.heartbeat ? file.heartbeat.url : undefined) ?? null;
  if (heartbeat) loading.secrets.addSecretUrl(heartbeat);
  const inherited: Inherited = Object.fromEntries(Object.entries(file).filter(([key]) => key in inheritedFields));
  return {
    team: file.team ?? null,
    timezone: file.timezone ?? 'UTC',
    groupWait: file.groupWait ?? 10 * SECOND,
    channels,
    channelNames,
    routing: { ladder: custom.length > 0 ? completeLadder(custom) : defaultLadder(channels), channels: names },
    report: file.report === false ? null : (report.schedule ?? '0 9 * * MON'),
    readers: report.notify ?? readers,
    heartbeat,
    web: webOf(file.web, loading.environment, home('web')),
    defaults: inherit({}, inherited, home('tls'), []),
  };
}
