import type { Name } from '../signals/look.js';
import type { MailServer } from './mail-server.js';

/** How to reach the folder that providers' mail is routed to. */
export interface Imap extends MailServer {
  folder: string;
}

/** An API that claims the mail of some domains. */
export interface Claim {
  api: string;
  senders: string[];
  names: Name[];
}

export interface MailboxSource {
  kind: 'mailbox';
  imap: Imap;
  claims: Claim[];
}
