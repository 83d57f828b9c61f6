import type { IncomingWebhookSendArguments } from '@slack/webhook';
import type { FindingAlert } from '../lifecycle/escalate.js';

/** News of sunsetwatch itself. */
export interface OwnAlert {
  kind: 'trouble' | 'mended';
  title: string;
  detail: string;
}

export type Alert = FindingAlert | OwnAlert;

export interface SlackParts {
  /** Shown in notifications. */
  text: string;
  blocks: NonNullable<IncomingWebhookSendArguments['blocks']>;
  /** The whole message without blocks, for when they are refused. */
  plain: string;
}

export interface EmailParts {
  subject: string;
  text: string;
  html: string;
  attachments?: { filename: string; contentType: string; content: string }[];
}

/** A message that was worded when it was queued, such as the report. */
export interface Prepared {
  kind: 'report';
  slack: SlackParts;
  email: EmailParts;
  json: Record<string, unknown>;
}

/** What the outbox stores as JSON. */
export type Payload = Alert | Prepared;

/** Whose message it is, and how to say times. */
export interface Voice {
  team: string | null;
  timezone: string;
  publicUrl: string | null;
}

/** What a message says, and as of when. */
export interface Letter {
  content: readonly Alert[] | Prepared;
  voice: Voice;
  now: number;
  /** Marks a message from `test-alert`. */
  test?: true;
}

export function isOwn(alert: Alert): alert is OwnAlert {
  return alert.kind === 'trouble' || alert.kind === 'mended';
}

export function isPrepared(content: Letter['content'] | Payload): content is Prepared {
  return 'kind' in content && content.kind === 'report';
}
