import { Worker } from 'node:worker_threads';
import { MAX_DESCRIPTION, type Request, type Source, type Watch } from '../config/watch.js';
import type { HttpClient } from '../http/client.js';
import { headerOf } from '../http/retry-after.js';
import { Slots } from '../http/slots.js';
import type { Fetched } from '../http/types.js';
import { MINUTE, type Clock } from '../lifecycle/time.js';
import type { ProbeInfo } from '../lifecycle/types.js';
import { EMPTY_READING, oneLine, tidy } from '../signals/notices.js';
import { readSignals, withDeclared } from '../signals/read.js';
import type { Blindness, Reading, Rules } from '../signals/types.js';
import type { Described, Operation } from '../specs/types.js';
import type { Task, TaskResult } from './description-worker.js';

/** A description as it was last read, and the headers that ask whether it has changed since. */
export interface Remembered {
  validators: Record<string, string>;
  described: Described;
}

export interface Look {
  at: number;
  /** For a description, this says only whether it could be read. */
  reading: Reading;
  description?: Remembered;
  /** Whether the host was reached. Null where none was tried. */
  contact: { origin: string; answered: boolean } | null;
  heldUntil?: number | undefined;
}

type Description = Exclude<Source, { kind: 'probe' }>;

/** A look that has begun holds several kilobytes, so the rest wait here, where it costs next to nothing. */
const BEGUN_PER_ORIGIN = 6;
const PARSE_DEADLINE = 2 * MINUTE;
const PARSE_MEMORY_MB = 1536;

function runWorker(task: Task): Promise<TaskResult> {
  const worker = new Worker(new URL('description-worker.js', import.meta.url), {
    workerData: task,
    resourceLimits: { maxOldGenerationSizeMb: PARSE_MEMORY_MB },
  });
  const timer = setTimeout(() => void worker.terminate(), PARSE_DEADLINE);
  return new Promise((resolve) => {
    const fail = (): void => {
      clearTimeout(timer);
      resolve({ error: 'reading it took too much time or memory' });
    };
    worker.once('message', resolve).once('error', fail).once('exit', fail);
  });
}

/** The URLs of requests are already normalised, so this needs no parser. */
export function originOf(url: string): string {
  return url.slice(0, url.indexOf('/', 'https://'.length));
}

function contactOf(url: string, { hops, failure }: Fetched): Look['contact'] {
  const answered = hops.length > 0 && hops[0]?.status !== 407;
  return hops.length > 0 || failure?.kind === 'network' ? { origin: originOf(url), answered } : null;
}

export function operationInfo(parent: ProbeInfo, { name }: Pick<Operation, 'name'>): ProbeInfo {
  return { ...parent, id: `${parent.api}/${name}` };
}

/** Takes one look at a probe or a description. It stores nothing, and what it returns holds no secret. */
export class Looker {
  /** One description is parsed at a time, since each may take hundreds of megabytes. */
  readonly #parser = new Slots(1);
  readonly #lanes = new Map<string, Slots>();

  constructor(
    private readonly http: Pick<HttpClient, 'fetch'>,
    private readonly clock: Clock,
    private readonly redact: (text: string) => string,
  ) {}

  look({ source }: Watch, remembered?: Remembered): Promise<Look> {
    const origin = originOf(source.request?.url ?? '');
    const lane = this.#lanes.get(origin) ?? new Slots(BEGUN_PER_ORIGIN);
    this.#lanes.set(origin, lane);
    return lane.run(() => this.#look(source, remembered));
  }

  async #look(source: Source, remembered: Remembered | undefined): Promise<Look> {
    try {
      if (source.kind !== 'probe') return await this.#describe(source, remembered);
      return this.#read(source.request, await this.http.fetch(source.request), source.rules);
    } catch (error) {
      return this.#blind({ kind: 'other', reason: `sunsetwatch failed to read the answer: ${String(error)}` }, null);
    }
  }

  #read({ url, headers }: Request, fetched: Fetched, rules: Rules): Look {
    const at = this.clock();
    const { method, hops, body, bodyFault, failure, heldUntil } = fetched;
    const reading = readSignals({ request: { method, url, headers }, hops, body, bodyFault, failure }, rules, at);
    return { at, reading: tidy(reading, this.redact), contact: contactOf(url, fetched), heldUntil };
  }

  #blind(blind: Blindness, contact: Look['contact']): Look {
    return {
      at: this.clock(),
      reading: tidy({ ...EMPTY_READING, blind: { ...blind, indirect: true } }, this.redact),
      contact,
    };
  }

  async #download(kind: Description['kind'], request: Request, remembered: Remembered | undefined): Promise<Fetched> {
    if (kind === 'openapi')
      return this.http.fetch({ ...request, headers: { ...request.headers, ...remembered?.validators } });
    const { introspectionBodies } = await import('../specs/introspection.js');
    const [modern, classic] = introspectionBodies();
    const ask = (body: string | undefined): Promise<Fetched> =>
      this.http.fetch({
        ...request,
        method: 'POST',
        body,
        headers: { ...request.headers, 'content-type': 'application/json' },
      });
    const fetched = await ask(modern);
    const isRefused = !fetched.failure && !fetched.bodyFault && !/"__schema"\s*:\s*\{/.test(fetched.body);
    return isRefused ? ask(classic) : fetched;
  }

  async #describe(source: Description, remembered: Remembered | undefined): Promise<Look> {
    if (!source.request) return this.#parse(source, { file: source.file }, {}, null);
    const fetched = await this.#download(source.kind, source.request, remembered);
    const contact = contactOf(source.request.url, fetched);
    const last = fetched.hops.at(-1);
    if (last?.status === 304 && remembered)
      return { at: this.clock(), reading: EMPTY_READING, description: remembered, contact };
    if (!last || last.status >= 300 || fetched.failure || fetched.bodyFault) {
      const { blind } = this.#read(source.request, { ...fetched, body: '' }, {}).reading;
      const tooLarge = fetched.bodyFault?.kind === 'oversized' && 'it is over the limit of 64 MiB';
      const reason =
        tooLarge ||
        (blind?.kind === 'not-found' ? 'HTTP 404: check its url' : (blind?.reason ?? `HTTP ${last?.status ?? ''}`));
      return {
        ...this.#blind({ kind: blind?.kind ?? 'other', reason: `cannot fetch the description: ${reason}` }, contact),
        heldUntil: fetched.heldUntil,
      };
    }
    const [etag, modified] = [headerOf(last, 'etag'), headerOf(last, 'last-modified')];
    const validators = Object.entries({ 'if-none-match': etag, 'if-modified-since': etag ? undefined : modified });
    const usable = validators.flatMap(([name, value]) =>
      value && /^[ -~]+$/.test(value) && this.redact(value) === value ? [[name, value] as const] : [],
    );
    return this.#parse(source, { text: fetched.body }, Object.fromEntries(usable), contact);
  }

  async #parse(
    source: Description,
    from: Task['source'],
    validators: Remembered['validators'],
    contact: Look['contact'],
  ): Promise<Look> {
    const wanted =
      source.kind === 'openapi'
        ? { kind: source.kind, operations: source.operations }
        : { kind: source.kind, queries: source.queries };
    const result = await this.#parser.run(() => runWorker({ ...wanted, source: from, limit: MAX_DESCRIPTION }));
    if ('error' in result)
      return this.#blind({ kind: 'other', reason: `cannot use the description: ${result.error}` }, contact);
    const clean = (text: string): string => oneLine(this.redact(text), 300);
    const operations = result.described.operations.map((each) => ({
      ...each,
      name: clean(each.name),
      identity: clean(each.identity),
      reading: tidy(withDeclared(each.reading, source.declared), this.redact),
    }));
    return {
      at: this.clock(),
      reading: EMPTY_READING,
      description: { validators, described: { ...result.described, operations } },
      contact,
    };
  }
}
