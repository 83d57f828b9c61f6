import { unescape } from 'node:querystring';
import { z } from 'zod';
import { map, OFF, ON, parsed, refuse, text } from './fields.js';

export interface Smtp {
  host: string;
  port: number;
  user: string | undefined;
  password: string | undefined;
  /** `auto` uses STARTTLS where it is offered, and insists on it where there is a password. */
  tls: 'implicit' | 'starttls' | 'none' | 'auto';
  ca: string | undefined;
}

function parseTls(value: string): Smtp['tls'] | 'on' {
  if (OFF.test(value)) return 'none';
  if (ON.test(value)) return 'on';
  const modes = ['implicit', 'starttls', 'auto'] as const;
  return (
    modes.find((mode) => mode === value.toLowerCase()) ??
    refuse(`"${value}" is not one of implicit, starttls, none, auto`)
  );
}

function parsePort(value: string): number {
  return /^\d+$/.test(value) && Number(value) > 0 && Number(value) < 65536
    ? Number(value)
    : refuse('it is not a port number');
}

function complete(given: Partial<Omit<Smtp, 'tls'>> & { host: string; tls?: Smtp['tls'] | 'on' }): Smtp {
  const { host, user, password, ca, tls = 'auto', port = tls === 'implicit' ? 465 : 587 } = given;
  const mode = port === 465 && (tls === 'auto' || tls === 'on') ? 'implicit' : tls === 'on' ? 'starttls' : tls;
  return { host, port, user, password, ca, tls: mode };
}

/** Read by hand: nodemailer throws on a raw `#`, `/` or `?` in a password, quoting it, and obeys any query key. */
export function parseSmtpUrl(address: string): Smtp {
  const parts = /^(smtps?):\/\/(?:([^:]*)(?::(.*))?@)?(\[[\da-f:]+\]|[\w.-]+)(?::(\d+))?\/?(?:\?([^@]*))?$/is.exec(
    address.trim(),
  );
  const [, scheme = '', user, password, host = '', port, query] =
    parts ?? refuse('it is not a URL like smtp://user:password@host:587 or smtps://host');
  const options = new URLSearchParams(query);
  const unknown = [...options.keys()].find((key) => key !== 'tls');
  if (unknown !== undefined) refuse('the only option in an SMTP URL is ?tls=implicit, starttls or none');
  return complete({
    host: host.replace(/^\[|\]$/g, ''),
    port: port === undefined ? undefined : parsePort(port),
    user: user && unescape(user),
    password: password && unescape(password),
    tls: parseTls(options.get('tls') ?? (scheme.toLowerCase() === 'smtps' ? 'implicit' : 'auto')),
  });
}

export const smtp: z.ZodType<Smtp> = z.union([
  map({
    host: text,
    port: parsed(parsePort).optional(),
    user: text.optional(),
    password: z.string().optional(),
    tls: parsed(parseTls)
      .meta({ examples: ['implicit', 'starttls', 'none', 'auto'] })
      .optional(),
    ca: text.optional(),
  }).transform(complete),
  parsed(parseSmtpUrl),
]);

export interface Mailbox {
  name: string;
  address: string;
}

const ADDRESS = String.raw`[^\s@<>,;:"()]+@[^\s@<>,;:"()]+`;

/** `a@example.com` or `Name <a@example.com>`. nodemailer would drop anything else in silence. */
export function parseMailbox(value: string): Mailbox {
  const [, name = '', bracketed, bare] =
    new RegExp(String.raw`^(?:"?([^<>"\r\n]*?)"? *<(${ADDRESS})>|(${ADDRESS}))$`).exec(value.trim()) ?? [];
  return { name, address: bracketed ?? bare ?? refuse(`${JSON.stringify(value)} is not an email address`) };
}

export function parseMailboxes(value: string): Mailbox[] {
  return (value.match(/(?:"[^"]*"|[^,;])+/g) ?? [''])
    .filter((part, index) => index === 0 || part.trim())
    .map(parseMailbox);
}
