/** A request that was found in the input, with its credentials still in it. */
export interface Found {
  method: string;
  url: string;
  /** With lower-case names. */
  headers: Record<string, string>;
  name?: string | undefined;
  comment?: string | undefined;
}

/** Credentials as they are written in a probe file: references to variables, never values. */
export interface AuthDraft {
  bearer?: string;
  basic?: { user: string; password: string };
  header?: Record<string, string>;
  query?: Record<string, string>;
  oauth2?: { tokenUrl: string; clientId: string; clientSecret: string };
}

export interface Extracted {
  found: Found[];
  skipped: { what: string; why: string }[];
  /** What a description says of its API as a whole. */
  api?: { name: string; baseUrl: string; auth: (variable: (suffix: string) => string) => AuthDraft };
}
