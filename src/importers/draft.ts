import { unescape } from 'node:querystring';
import { VERSION_HEADER } from '../config/watch.js';
import { wordsOf } from '../signals/values.js';
import { literal, scrub, type Scrubbed } from './scrub.js';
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
function shapeOf({ path, headers }: Scrubbed): string {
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
  if (!/^https?:\/\/[^$/]+(?:\/|$|\?)/i.test(url) || !URL.canParse(url)) return 'it is not a full http or https URL';
  return method === 'GET' || method === 'HEAD' ? null : 'probes never write: only GET and HEAD are sent';
}

/** One API per origin, one probe per distinct request. */
export function draftOf({ found, skipped: earlier, api: described }: Extracted, givenName: string | undefined): Draft {
  const skipped = [...earlier];
  const apis = new Map<string, ApiDraft & { shapes: Set<string>; names: Set<string> }>();
  for (const request of found) {
    const why = refusal(request);
    const url = URL.canParse(request.url) && /^https?:/i.test(request.url) ? new URL(request.url) : null;
    const shown = url
      ? `${request.method.slice(0, 10)} ${unescape(
          scrub(request, url, () => '…')
            .path.split('?', 1)
            .join(''),
        )}`
      : 'a request';
    if (why !== null || !url) {
      skipped.push({ what: shown, why: why ?? '' });
      continue;
    }
    const name =
      apis.get(url.origin)?.name ??
      unique(
        givenName ?? (slugOf(described?.name ?? '') || hostName(url) || 'api'),
        new Set([...apis.values()].map((api) => api.name)),
      );
    const variable = (suffix: string): string =>
      `\${${`${name} ${suffix.replace(/^x-/i, '')}`
        .replace(/[^a-z\d]+/gi, '_')
        .replace(/^(?=\d)/, 'API_')
        .replace(/_$/, '')
        .toUpperCase()}}`;
    const basePath = described ? new URL(described.baseUrl).pathname.replace(/\/$/, '') : '';
    const api = apis.get(url.origin) ?? {
      name,
      baseUrl: url.origin + literal(basePath),
      headers: {},
      auth: described?.auth(variable) ?? {},
      probes: [],
      shapes: new Set<string>(),
      names: new Set<string>(),
    };
    apis.set(url.origin, api);
    const scrubbed = scrub(request, url, variable);
    api.auth = addAuth(api.auth, scrubbed.auth);
    const shape = `${request.method} ${shapeOf(scrubbed)}`;
    if (api.shapes.has(shape)) {
      skipped.push({ what: shown, why: 'it repeats another request' });
      continue;
    }
    const path = scrubbed.path.slice(basePath.length) || '/';
    const probeName = unique(slugOf(request.name ?? unescape(path.split('?', 1).join(''))) || 'root', api.names);
    api.shapes.add(shape);
    api.names.add(probeName);
    api.probes.push({
      name: probeName,
      method: request.method,
      path,
      headers: scrubbed.headers,
      comment: request.comment,
    });
  }
  for (const api of apis.values()) hoistHeaders(api);
  const written = JSON.stringify(
    [...apis.values()].map(({ auth, headers, probes }) => [
      auth,
      headers,
      probes.map(({ path, headers }) => [path, headers]),
    ]),
  );
  return { apis: [...apis.values()], skipped, variables: [...new Set(written.match(/(?<=(?<!\$)\$\{)\w+(?=\})/g))] };
}
