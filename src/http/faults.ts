import type { Answer, Fault } from './types.js';

const proxyRefused = (status: number): string =>
  `the proxy refused the request (${status}): check the proxy's user and password`;

const CAUSES: readonly (readonly [RegExp, Fault['kind'], string])[] = [
  [/Proxy (?:response \(407|Authentication)/, 'lasting', proxyRefused(407)],
  [/Proxy response \(401/, 'lasting', proxyRefused(401)],
  [/Proxy response \(5/, 'lasting', 'the proxy could not reach {host}'],
  [
    /Proxy response/,
    'lasting',
    'the proxy refused to connect to {host}: ask for it to be allowed, or list it in NO_PROXY',
  ],
  [/ENOTFOUND/, 'lasting', 'unknown host {peer}: check the spelling and DNS'],
  [/EAI_AGAIN/, 'passing', 'DNS gave no answer for {peer}: check the host name and the resolver'],
  [/ECONNREFUSED/, 'passing', 'connection refused by {peer}: check the host and port'],
  [/E(?:HOST|NET)UNREACH/, 'lasting', 'no route to {peer}: check the network, or set HTTPS_PROXY'],
  [/CERT_HAS_EXPIRED/, 'lasting', 'the TLS certificate of {host} has expired'],
  [/ALTNAME|PRX_TLS/, 'lasting', 'the TLS certificate is not for {host}: check the host name'],
  [
    /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)|CERT_/,
    'lasting',
    'untrusted TLS certificate at {host}: add its authority with tls.ca',
  ],
  [
    /CERTIFICATE_REQUIRED|BAD_CERTIFICATE|UNKNOWN_CA/,
    'lasting',
    '{host} wants a client certificate that it trusts: check tls.cert and tls.key',
  ],
  [/WRONG_VERSION_NUMBER|PACKET_LENGTH/, 'lasting', '{host} does not speak TLS: check the scheme and port'],
  [/ERR_SSL|ERR_OSSL|EPROTO/, 'lasting', 'the TLS handshake with {host} failed ({code}): check tls'],
  [/HEADERS_OVERFLOW/, 'lasting', 'the response headers from {host} are too large'],
  [/HTTPParserError/, 'lasting', '{host} sent a response that is not valid HTTP'],
  [/TIMEOUT|ETIMEDOUT/, 'timeout', 'timed out connecting to {peer}: check the firewall and proxy'],
  [
    /UND_ERR_SOCKET|PRX_CONN|ECONNRESET|EPIPE/,
    'passing',
    'the connection to {peer} was closed without an answer{hint}',
  ],
];

/** Names the cause and the likely fix. An error's own message is not passed on, since it can quote a secret. */
export function faultOf(error: unknown, url: URL, proxy: URL | null): Fault {
  const codeOf = (value: unknown): string =>
    value instanceof Error && 'code' in value && typeof value.code === 'string' ? value.code : '';
  const { name, message, cause } = error instanceof Error ? error : new Error();
  const code = codeOf(error) || name;
  const text = `${code} ${name} ${codeOf(cause)} ${message.startsWith('Proxy') ? message : ''}`;
  const [, kind, template] = CAUSES.find(([pattern]) => pattern.test(text)) ?? [
    null,
    'lasting',
    'the request to {peer} failed ({code})',
  ];
  const words: Record<string, string> = {
    host: url.host,
    peer: proxy ? `the proxy ${proxy.host}` : url.host,
    code,
    hint: url.protocol === 'https:' && !proxy ? ': it may want a client certificate (tls.cert)' : '',
  };
  return { kind, reason: template.replace(/\{(\w+)\}/g, (_, word: string) => words[word] ?? '') };
}

/** An answer in which a proxy asks for its own credentials. */
export function proxyFaultOf({ status, headers }: Pick<Answer, 'status' | 'headers'>): Fault | null {
  const isProxy = status === 407 || (status === 401 && headers.some(([name]) => name === 'proxy-authenticate'));
  return isProxy ? { kind: 'lasting', reason: proxyRefused(status) } : null;
}

/** To follow the advice on a 401 that may as well be the proxy's. */
export function proxyHint({ status, forwarded }: Answer): string {
  return status === 401 && forwarded ? "; the proxy may have answered, so check the proxy's user and password too" : '';
}
