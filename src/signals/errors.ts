import type { Scene } from './types.js';
import { isFalse, isList, isObject, show } from './values.js';

function isFilled(value: unknown): boolean {
  return isList(value) || isObject(value)
    ? Object.keys(value).length > 0
    : typeof value === 'string' && !isFalse(value);
}

/** Whether a body that came with a success status reports that the call failed. */
export function reportsFailure(json: unknown): boolean {
  if (!isObject(json)) return false;
  if (json.ok === false || json.success === false) return true;
  const verdicts = [json.status, json.stat, json.result, json.message];
  const saysSo = verdicts.some(
    (verdict) => typeof verdict === 'string' && /^(?:error|fail(?:ure)?|not ?ok|request_denied)$/i.test(verdict),
  );
  if (!saysSo && !isFilled(json.error) && !isFilled(json.errors)) return false;
  // A record, such as a failed job, has an error of its own to show.
  if (('id' in json && !('jsonrpc' in json)) || json.ok === true || json.success === true) return false;
  if (isFilled(json.data) && show(json.data) !== '') return false;
  const others = Object.entries(json).filter(
    ([key]) => !/^(?:errors?|data|meta|metadata|extensions|warnings?)$/.test(key),
  );
  return saysSo || !others.some(([, value]) => typeof value === 'object' && isFilled(value));
}

export function isError({ hop, json }: Scene): boolean {
  return hop.status >= 400 || reportsFailure(json);
}
