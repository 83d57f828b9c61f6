import { Socket } from 'node:net';
import type SMTPTransport from 'nodemailer/lib/smtp-transport';
import { defaultTrustWith } from '../../http/trust.js';
import { emailParts } from '../../wording/email-parts.js';
import { word } from '../../wording/items.js';
import type { Channel, Delivery, Failure } from '../types.js';
import { isPrepared } from '../../wording/types.js';

export interface EmailSettings {
  name: string;
  smtp: {
    host: string;
    port: number;
    user: string | undefined;
    password: string | undefined;
    tls: 'implicit' | 'starttls' | 'none' | 'auto';
    ca: string | undefined;
  };
  from: { name: string; address: string };
  to: readonly { name: string; address: string }[];
}

interface SmtpError {
  message?: string;
  code?: string | undefined;
  command?: string | undefined;
  response?: string | undefined;
  responseCode?: number | undefined;
  recipient?: string | undefined;
  rejectedErrors?: SmtpError[] | undefined;
}

/** nodemailer has no deadline for a whole send, and a dripping server outlasts its idle timers. */
const DEADLINE = 60_000;
const IDLE = 20_000;

function transportOptions({ host, port, user, password, tls, ca }: EmailSettings['smtp']): SMTPTransport.Options {
  const hasPassword = user !== undefined && password !== undefined;
  // A relay on this machine often offers STARTTLS with a placeholder certificate, and there is no wire to protect.
  const isLocalRelay =
    tls === 'auto' && !hasPassword && ca === undefined && /^(?:localhost|127\.[\d.]+|::1)$/.test(host);
  return {
    host,
    port,
    secure: tls === 'implicit',
    requireTLS: tls === 'starttls' || (tls === 'auto' && hasPassword),
    ignoreTLS: tls === 'none' || isLocalRelay,
    ...(hasPassword && { auth: { user, pass: password } }),
    ...(ca !== undefined && { tls: { ca: defaultTrustWith(ca) } }),
    connectionTimeout: IDLE,
    greetingTimeout: IDLE,
    socketTimeout: IDLE,
  };
}

function failureOf({ code, response, responseCode = 0, message = '' }: SmtpError, server: string): Failure {
  const said = (response ?? message).replace(/\s+/g, ' ');
  const failure = (reason: string, permanent: boolean): Failure => ({
    reason,
    permanent,
    scope: code === 'EMESSAGE' && permanent ? 'message' : 'channel',
  });
  if (/certificate/i.test(message))
    return failure(`the TLS certificate of ${server} is not trusted (${said}): set smtp.ca`, true);
  if (code === 'ETLS')
    return failure(`${server} does not offer STARTTLS, and nothing is sent in clear unless tls is set to none`, true);
  if (code === 'EAUTH') return failure(`${server} refused the user or password (${said})`, responseCode >= 500);
  return failure(
    responseCode > 0 ? `${server} answered ${said}` : `cannot reach ${server}: ${said}`,
    responseCode >= 500,
  );
}

/** Temporary refusals are retried for those recipients alone. Where nobody ever took it, the message is kept. */
function deliveryOf(accepted: string[], errors: readonly SmtpError[], reachedSomebody: boolean): Delivery {
  const refusals = errors.map(({ recipient = '', response = '', responseCode = 0 }) => ({
    address: recipient,
    reason: response.replace(/\s+/g, ' '),
    isFinal: responseCode >= 500,
  }));
  const pending = reachedSomebody ? refusals.filter(({ isFinal }) => !isFinal) : refusals;
  const reason = pending.map(({ address, reason }) => `${address} was refused (${reason})`).join('; ');
  return {
    failure:
      pending.length === 0
        ? null
        : {
            reason,
            permanent: pending.every(({ isFinal }) => isFinal),
            scope: reachedSomebody ? 'message' : 'channel',
          },
    accepted,
    refused: reachedSomebody
      ? refusals.filter(({ isFinal }) => isFinal).map(({ address, reason }) => ({ address, reason }))
      : [],
  };
}

export function emailChannel({ name, smtp, from, to }: EmailSettings): Channel {
  const addresses = to.map(({ address }) => address);
  return {
    name,
    type: 'email',
    recipients: addresses,
    destination: addresses.toSorted().join(),
    async send(message) {
      const { createTransport } = await import('nodemailer');
      const { content, settled, id, voice } = message;
      const recipients = addresses.filter(
        (address) => !settled.some((done) => done.toLowerCase() === address.toLowerCase()),
      );
      if (recipients.length === 0) return { failure: null };
      const mail = {
        ...(isPrepared(content) ? content.email : emailParts(word(content, message), voice)),
        from,
        to: [...to],
        envelope: { from: from.address, to: recipients },
        date: new Date(message.now),
        messageId: `<${id}@${from.address.split('@')[1] ?? 'sunsetwatch'}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      };
      // Our own socket, since closing the transport does not end a send.
      const socket = new Socket();
      const timer = setTimeout(() => socket.destroy(new Error('timed out')), DEADLINE);
      try {
        const { accepted, rejectedErrors = [] } = await createTransport({ ...transportOptions(smtp), socket }).sendMail(
          mail,
        );
        return deliveryOf(accepted, rejectedErrors, true);
      } catch (thrown) {
        const error: SmtpError = thrown instanceof Error ? thrown : {};
        if (error.rejectedErrors?.length) return deliveryOf([], error.rejectedErrors, settled.length > 0);
        return { failure: failureOf(error, `${smtp.host}:${smtp.port}`) };
      } finally {
        clearTimeout(timer);
        socket.destroySoon();
      }
    },
  };
}
