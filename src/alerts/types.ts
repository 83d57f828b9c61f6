import type { Letter } from '../wording/types.js';

export interface Message extends Letter {
  /** The same on every retry. */
  id: string;
  createdAt: number;

  /** It bypasses the outbox, and somebody waits for it. */
  direct?: true;
  /** Recipients that need no further try. */
  settled: readonly string[];
}

export interface Failure {
  reason: string;
  /** Trying again will not help until somebody mends something. */
  permanent: boolean;
  /** Whether other messages would fail as well. */
  scope: 'channel' | 'message';
  retryAfter?: number | null;
}

export interface Delivery {
  failure: Failure | null;
  /** For a channel with recipients: those that took it, and those that refused it for good. */
  accepted?: string[];
  refused?: { address: string; reason: string }[];
}

/** A channel only sends and classifies its failure. Retrying is the courier's job. */
export interface Channel {
  name: string;
  type: string;
  /** Where it sends to. It may be a secret. */
  destination: string;
  /** Those who can each refuse a message. */
  recipients?: readonly string[];
  send: (message: Message) => Promise<Delivery>;
}
