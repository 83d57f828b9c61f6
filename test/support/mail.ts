let count = 0;

/** A raw message from a provider, which the receiving server has verified. An undefined header is left out. */
export function letter(body, headers = {}) {
  const all = {
    'Authentication-Results': 'mx.team.example; dkim=pass header.d=larkspur.example',
    From: 'Larkspur <news@larkspur.example>',
    To: 'watch@team.example',
    Subject: 'News for your account',
    Date: 'Mon, 14 Dec 2026 09:00:00 +0000',
    'Message-ID': `<${(count += 1)}@larkspur.example>`,
    'Content-Type': 'text/plain; charset=utf-8',
    ...headers,
  };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`));
  return Buffer.concat([Buffer.from(`${lines.join('\r\n')}\r\n\r\n`), Buffer.from(body), Buffer.from('\r\n')]);
}

export const COLLEAGUE = {
  From: 'Ada <ada@team.example>',
  'Authentication-Results': 'mx.team.example; dmarc=pass header.from=team.example',
};

/** A message with another one attached. */
export function attaching(raw, headers = COLLEAGUE, partHeaders = 'Content-Type: message/rfc822') {
  const boundary = `part-${(count += 1)}-`;
  const body = `--${boundary}\r\n\r\nHave a look.\r\n--${boundary}\r\n${partHeaders}\r\n\r\n${raw}\r\n--${boundary}--`;
  return letter(body, { ...headers, 'Content-Type': `multipart/mixed; boundary="${boundary}"` });
}

/** A colleague's forward, with the text quoted. */
export function quoting(text, from = 'Larkspur <news@larkspur.example>', subject = 'News for your account') {
  const original = `From: ${from}\nDate: 14 December 2026\nSubject: ${subject}\n\n${text}`;
  return letter(`Have a look.\n\nBegin forwarded message:\n\n${original.replace(/^/gm, '> ')}`, {
    ...COLLEAGUE,
    Subject: `Fwd: ${subject}`,
  });
}
