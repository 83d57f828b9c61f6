// What SMTP and IMAP have in common: an address, a login and TLS.
import { unescape } from 'node:querystring';
import { z } from 'zod';
import type { Document } from './document.js';
import { oauth2, OFF, ON, parsed, refuse, text, type Inherited } from './fields.js';
import type { Path } from './problems.js';

type TlsMode = 'implicit' | 'starttls' | 'none' | 'auto';

export interface MailServer {
  host: string;
  port: number;
  user: string | undefined;
  password: string | undefined;
  oauth2: z.output<typeof oauth2> | undefined;
  /** `auto` uses STARTTLS where it is offered. */
  tls: TlsMode;
  ca: string | undefined;
  /** How the token endpoint is reached. */
  route?: Pick<Inherited, 'tls' | 'proxy'>;
}

export interface Ports {
  implicit: number;
  other: number;
}

const LOOPBACK = /^(?:localhost|127\.[\d.]+|::1)$/;

function parseTls(value: string): TlsMode | 'on' {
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

export const serverFields = {
  host: text,
  port: parsed(parsePort).optional(),
  user: text.optional(),
  password: z.string().optional(),
  oauth2: oauth2.optional().describe('OAuth2 client credentials, in place of a password'),
  tls: parsed(parseTls)
    .meta({ examples: ['implicit', 'starttls', 'none', 'auto'] })
    .optional(),
  ca: text.optional().describe('An extra authority to trust: PEM text or a file name'),
};

export type GivenServer = z.output<z.ZodObject<typeof serverFields>>;

/** Works out the port from the TLS mode, and the mode from the port. */
export function completeServer(given: GivenServer, ports: Ports): MailServer {
  const { host, user, password, oauth2, ca, tls = 'auto' } = given;
  const port = given.port ?? (tls === 'implicit' ? ports.implicit : ports.other);
  const server = { host, port, user, password, oauth2, ca };
  if (port === ports.implicit && (tls === 'auto' || tls === 'on')) return { ...server, tls: 'implicit' };
  return { ...server, tls: tls === 'on' ? 'starttls' : tls };
}

const SERVER_URL =
  /^([a-z]{4})(s?):\/\/(?:([^:]*)(?::(.*))?@)?(\[[\da-f:]+\]|[\w.-]+)(?::(\d+))?(?:\/([^?@]*))?(?:\?([^@]*))?$/is;

/** Read by hand: `new URL` throws on a raw `#`, `/` or `?` in a password, and quotes it. Null if it is no such URL. */
export function parseServerUrl(
  address: string,
  protocol: 'smtp' | 'imap',
): { given: GivenServer; path: string; options: URLSearchParams } | null {
  const [, scheme, secure, user, password, host = '', port, path = '', query] = SERVER_URL.exec(address.trim()) ?? [];
  if (scheme?.toLowerCase() !== protocol) return null;
  const options = new URLSearchParams(query);
  const given = {
    host: host.replace(/^\[|\]$/g, ''),
    port: port === undefined ? undefined : parsePort(port),
    user: user && unescape(user),
    password: password && unescape(password),
    tls: parseTls(options.get('tls') ?? (secure ? 'implicit' : 'auto')),
  };
  options.delete('tls');
  return { given, path: unescape(path), options };
}

function modeOf({ tls, host, user, password, oauth2, ca }: MailServer): TlsMode {
  if (tls !== 'auto') return tls;
  if (user !== undefined && (password ?? oauth2) !== undefined) return 'starttls';
  // A relay on this machine often offers STARTTLS with a placeholder certificate, and there is no wire to protect.
  return ca === undefined && LOOPBACK.test(host) ? 'none' : 'auto';
}

/** Reads its authority, registers its secrets, and insists on TLS where there is a login. */
export function prepareServer<T extends MailServer>(server: T, defaults: Inherited, document: Document, path: Path): T {
  const { user = '', password, oauth2 } = server;
  const { secrets } = document.loading;
  if (oauth2 && password) document.report(path, 'use only one of password and oauth2');
  if (oauth2 && !user) document.report(path, 'oauth2 needs a user: the address of the mailbox');
  if (password) {
    secrets.addPair(user, password);
    // As AUTH PLAIN sends them, which a server may quote back.
    secrets.add(`\0${user}\0${password}`);
  }
  if (oauth2) secrets.addClient(oauth2);
  const ca = document.readPem(server.ca, [...path, 'ca']) ?? defaults.tls?.ca;
  const route = { proxy: defaults.proxy, tls: ca === undefined ? undefined : { ca } };
  return { ...server, tls: modeOf(server), ca, route };
}
