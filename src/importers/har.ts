import { isSecretName } from '../config/secrets.js';
import { VERSION_HEADER } from '../config/watch.js';
import { isList, isObject, type JsonObject } from '../signals/values.js';
import type { Extracted } from './types.js';

const ASSET_TYPE = /^(?:image|font|audio|video)\/|css|javascript|ecmascript|html|wasm|font-/i;
const ASSET_PATH = /^[^?]*\.(?:m?js|css|map|png|jpe?g|gif|svg|webp|avif|ico|woff2?|ttf|html?)(?:\?|$)/i;

export function isHar(json: unknown): json is { log: JsonObject } {
  return isObject(json) && isObject(json.log) && 'entries' in json.log;
}

/** A browser's recording. Of its many headers, only versions and credentials say anything about the API. */
export function fromHar({ log }: { log: JsonObject }): Extracted {
  const extracted: Extracted = { found: [], skipped: [] };
  for (const [index, entry] of (isList(log.entries) ? log.entries : []).entries()) {
    const { request, response } = isObject(entry) ? entry : {};
    if (!isObject(request) || typeof request.url !== 'string' || typeof request.method !== 'string') {
      extracted.skipped.push({ what: `entry ${index + 1}`, why: 'it holds no request' });
      continue;
    }
    const type = isObject(response) && isObject(response.content) ? response.content.mimeType : '';
    const headers = (isList(request.headers) ? request.headers : []).filter(isObject).flatMap(({ name, value }) => {
      const matters =
        typeof name === 'string' &&
        !name.startsWith(':') &&
        (VERSION_HEADER.test(name.toLowerCase()) || isSecretName(name));
      return matters && typeof value === 'string' ? [[name.toLowerCase(), value] as const] : [];
    });
    const cookies = isList(request.cookies) && request.cookies.length > 0 ? { cookie: 'recorded' } : undefined;
    if (
      ASSET_PATH.test(request.url) ||
      (typeof type === 'string' && ASSET_TYPE.test(type) && request.method === 'GET')
    ) {
      extracted.skipped.push({ what: `entry ${index + 1}`, why: 'it is a page, script, style or image' });
    } else {
      extracted.found.push({
        method: request.method.toUpperCase(),
        url: request.url,
        headers: { ...cookies, ...Object.fromEntries(headers) },
      });
    }
  }
  return extracted;
}
