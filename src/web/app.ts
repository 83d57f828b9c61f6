import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { probePath } from '../wording/phrases.js';
import type { Clock } from '../lifecycle/time.js';
import { historyJson, probeJson, statusJson } from '../report/json.js';
import { readFrame, readOverview, watchedOf } from '../report/overview.js';
import type { AckFields, AckResult } from '../ledger/acknowledge.js';
import type { Store } from '../store/store.js';
import { calendarKey, guard, HEADERS, type Access } from './access.js';
import { ICON, STYLE } from './assets.js';
import { channelsPage } from './pages/channels.js';
import { messagePage } from './pages/layout.js';
import { overviewPage } from './pages/overview.js';
import { MOST_EVENTS, probePage } from './pages/probe.js';

export interface WebContext {
  store: Store;
  clock: Clock;
  access: () => Access;
  /** Why the daemon is not doing its job. Empty where it is. */
  faults: () => string[];
  isReady: () => boolean;
  acknowledge: (fields: AckFields, undo: boolean) => AckResult;
  onError: (error: Error) => void;
}

const ACK_KEYS = ['id', 'until', 'for', 'note', 'by'];
const MAX_REQUEST = 16 * 1024;

/** The fields of a query, and of a form or JSON body. Null where the body is neither. */
async function fieldsOf({ req }: Context): Promise<AckFields | null> {
  const text = await req.text();
  try {
    const body: unknown =
      /^\s*[[{]/.test(text) || req.header('content-type')?.includes('json')
        ? JSON.parse(text || '{}')
        : Object.fromEntries(new URLSearchParams(text));
    const entries = Object.entries({ ...req.query(), ...(typeof body === 'object' ? body : {}) }).filter(
      ([, value]: [string, unknown]) => value !== null && value !== '',
    );
    return entries.every(([key, value]) => ACK_KEYS.includes(key) && typeof value === 'string')
      ? Object.fromEntries(entries)
      : null;
  } catch {
    return null;
  }
}

function addPages(app: Hono, { store, clock, access, acknowledge }: WebContext): void {
  app.get('/', (c) =>
    c.html(
      overviewPage(readOverview(store, clock()), {
        state: c.req.query('state'),
        api: c.req.query('api'),
        owner: c.req.query('owner'),
        page: c.req.query('page'),
      }),
    ),
  );
  app.get('/style.css', (c) => c.body(STYLE, 200, { 'Content-Type': 'text/css; charset=utf-8' }));
  app.get('/icon.svg', (c) => c.body(ICON, 200, { 'Content-Type': 'image/svg+xml' }));
  app.get('/channels', (c) => {
    const { token } = access();
    return c.html(
      channelsPage(readFrame(store, clock()), token && calendarKey(token, store.meta.get('calendarSalt') ?? '')),
    );
  });
  app.get('/probe', (c) => {
    const stored = store.probes.find(c.req.query('id') ?? '').find(({ info }) => info.id === c.req.query('id'));
    return stored
      ? c.html(probePage(readFrame(store, clock()), stored, store.history.of(stored.key, MOST_EVENTS)))
      : c.notFound();
  });
  app.on('POST', ['/ack', '/unack'], async (c) => {
    const fields = (await fieldsOf(c)) ?? {};
    const result = acknowledge(fields, c.req.path === '/unack');
    return 'error' in result
      ? c.html(messagePage(readFrame(store, clock()), 'That did not work', result.error), result.status)
      : c.redirect(probePath(fields.id ?? ''), 303);
  });
}

/** The calendar and the metrics load their libraries when they are first asked for. */
function addFeeds(app: Hono, { store, clock, acknowledge }: WebContext): void {
  app.get('/api/v1/status', (c) => c.json(statusJson(readOverview(store, clock()))));
  app.get('/api/v1/history', (c) => {
    const probes = store.probes.find(c.req.query('id') ?? '');
    const { dates } = readFrame(store, clock());
    if (probes.length === 0) return c.json({ error: 'there is no such probe or API: give its id as ?id=' }, 404);
    return c.json(historyJson(store, probes, dates));
  });
  app.on(['POST', 'DELETE'], '/api/v1/ack', async (c) => {
    const fields = await fieldsOf(c);
    if (!fields)
      return c.json(
        { error: `the body must be a JSON object of strings, with no keys but ${ACK_KEYS.join(', ')}` },
        400,
      );
    const result = acknowledge(fields, c.req.method === 'DELETE');
    if ('error' in result) return c.json({ error: result.error }, result.status);
    const { dates } = readFrame(store, clock());
    return c.json({ probes: result.probes.map((stored) => probeJson(watchedOf(stored, dates.now), dates)) });
  });
  app.get('/metrics', async (c) => {
    const { metricsOf } = await import('./metrics.js');
    const { body, contentType } = await metricsOf(readOverview(store, clock()));
    return c.body(body, 200, { 'Content-Type': contentType });
  });
  app.get('/calendar.ics', async (c) => {
    const { calendarOf } = await import('../report/calendar.js');
    return c.body(calendarOf(store, readOverview(store, clock())), 200, {
      'Content-Type': 'text/calendar; charset=utf-8',
    });
  });
}

export function createApp(context: WebContext): Hono {
  const { store, clock, access, faults, isReady, onError } = context;
  const app = new Hono();
  app.use(async (c, next) => {
    for (const [name, value] of Object.entries(HEADERS)) c.header(name, value);
    await next();
  });
  // These two answer anyone, so they say nothing of what is watched.
  app.get('/healthz', (c) => (faults().length === 0 ? c.text('ok\n') : c.text(`${faults().join('\n')}\n`, 503)));
  app.get('/readyz', (c) => (isReady() ? c.text('ready\n') : c.text('not ready\n', 503)));
  app.use(guard(access, () => store.meta.get('calendarSalt') ?? ''));
  app.use(
    bodyLimit({
      maxSize: MAX_REQUEST,
      onError: (c) => c.json({ error: 'the request is over the limit of 16 KiB' }, 413),
    }),
  );
  addPages(app, context);
  addFeeds(app, context);
  app.notFound((c) =>
    c.req.path.startsWith('/api/')
      ? c.json({ error: 'there is no such route' }, 404)
      : c.html(messagePage(readFrame(store, clock()), 'Not found', 'There is no such page or probe.'), 404),
  );
  app.onError((error, c) => {
    onError(error);
    return c.text('sunsetwatch could not answer. Its log says why.\n', 500);
  });
  return app;
}
