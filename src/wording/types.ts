import type { IncomingWebhookSendArguments } from '@slack/webhook';
import type { Link } from '../lifecycle/types.js';
import type { Tone } from './phrases.js';
import type { LeadAlert } from '../lifecycle/lead.js';
import type { FindingAlert } from '../lifecycle/alert.js';

/** News of sunsetwatch itself. */
export interface OwnAlert {
  kind: 'trouble' | 'mended';
  title: string;
  detail: string;
}

export type Alert = FindingAlert | LeadAlert | OwnAlert;

/** One piece of news, worded. Every string is plain text, which each channel must escape. */
export interface Item {
  /** Of its concern or lead. */
  id: string | null;
  api: string | null;
  tone: Tone;
  label: string;
  title: string;
  /** The news in one line, for a summary. */
  brief: string;
  lines: string[];
  facts: [name: string, value: string][];
  endpoints: string[];
  links: Link[];
  evidence: string[];
  actions: [prompt: string, command: string][];
  page: string | null;
}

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

export function isFinding(alert: Alert): alert is FindingAlert {
  return 'finding' in alert;
}

export function isPrepared(content: Letter['content'] | Payload): content is Prepared {
  return 'kind' in content && content.kind === 'report';
}
