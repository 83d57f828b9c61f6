import { InputError } from '../config/problems.js';
import { parseJson } from '../signals/values.js';
import { DescriptionError } from '../specs/types.js';
import { fromCurl, isCurl } from './curl.js';
import { fromHar, isHar } from './har.js';
import { fromOpenApi } from './openapi.js';
import type { Extracted } from './types.js';
import { fromUrls } from './urls.js';

/** Tells the format from the content, and finds the requests in it. */
export function extract(text: string, baseUrl: string | undefined): Extracted {
  const isJson = /^\s*[{[]/.test(text);
  const json = isJson ? parseJson(text) : undefined;
  if (isHar(json)) return fromHar(json);
  if (!isJson && !/^(?:openapi|swagger|paths) *:|^\s{0,8}["'](?:openapi|swagger|log)["'] *:/m.test(text))
    return isCurl(text) ? fromCurl(text) : fromUrls(text);
  try {
    return fromOpenApi(text, baseUrl);
  } catch (error) {
    throw error instanceof DescriptionError
      ? new InputError(`${error.message}; import reads OpenAPI, HAR, curl commands and lists of URLs`)
      : error;
  }
}
