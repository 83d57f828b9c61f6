/** Header names are lower case. A repeated header has one entry per line. */
export type HeaderList = readonly (readonly [name: string, value: string])[];

/** One response in a redirect chain. */
export interface Hop {
  url: string;
  status: number;
  headers: HeaderList;
  /** It came over plain HTTP through a proxy, whose own answers then look like the host's. */
  forwarded?: boolean | undefined;
}

/** A request and whatever came back. */
export interface Exchange {
  request: { method: string; url: string; headers: Readonly<Record<string, string>> };
  hops: readonly Hop[];
  /** The last hop's body, as far as it was read. */
  body: string;
  /** Why the body is incomplete. */
  bodyFault?: { kind: 'oversized' | 'broken'; reason: string };
  /** Why there is no final response. Earlier hops are still listed. */
  failure?: { kind: 'network' | 'auth' | 'throttled' | 'redirect'; reason: string; said?: string };
}

export interface Link {
  rel: string;
  url: string;
}

export interface Evidence {
  /** Such as `header Sunset` or `body meta.deprecation`. */
  source: string;
  value: string;
  /** Which response carried it, counted from 1. Set only where the request was redirected. */
  hop?: number;
  note?: string;
  /** A rule in the probe file decided what it means. */
  taught?: true;
}

/** What a provider said about one subject. Times are Unix milliseconds. */
export interface Notice {
  /** Such as `field full_name`; null for the endpoint itself. */
  subject: string | null;
  deprecatedAt: number | null;
  sunsetAt: number | null;
  links: Link[];
  evidence: Evidence[];
  /** The sunset was written as a day with no time, or as a month, whose first day it then is. */
  precision?: 'day' | 'month';
  /** The version that was asked for is already dead, and another answers in its place. */
  superseded?: { asked: string; served: string };
}

/** An answer that says that the endpoint is retired. */
export interface Refusal {
  /** Whether it rules out a mistyped request, as a 410 does. */
  certain: boolean;
  /** The path ends in an id, so it may be one record that is gone. */
  maybeRecord?: true;
  /** What it is instead, on a probe that has never answered. */
  otherwise?: Blindness;
  links: Link[];
  evidence: Evidence[];
}

export interface Blindness {
  /** `missing` is an operation that its description does not list. */
  kind: 'network' | 'auth' | 'throttled' | 'not-found' | 'missing' | 'other';
  reason: string;
  /** The provider's own message, kept apart so that one cause stays one whatever it says. */
  said?: string;
  /** It is the description that failed, which says nothing of the API itself. */
  indirect?: true;
  /** How many sources have failed, where the entry stands for several. */
  sources?: number;
}

/** Everything that one look showed. */
export interface Reading {
  notices: Notice[];
  refusal: Refusal | null;
  blind: Blindness | null;
  /** Look-alikes and ignored signals; each note says why it does not count. */
  passedOver: Evidence[];
  status: number | null;
  format: 'json' | 'html' | null;
  /** The body was not read in full, so it cannot show that a body notice is withdrawn. */
  partial: boolean;
  requestId: string | null;
  /** Shown with the entry, and no finding. */
  remarks?: string[];
  /** It holds only what the probe file says, so it is no look. */
  unheard?: true;
  /** No source is left that could speak of the entry, so earlier silence proves nothing any more. */
  sourceless?: boolean;
}

/** A place in a response, and optionally what must stand there. */
export interface Matcher {
  header?: string | undefined;
  path?: string | undefined;
  equals?: string | undefined;
  contains?: string | undefined;
}

/** What the team has taught the reader about one probe. */
export interface Rules {
  deprecated?: readonly Matcher[] | undefined;
  sunset?: readonly Matcher[] | undefined;
  link?: readonly Matcher[] | undefined;
  gone?: readonly Matcher[] | undefined;
  ignore?: readonly Matcher[] | undefined;
  healthy?: readonly number[] | undefined;
  /** What the probe file itself says. */
  declared?: { deprecatedAt: number | null; sunsetAt: number | null; link: string | null } | undefined;
}

/** One thing that a dialect saw. A `link` counts only beside a notice or a refusal. */
export interface Clue extends Evidence {
  role: 'notice' | 'refusal' | 'link' | 'passed';
  subject?: string | null;
  deprecatedAt?: number | null;
  sunsetAt?: number | null;
  links?: Link[];
  certain?: boolean;
  maybeRecord?: boolean;
  /** A mistyped name would get the same refusal. */
  doubtful?: boolean;
  superseded?: Notice['superseded'];
  precision?: Notice['precision'];
}

/** One response as a dialect sees it. Only the last hop has a body. */
export interface Scene {
  request: Exchange['request'];
  hop: Hop;
  text: string;
  /** The parsed body, or undefined where it is not JSON. */
  json: unknown;
  /** The start of an XML body, in the shape of JSON. */
  xml: Readonly<Record<string, unknown>> | undefined;
  /** Its status or its body says that the call failed. */
  failed: boolean;
  rules: Rules;
  now: number;
}

export type Dialect = (scene: Scene) => Clue[];
