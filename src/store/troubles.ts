import type { Connection } from './sqlite.js';

/** A fault of sunsetwatch's own, such as a broken channel or a bad edit, that is still open. */
export interface TroubleRecord {
  key: string;
  since: number;
  toldAt: number;
  title: string;
  detail: string;
}

export function channelKey(channel: string): string {
  return `channel ${channel}`;
}

export function recipientKey(channel: string, address: string): string {
  return `recipient ${channel} ${address}`;
}

/** Without those of failing channels, which are shown from the channels' own health. */
export function otherTroubles(troubles: readonly TroubleRecord[]): TroubleRecord[] {
  return troubles.filter(({ key }) => !key.startsWith(channelKey('')));
}

const SELECT = 'SELECT key, since, told_at AS toldAt, title, detail FROM troubles';

export class Troubles {
  constructor(private readonly sql: Connection) {}

  all(): TroubleRecord[] {
    return this.sql.all(`${SELECT} ORDER BY since`);
  }

  get(key: string): TroubleRecord | undefined {
    return this.sql.get(`${SELECT} WHERE key = ?`, key);
  }

  save(record: TroubleRecord): void {
    this.sql.run('REPLACE INTO troubles VALUES (@key, @since, @toldAt, @title, @detail)', record);
  }

  delete(key: string): void {
    this.sql.run('DELETE FROM troubles WHERE key = ?', key);
  }
}
