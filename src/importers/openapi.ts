import { InputError } from '../config/problems.js';
import { VERSION_HEADER } from '../config/watch.js';
import { isList, isObject, show, type JsonObject } from '../signals/values.js';
import {
  listOperations,
  parametersOf,
  parseOpenApi,
  resolve,
  serversOf,
  type Listed,
} from '../specs/openapi-document.js';
import { literal } from './scrub.js';
import type { AuthDraft, Extracted, Found } from './types.js';

function exampleOf(document: JsonObject, parameter: JsonObject): string | undefined {
  const schema = resolve(document, parameter.schema) ?? {};
  const first = (values: unknown): unknown =>
    isList(values) ? values[0] : isObject(values) ? resolve(document, Object.values(values)[0])?.value : undefined;
  const candidates = [parameter, schema].flatMap((holder) => [
    holder.example,
    holder['x-example'],
    first(holder.examples),
    holder.default,
    holder.const,
    first(holder.enum),
  ]);
  const example = candidates.find((value) => value !== undefined && value !== null && value !== '' && !isObject(value));
  return example === undefined ? undefined : isList(example) ? example.map(show).join(',') : show(example);
}

/** The request for an operation, or why there is none. */
function requestOf(document: JsonObject, listed: Listed, baseUrl: string): Found | string {
  const { method, operation } = listed;
  let { path } = listed;
  const [query, headers]: [URLSearchParams, Found['headers']] = [new URLSearchParams(), {}];
  if (method !== 'GET' && method !== 'HEAD') return { method, url: baseUrl + path, headers };
  for (const parameter of parametersOf(document, listed)) {
    const [name, example] = [show(parameter.name), exampleOf(document, parameter)];
    const isNeeded = parameter.required === true || parameter.in === 'path';
    if (example === undefined && isNeeded) return `its ${show(parameter.in)} parameter has no example value`;
    if (example === undefined || !(isNeeded || VERSION_HEADER.test(name.toLowerCase()))) continue;
    if (parameter.in === 'path') path = path.replaceAll(`{${name}}`, encodeURIComponent(example));
    if (parameter.in === 'query') query.append(name, example);
    if (parameter.in === 'header') headers[name.toLowerCase()] = example;
  }
  if (/\{.*\}/.test(path)) return 'its path parameter has no example value';
  const comment = [show(operation.summary), operation.deprecated === true && '(deprecated)'].filter(Boolean).join(' ');
  const name = typeof operation.operationId === 'string' ? operation.operationId : undefined;
  return { method, url: `${baseUrl}${path}${query.size > 0 ? `?${query.toString()}` : ''}`, headers, name, comment };
}

/** The first way to authenticate that the description asks for. */
function authOf(
  document: JsonObject,
  listed: readonly Listed[],
  baseUrl: string,
  variable: (suffix: string) => string,
): AuthDraft {
  const schemes = isObject(document.components) ? document.components.securitySchemes : document.securityDefinitions;
  const asked = [document.security, ...listed.map(({ operation }) => operation.security)]
    .flatMap((list) => (isList(list) ? list : []))
    .filter(isObject);
  const names = Object.keys(asked.find((requirement) => Object.keys(requirement).length > 0) ?? {});
  let auth: AuthDraft = {};
  for (const name of names) {
    const scheme = resolve(document, isObject(schemes) ? schemes[name] : undefined) ?? {};
    const [type, place, key] = [show(scheme.type), show(scheme.in), show(scheme.name)];
    const flow = isObject(scheme.flows) ? scheme.flows.clientCredentials : scheme.flow === 'application' && scheme;
    const tokenUrl =
      isObject(flow) && URL.canParse(show(flow.tokenUrl), baseUrl) ? new URL(show(flow.tokenUrl), baseUrl).href : null;
    if (type === 'apiKey' && place === 'query') auth.query = { ...auth.query, [key]: variable(key) };
    else if (type === 'apiKey')
      auth.header = {
        ...auth.header,
        ...(place === 'cookie' ? { cookie: variable('cookie') } : { [key]: variable(key) }),
      };
    else if (auth.bearer ?? auth.basic ?? auth.oauth2) continue;
    else if (type === 'basic' || /^basic$/i.test(show(scheme.scheme)))
      auth = { ...auth, basic: { user: variable('user'), password: variable('password') } };
    else if (tokenUrl)
      auth.oauth2 = {
        tokenUrl: literal(tokenUrl),
        clientId: variable('client id'),
        clientSecret: variable('client secret'),
      };
    else if (type !== '' && type !== 'mutualTLS') auth.bearer = variable('token');
  }
  return auth;
}

function fullServer(holder: JsonObject): string | undefined {
  return serversOf(holder)
    .find((server) => /^https?:\/\/[^{]+$/.test(server))
    ?.replace(/\/+$/, '');
}

export function fromOpenApi(text: string, givenBase: string | undefined): Extracted {
  const document = parseOpenApi(text);
  const { listed, unread } = listOperations(document);
  const baseUrl = givenBase?.replace(/\/+$/, '') ?? fullServer(document);
  if (baseUrl === undefined || !URL.canParse(baseUrl))
    throw new InputError('the description names no full server address: give one with --base-url');
  const name = isObject(document.info) ? show(document.info.title) : '';
  const extracted: Extracted = {
    found: [],
    skipped: unread.map((what) => ({ what, why: 'it lies behind a $ref that is remote or broken' })),
    api: { name, baseUrl, auth: (variable) => authOf(document, listed, baseUrl, variable) },
  };
  for (const each of listed) {
    const own = givenBase === undefined ? (fullServer(each.operation) ?? fullServer(each.item)) : undefined;
    const request = requestOf(document, each, own ?? baseUrl);
    if (typeof request === 'string') extracted.skipped.push({ what: `${each.method} ${each.path}`, why: request });
    else extracted.found.push(request);
  }
  return extracted;
}
