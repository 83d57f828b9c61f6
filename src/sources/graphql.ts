import type { GraphqlSource } from '../config/watch.js';
import type { Fetched } from '../http/types.js';
import { introspectionBodies } from '../specs/introspection.js';
import { describe } from './description.js';
import { failureOf } from './download.js';
import { contactOf } from './looks.js';
import type { Source } from './types.js';

export const graphql: Source<GraphqlSource> = async (source, context) => {
  const { request } = source;
  if (!request) return describe(source, { file: source.file }, null, context);

  const [modern, classic] = introspectionBodies();
  const headers = { ...request.headers, 'content-type': 'application/json' };
  const ask = (body: string | undefined): Promise<Fetched> =>
    context.http.fetch({ ...request, method: 'POST', body, headers });
  const first = await ask(modern);
  const isRefused = !first.failure && !first.bodyFault && !/"__schema"\s*:\s*\{/.test(first.body);
  const fetched = isRefused ? await ask(classic) : first;
  return (
    failureOf('the description', request, fetched, context) ??
    describe(source, { text: fetched.body }, contactOf(request.url, fetched), context)
  );
};
