// What a login to SMTP and one to IMAP have in common.
import type { HttpClient } from './client.js';
import type { Failure, OAuth2, Route } from './types.js';

export class NoTokenError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.said ? `${failure.reason}; it said: ${failure.said}` : failure.reason);
  }
}

/** Logs in with an OAuth2 token, if the server has a client. A refused token is replaced once, since it may be revoked. */
export async function withToken<Result>(
  { oauth2, route }: { oauth2: OAuth2 | undefined; route?: Route },
  http: HttpClient,
  logIn: (token: string | undefined) => Promise<Result>,
  isRefusal: (thrown: unknown) => boolean,
): Promise<Result> {
  if (!oauth2) return logIn(undefined);
  const get = async (refused?: string): Promise<string> => {
    const grant = await http.token(oauth2, route, refused);
    if (grant.token === undefined) throw new NoTokenError(grant.failure);
    return grant.token;
  };
  const token = await get();
  try {
    return await logIn(token);
  } catch (thrown) {
    if (!isRefusal(thrown)) throw thrown;
    return logIn(await get(token));
  }
}

/** A server may quote a login that it refuses, which holds the secret in base64 behind the user's name. */
export function withoutLogin(said: string): string {
  return said.replace(/[a-z\d+/]{40,}=*/gi, '[redacted]');
}
