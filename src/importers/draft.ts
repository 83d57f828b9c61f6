import { unescape } from 'node:querystring';
import { PLACEHOLDER, VERSION_HEADER } from '../config/watch.js';
import { wordsOf } from '../signals/values.js';
import { scrub, type Scrubbed } from './scrub.js';
import type { AuthDraft, Extracted, Found } from './types.js';

export interface ProbeDraft extends Omit<Scrubbed, 'auth'> {
  name: string;
  method: string;
  comment: string | undefined;
}

export interface ApiDraft {
  name: string;
  baseUrl: string;
  headers: Record<string, string>;
  auth: AuthDraft;
  probes: ProbeDraft[];
}

export interface Draft {
  apis: ApiDraft[];
  skipped: Extracted['skipped'];
  variables: string[];
}

const ID_SEGMENT =
  /(?<=\/[^/]+\/)(?:\d+|[\da-f]{8}-[\da-f-]{27}|[\da-f]{16,}|[a-z]{2,5}_(?=\w*[\dA-Z])[A-Za-z\d]{8,})(?=\/|$)/g;

export function slugOf(text: string): string {
  return wordsOf(text.normalize('NFKD').replace(/\p{M}/gu, '')).replaceAll(' ', '-').slice(0, 80).replace(/-$/, '');
}

function unique(name: string, taken: ReadonlySet<string>): string {
  let candidate = name;
  for (let count = 2; taken.has(candidate); count += 1) candidate = `${name}-${count}`;
  return candidate;
}

function hostName({ hostname, port }: URL): string {
  const labels = hostname.replace(/^(?:api|www)\./, '').split('.');
  return slugOf(
    /^[\d.]+$|^localhost$|:/.test(hostname)
      ? `local ${port}`
      : labels.slice(0, Math.max(1, labels.length - 1)).join(' '),
  );
}

/** Requests that differ only in an id or in the values of their query are the same probe, unless the value is a version. */
function shapeOf({ path, headers }: Omit<Scrubbed, 'auth'>): string {
  const [route = '', query = ''] = path.split('?');
  const keys = query
    .split('&')
    .map((pair) => (/^[^=]*(?:version|action|method)|^v=/i.test(pair) ? pair : pair.split('=', 1).join('')));
  const versions = Object.entries(headers).filter(([name]) => VERSION_HEADER.test(name));
  const folded = route.replace(ID_SEGMENT, (id, at: number) =>
    /\/(?:api|rest)\/$/.test(route.slice(0, at)) ? id : '{}',
  );
  return JSON.stringify([
    folded,
    keys.filter((key) => !/^(?:page|offset|cursor|after|before|limit|per_page|)$/.test(key)).sort(),
    versions.sort(),
  ]);
}

/** Headers that every probe of an API sends are written once. */
function hoistHeaders(api: ApiDraft): void {
  const shared = Object.entries(api.probes[0]?.headers ?? {}).filter(([name, value]) =>
    api.probes.every(({ headers }) => headers[name] === value),
  );
  api.headers = Object.fromEntries(shared);
  for (const probe of api.probes)
    probe.headers = Object.fromEntries(Object.entries(probe.headers).filter(([name]) => !(name in api.headers)));
}

function addAuth(auth: AuthDraft, more: AuthDraft): AuthDraft {
  const { header, query, ...main } = more;
  const hasMain = (auth.bearer ?? auth.basic ?? auth.oauth2) !== undefined;
  const first = main.bearer ? { bearer: main.bearer } : main;
  return {
    ...auth,
    ...(!hasMain && first),
    ...(header && { header: { ...auth.header, ...header } }),
    ...(query && { query: { ...auth.query, ...query } }),
  };
}

function refusal({ method, url }: Found): string | null {
  if (method !== 'GET' && method !== 'HEAD') return 'probes never write: only GET and HEAD are sent';
  const route = url.replace(/[?#].*/, '');
  if (PLACEHOLDER.test(route)) return 'its path has a placeholder in place of a real value';
  return /\/(?:log[-_]?(?:out|off)|sign[-_]?out)(?:\.\w+|\/)?$/i.test(route) ? 'it would end the session' : null;
}

function variableFor(api: string, suffix: string): string {
  const name = `${api} ${suffix.replace(/^x-/i, '')}`.replace(/[^a-z\d]+/gi, '_').replace(/_$/, '');
  return `\${${name.replace(/^(?=\d)/, 'API_').toUpperCase()}}`;
}

function routeOf(path: string): string {
  return unescape(path.replace(/\?.*/, ''));
}

function variablesIn(apis: readonly ApiDraft[]): string[] {
  const values = apis.map(({ auth, headers, probes }) => [
    auth,
    headers,
    probes.map((probe) => [probe.path, probe.headers]),
  ]);
  return [...new Set(JSON.stringify(values).match(/(?<=(?<!\$)\$\{)\w+(?=\})/g))];
}

type Growing = ApiDraft & { shapes: Set<string>; names: Set<string> };

/** False where the API has this probe already. */
function addProbe(api: Growing, request: Found, url: URL, basePath: string): boolean {
  const { auth, ...scrubbed } = scrub(request, url, (suffix) => variableFor(api.name, suffix));
  api.auth = addAuth(api.auth, auth);
  const shape = `${request.method} ${shapeOf(scrubbed)}`;
  if (api.shapes.has(shape)) return false;
  const path = scrubbed.path.slice(basePath.length) || '/';
  const name = unique(slugOf(request.name ?? routeOf(path)) || 'root', api.names);
  api.shapes.add(shape);
  api.names.add(name);
  api.probes.push({ name, method: request.method, path, headers: scrubbed.headers, comment: request.comment });
  return true;
}

/** One API per base URL, one probe per distinct request. */
export function draftOf({ found, skipped: earlier, api: described }: Extracted, givenName: string | undefined): Draft {
  const skipped = [...earlier];
  const byBase = new Map<string, Growing>();
  const apiAt = (baseUrl: string, url: URL): Growing => {
    const known = byBase.get(baseUrl);
    if (known) return known;
    const taken = new Set([...byBase.values()].map((api) => api.name));
    const name = unique(givenName ?? (slugOf(described?.name ?? '') || hostName(url) || 'api'), taken);
    const auth = described?.auth((suffix) => variableFor(name, suffix)) ?? {};
    const api: Growing = { name, baseUrl, headers: {}, auth, probes: [], shapes: new Set(), names: new Set() };
    byBase.set(baseUrl, api);
    return api;
  };
  for (const request of found) {
    if (!/^https?:\/\/[^$/]+(?:\/|$|\?)/i.test(request.url) || !URL.canParse(request.url)) {
      skipped.push({ what: 'a request', why: 'it is not a full http or https URL' });
      continue;
    }
    const url = new URL(request.url);
    const isBelowBase = described !== undefined && request.url.startsWith(`${described.baseUrl}/`);
    const basePath = isBelowBase ? new URL(described.baseUrl).pathname.replace(/\/$/, '') : '';
    const why = refusal(request);
    if (why === null && addProbe(apiAt(url.origin + basePath, url), request, url, basePath)) continue;
    const route = routeOf(scrub(request, url, () => '…').path.slice(basePath.length));
    skipped.push({ what: `${request.method.slice(0, 10)} ${route}`, why: why ?? 'it repeats another request' });
  }
  const apis = [...byBase.values()];
  apis.forEach(hoistHeaders);
  return { apis, skipped, variables: variablesIn(apis) };
}
