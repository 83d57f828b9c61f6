import type { OpenApiSource } from '../config/watch.js';
import type { Listing } from '../signals/look.js';
import { EMPTY_READING } from '../signals/notices.js';
import { describe } from './description.js';
import { failureOf, validatorsOf, versionOf, type Validators } from './download.js';
import { contactOf } from './looks.js';
import type { Source } from './types.js';

/** What a 304 stands for. */
interface Remembered {
  version: string;
  validators: Validators;
  listing: Listing;
}

export const openapi: Source<OpenApiSource> = async (source, context) => {
  const { request } = source;
  if (!request) return describe(source, { file: source.file }, null, context);

  const version = versionOf(context);
  const stored = context.memory.recall() as Remembered | undefined;
  const known = stored?.version === version ? stored : undefined;
  const fetched = await context.http.fetch({ ...request, headers: { ...request.headers, ...known?.validators } });
  const contact = contactOf(request.url, fetched);
  if (known && fetched.hops.at(-1)?.status === 304)
    return { at: context.clock(), reading: EMPTY_READING, listing: known.listing, contact };

  const look =
    failureOf('the description', request, fetched, context) ??
    (await describe(source, { text: fetched.body }, contact, context));
  if (!look.listing) return look;
  const validators = validatorsOf(fetched, context);
  const memory: Remembered = { version, validators, listing: look.listing };
  return { ...look, memory: Object.keys(validators).length > 0 ? memory : null };
};
