import type { When } from '../lifecycle/ladder.js';
import { DAY } from '../lifecycle/time.js';
import type { ChangeKind, State } from '../lifecycle/types.js';
import type { FindingView } from '../lifecycle/view.js';
import type { Connection } from './sqlite.js';

export type EventKind =
  ChangeKind | 'state' | 'renamed' | 'edited' | 'removed' | 'restored' | 'sent' | 'downtime' | 'trouble' | 'mended';

export interface EventDetail {
  state?: State;
  finding?: FindingView;
  /** For `moved`, the earlier sunset date. For `downtime` and `mended`, when it began. */
  from?: number | null | undefined;
  status?: number | null;
  requestId?: string | null;
  text?: string;
  sent?: {
    channel: string;
    message: string;
    kind: string;
    step: When | null;
    subject: string | null;
    recipients?: string[] | undefined;
  };
}

export interface HistoryEvent extends EventDetail {
  probe: number | null;
  at: number;
  kind: EventKind;
}

type Row = Pick<HistoryEvent, 'probe' | 'at' | 'kind'> & { detail: string };

const KEEP_BLIND_SPELLS = 35 * DAY;
const KEEP_CHANGES = 2 * 365 * DAY;
const PRUNE_BATCH = 500;

function parse({ detail, ...event }: Row): HistoryEvent {
  return { ...event, ...(JSON.parse(detail) as EventDetail) };
}

/** One row per change, never per look. */
export class History {
  constructor(private readonly sql: Connection) {}

  add(probe: number | null, at: number, kind: EventKind, detail: EventDetail): void {
    this.sql.run(
      'INSERT INTO events (probe, at, kind, detail) VALUES (?, ?, ?, ?)',
      probe,
      at,
      kind,
      JSON.stringify(detail),
    );
  }

  /** The latest events of a probe, oldest first. */
  of(probe: number, limit = -1): HistoryEvent[] {
    return this.sql
      .all<Row>(
        'SELECT probe, at, kind, detail FROM events WHERE probe = ? ORDER BY at DESC, id DESC LIMIT ?',
        probe,
        limit,
      )
      .map(parse)
      .reverse();
  }

  since(from: number, kinds: readonly EventKind[]): HistoryEvent[] {
    const sql =
      'SELECT probe, at, kind, detail FROM events WHERE kind IN (SELECT value FROM json_each(?)) AND at >= ? ORDER BY at, id';
    return this.sql.all<Row>(sql, JSON.stringify(kinds), from).map(parse);
  }

  /** Deletes one small batch of old detail, sparing whatever belongs to an open finding. True if there may be more. */
  prune(now: number): boolean {
    const remove = (condition: string, before: number): number =>
      this.sql.run(
        `DELETE FROM events WHERE id IN (SELECT events.id FROM events LEFT JOIN probes ON probes.key = events.probe WHERE at < ? AND ${condition} LIMIT ${PRUNE_BATCH})`,
        before,
      ).changes;
    const spells = remove(
      `events.kind IN ('blind', 'sighted') AND at < coalesce(state ->> '$.blind.since', at + 1)`,
      now - KEEP_BLIND_SPELLS,
    );
    return Math.max(spells, remove('NOT coalesce(open, 0)', now - KEEP_CHANGES)) === PRUNE_BATCH;
  }
}
