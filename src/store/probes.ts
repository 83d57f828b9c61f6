import { newState, nextTurn, stateOf } from '../lifecycle/state.js';
import type { EntryKind, ProbeInfo, ProbeState, Transition } from '../lifecycle/types.js';
import { viewFinding } from '../lifecycle/view.js';
import type { History } from './history.js';
import type { Connection } from './sqlite.js';

/** What identifies a probe, as its file describes it. */
export interface Entry {
  kind: EntryKind;
  info: ProbeInfo;
  identity: string;
  rules: string;
  schedule: string | null;
  /** For an operation: the wildcard that matched it, and the identity of the description that listed it. */
  pattern: string | null;
  listedBy: string | null;
}

export interface Listed {
  key: number;
  id: string;
  api: string;
  kind: EntryKind;
  identity: string;
  rules: string;
  infoJson: string;
  pattern: string | null;
  listedBy: string | null;
  schedule: string | null;
  dueAt: number | null;
  removedAt: number | null;
}

export interface StoredProbe {
  key: number;
  info: ProbeInfo;
  state: ProbeState;
  dueAt: number | null;
  removedAt: number | null;
}

type Row = Omit<StoredProbe, 'info' | 'state'> & { info: string; state: string };

const SELECT = 'SELECT key, info, state, due_at AS dueAt, removed_at AS removedAt FROM probes';
const LIST =
  'SELECT key, id, api, kind, identity, rules, info AS infoJson, pattern, listed_by AS listedBy, schedule, due_at AS dueAt, removed_at AS removedAt FROM probes';
/** A source is an entry of its own only while it is blind or has nothing to stand for it. */
const SHOWN = `removed_at IS NULL AND CASE kind
  WHEN 'description' THEN NOT EXISTS (SELECT 1 FROM probes AS child WHERE child.parent = probes.key AND child.removed_at IS NULL)
  WHEN 'listener' THEN open OR NOT EXISTS (SELECT 1 FROM probes AS other WHERE other.api = probes.api AND other.key != probes.key AND other.removed_at IS NULL)
  ELSE 1 END`;

function parse({ key, info, state, dueAt, removedAt }: Row): StoredProbe {
  return { key, info: JSON.parse(info) as ProbeInfo, state: JSON.parse(state) as ProbeState, dueAt, removedAt };
}

export class Probes {
  readonly #newState = JSON.stringify(newState());

  constructor(
    private readonly sql: Connection,
    private readonly history: History,
  ) {}

  get(key: number): StoredProbe {
    const row = this.sql.get<Row>(`${SELECT} WHERE key = ?`, key);
    if (!row) throw new Error(`probe ${key} is not in the database`);
    return parse(row);
  }

  /** Removed probes included. `parent` is null for those that stand in the probe files. */
  list(parent: number | null): Listed[] {
    return parent === null
      ? this.sql.all(`${LIST} WHERE parent IS NULL`)
      : this.sql.all(`${LIST} WHERE parent = ?`, parent);
  }

  /** The keys of the entries that a source lists. */
  members(parent: number): number[] {
    const sql = 'SELECT key FROM probes WHERE parent = ? AND removed_at IS NULL';
    return this.sql.all<{ key: number }>(sql, parent).map(({ key }) => key);
  }

  inConcern(concern: number): StoredProbe[] {
    return this.sql
      .all<Row>(`${SELECT} JOIN members ON probe = key WHERE concern = ? ORDER BY key`, concern)
      .map(parse);
  }

  /** The entry that is watched under this very id. */
  withId(id: string): StoredProbe | undefined {
    const row = this.sql.get<Row>(`${SELECT} WHERE id = ? AND removed_at IS NULL`, id);
    return row && parse(row);
  }

  /** An entry that has an API's own settings, if it has any entry. */
  ofApi(api: string): StoredProbe | undefined {
    const sql = `${SELECT} WHERE api = ? AND removed_at IS NULL AND kind != 'lead' ORDER BY kind = 'probe' LIMIT 1`;
    const row = this.sql.get<Row>(sql, api);
    return row && parse(row);
  }

  /** Descriptions and listeners, shown or not. */
  sources(): StoredProbe[] {
    return this.sql.all<Row>(`${SELECT} WHERE kind IN ('description', 'listener') AND removed_at IS NULL`).map(parse);
  }

  watched(): StoredProbe[] {
    return this.sql.all<Row>(`${SELECT} WHERE ${SHOWN}`).map(parse);
  }

  /** The probe with this id, or failing that all the probes of the API with this name. Removed ones come last. */
  find(name: string): StoredProbe[] {
    const searches = [
      `id = ? AND ${SHOWN}`,
      `api = ? AND ${SHOWN} ORDER BY id`,
      'id = ? ORDER BY removed_at DESC LIMIT 1',
      'api = ? ORDER BY id',
    ];
    for (const search of searches) {
      const rows = this.sql.all<Row>(`${SELECT} WHERE ${search}`, name);
      if (rows.length > 0) return rows.map(parse);
    }
    return [];
  }

  ids(): string[] {
    return this.sql.all<{ id: string }>(`SELECT id FROM probes WHERE ${SHOWN}`).map(({ id }) => id);
  }

  blind(): StoredProbe[] {
    return this.sql.all<Row>(`${SELECT} WHERE open & 2 AND removed_at IS NULL`).map(parse);
  }

  /** The entries whose state the clock has changed. */
  awake(now: number, limit: number): StoredProbe[] {
    return this.sql.all<Row>(`${SELECT} WHERE wake_at <= ? ORDER BY wake_at LIMIT ?`, now, limit).map(parse);
  }

  add({ kind, info, identity, rules, schedule, pattern, listedBy }: Entry, parent: number | null): number {
    const sql =
      'INSERT INTO probes (id, api, kind, parent, identity, rules, info, state, schedule, pattern, listed_by) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)';
    return Number(
      this.sql.run(
        sql,
        info.id,
        info.api,
        kind,
        parent,
        identity,
        rules,
        JSON.stringify(info),
        this.#newState,
        schedule,
        pattern,
        listedBy,
      ).lastInsertRowid,
    );
  }

  update(key: number, { kind, info, identity, rules, schedule, pattern, listedBy }: Entry, dueAt: number | null): void {
    const sql =
      'UPDATE probes SET id = ?, api = ?, kind = ?, identity = ?, rules = ?, info = ?, schedule = ?, pattern = ?, listed_by = ?, due_at = ?, removed_at = NULL WHERE key = ?';
    this.sql.run(
      sql,
      info.id,
      info.api,
      kind,
      identity,
      rules,
      JSON.stringify(info),
      schedule,
      pattern,
      listedBy,
      dueAt,
      key,
    );
  }

  remove(key: number, now: number): void {
    this.sql.run('UPDATE probes SET removed_at = ?, wake_at = NULL, due_at = NULL WHERE key = ?', now, key);
  }

  /** Writes a probe's next state, and each change to its history. */
  save({ key, info, dueAt, removedAt }: StoredProbe, { state, changes }: Transition, now: number): void {
    const wakeAt = removedAt === null ? nextTurn(state, now) : null;
    const current = stateOf(state, now);
    const seen = state.lastLookAt === now ? { status: state.status, requestId: state.requestId } : {};
    for (const { kind, finding, from } of changes) {
      this.history.add(key, now, kind, {
        state: current,
        finding: viewFinding(finding, state, info, now),
        from,
        ...seen,
      });
    }
    if (current !== state.recorded && changes.every(({ finding }) => finding.kind === 'blind'))
      this.history.add(key, now, 'state', { state: current, ...seen });
    const open = Number(state.notices.length > 0 || state.gone !== null) + 2 * Number(state.blind !== null);
    const sql = 'UPDATE probes SET state = ?, open = ?, wake_at = ?, due_at = ? WHERE key = ?';
    this.sql.run(
      sql,
      JSON.stringify({ ...state, recorded: current }),
      open,
      wakeAt === null ? null : Math.ceil(wakeAt),
      dueAt,
      key,
    );
  }
}
