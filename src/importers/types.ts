/**
 * A request that was found in the input, with its credentials still in it. Its values may hold blanks, such as `{id}`
 * or `${TOKEN}`.
 */
export interface Found {
  method: string;
  url: string;
  /** With lower-case names. */
  headers: Record<string, string>;
  body?: string | undefined;
  /** A header or query parameter that is known to be a credential, whatever it is called. */
  keys?: { header?: string; query?: string };
  name?: string | undefined;
  comment?: string | undefined;
  /** Why it must not be called, where its format tells more than its method and address do. */
  held?: string | undefined;
}

/** Credentials as they are written in a probe file: references to variables, never values. */
export interface AuthDraft {
  bearer?: string;
  basic?: { user: string; password?: string };
  header?: Record<string, string>;
  query?: Record<string, string>;
  oauth2?: { tokenUrl: string; clientId: string; clientSecret: string };
}

/** The reference to one of an API's variables. `given` is the text that it takes the place of. */
export type Variable = (suffix: string, given?: string) => string;

export interface Skipped {
  what: string;
  why: string;
  /** It makes no probe, but is watched by its name or through the description. */
  isWatched?: boolean;
}

export type Format = 'openapi' | 'postman' | 'http' | 'har' | 'curl' | 'urls';

export interface Extracted {
  format: Format;
  found: Found[];
  skipped: Skipped[];
  /** Choices that were made, and slips that were mended. */
  notes: string[];
  /** The origin of `--base-url`, which is taken as it is given. */
  chosenOrigin?: string | undefined;
  /** What the input calls its API. */
  title?: string;
  /** The name of its file, for an API that has neither a title nor a host. */
  stem?: string | undefined;
  /** What a description says of its API as a whole. `auth` is given the base URL as it is written down. */
  api?: { baseUrl: string | undefined; auth: (variable: Variable, baseUrl: string) => AuthDraft };
}

export interface ProbeDraft {
  name: string;
  method: string;
  path: string;
  headers: Record<string, string>;
  comment: string | undefined;
}

export interface ApiDraft {
  name: string;
  /** Left out where nothing is called and the address is not known. */
  baseUrl: string | undefined;
  headers: Record<string, string>;
  auth: AuthDraft;
  probes: ProbeDraft[];
  /** Models, and the calls that no probe makes. */
  uses: string[];
  /** Whether the input is its description. */
  isDescribed: boolean;
  announcers: { provider: string; urls: string[] }[];
  /** What the team has yet to add. */
  gaps: string[];
}

export interface Draft {
  apis: ApiDraft[];
  skipped: Skipped[];
  notes: string[];
  variables: string[];
}
