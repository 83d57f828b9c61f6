import { boolCoreTag, FAILSAFE_SCHEMA, load, mergeTag, nullCoreTag, YAMLException } from 'js-yaml';
import { isList, isObject, parseJson, type JsonObject } from '../signals/values.js';
import { DescriptionError } from './types.js';

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
/** Numbers stay as typed, so that the version 1.10 is not 1.1. */
const SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, boolCoreTag, mergeTag);
const MAX_REFERENCE_HOPS = 32;

export interface Listed {
  method: string;
  path: string;
  item: JsonObject;
  operation: JsonObject;
}

export function parseOpenApi(text: string): JsonObject {
  if (/^\s*</.test(text)) throw new DescriptionError('it is a web page, not an OpenAPI description');
  let document = /^\s*\{/.test(text) ? parseJson(text) : undefined;
  try {
    document ??= load(text, {
      schema: SCHEMA,
      json: true,
      maxAliases: -1,
      maxTotalMergeKeys: 2_000_000,
      maxDepth: 500,
    });
  } catch (error) {
    const line = error instanceof YAMLException && error.mark ? ` (line ${error.mark.line + 1})` : '';
    const slip = /^ *\t+\w/m.test(text)
      ? ': it is indented with tabs'
      : /:\u00a0/.test(text)
        ? ': it has no-break spaces'
        : '';
    throw new DescriptionError(`it is not valid JSON or YAML${line}${slip}`);
  }
  if (!isObject(document) || !('openapi' in document || 'swagger' in document))
    throw new DescriptionError('it is not an OpenAPI or Swagger description');
  return document;
}

function pointTo(document: JsonObject, reference: string): unknown {
  if (!reference.startsWith('#/')) return undefined;
  const steps = reference.slice(2).split('/');
  return steps.reduce<unknown>((value, step) => {
    const key = step
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replaceAll('~1', '/')
      .replaceAll('~0', '~');
    return isList(value) ? value[Number(key)] : isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }, document);
}

/** Follows local `$ref`s, keeping the keys beside them. Undefined for a remote or dangling one, or a cycle. */
export function resolve(document: JsonObject, start: unknown): JsonObject | undefined {
  let [value, siblings]: [unknown, JsonObject] = [start, {}];
  for (let hops = 0; isObject(value) && hops < MAX_REFERENCE_HOPS; hops += 1) {
    if (typeof value.$ref !== 'string') return hops === 0 ? value : { ...value, ...siblings };
    const { $ref, ...rest } = value;
    [value, siblings] = [pointTo(document, $ref), { ...rest, ...siblings }];
  }
  return undefined;
}

/** Every operation, and the paths whose content could not be reached. */
export function listOperations(document: JsonObject): { listed: Listed[]; unread: string[] } {
  const [listed, unread]: [Listed[], string[]] = [[], []];
  for (const [path, raw] of Object.entries(isObject(document.paths) ? document.paths : {})) {
    if (path.startsWith('x-') || raw === null) continue;
    const item = resolve(document, raw);
    if (!item) unread.push(path);
    for (const method of METHODS.filter((name) => item?.[name])) {
      const operation = resolve(document, item?.[method]);
      if (item && operation) listed.push({ method: method.toUpperCase(), path, item, operation });
      else unread.push(path);
    }
  }
  return { listed, unread };
}

/** An operation's own parameters come first, and override its path's. */
export function parametersOf(document: JsonObject, { item, operation }: Listed): JsonObject[] {
  const all = [operation.parameters, item.parameters]
    .flatMap((list) => (isList(list) ? list : []))
    .map((raw) => resolve(document, raw))
    .filter(isObject);
  return all.filter(
    (parameter, index) =>
      all.findIndex((other) => other.name === parameter.name && other.in === parameter.in) === index,
  );
}

/** The server addresses, with their variables at their defaults. They may be relative. */
export function serversOf(document: JsonObject): string[] {
  const { servers, host, basePath, schemes } = document;
  if ('swagger' in document) {
    const scheme = isList(schemes) && schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https';
    return [(typeof host === 'string' ? `${scheme}://${host}` : '') + (typeof basePath === 'string' ? basePath : '')];
  }
  return (isList(servers) ? servers : []).filter(isObject).flatMap(({ url, variables }) => {
    if (typeof url !== 'string') return [];
    return url.replace(/\{([^{}]+)\}/g, (whole, name: string) => {
      const value = isObject(variables) && isObject(variables[name]) ? variables[name].default : undefined;
      return typeof value === 'string' || typeof value === 'number' ? String(value) : whole;
    });
  });
}
