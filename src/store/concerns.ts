import type { FindingAlert } from '../lifecycle/alert.js';
import type { Concern } from '../lifecycle/concern.js';
import type { Connection } from './sqlite.js';

/** News of one entry that waits to be told with the rest of its concern's. */
export interface PendingNews {
  entry: number;
  /** Those who had heard of the finding; null for every channel. */
  channels: string[] | null;
  alert: FindingAlert;
}

interface Row {
  key: number;
  state: string;
}

const SELECT = 'SELECT key, state FROM concerns';

function parse({ key, state }: Row): Concern {
  return { ...(JSON.parse(state) as Concern), key };
}

/** Concerns, which entries they have, and the news that waits for them. */
export class Concerns {
  constructor(private readonly sql: Connection) {}

  /** The next id of an API, for a concern or a lead. */
  newId(api: string): string {
    const sql = 'INSERT INTO serials VALUES (?, 1) ON CONFLICT DO UPDATE SET last = last + 1 RETURNING last';
    return `${api}:${this.sql.get<{ last: number }>(sql, api)?.last ?? 1}`;
  }

  add(concern: Omit<Concern, 'key'>): Concern {
    const sql = 'INSERT INTO concerns (id, api, topic, open, state) VALUES (?, ?, ?, 1, ?)';
    const { lastInsertRowid } = this.sql.run(sql, concern.id, concern.api, concern.topic, JSON.stringify(concern));
    return { ...concern, key: Number(lastInsertRowid) };
  }

  save(concern: Concern, wakeAt: number): void {
    const { key, id, api, topic, closedAt, stirredAt } = concern;
    this.sql.run(
      'UPDATE concerns SET id = ?, api = ?, topic = ?, open = ?, stirred_at = ?, wake_at = ?, state = ? WHERE key = ?',
      id,
      api,
      topic,
      Number(closedAt === null),
      stirredAt,
      wakeAt === Infinity ? null : Math.ceil(wakeAt),
      JSON.stringify(concern),
      key,
    );
  }

  delete(key: number): void {
    this.sql.run('DELETE FROM concerns WHERE key = ?', key);
  }

  get(key: number | undefined): Concern | undefined {
    const row = key === undefined ? undefined : this.sql.get<Row>(`${SELECT} WHERE key = ?`, key);
    return row && parse(row);
  }

  /** The concern with this id, or the one that it has become. */
  find(id: string): Concern | undefined {
    const row = this.sql.get<Row>(`${SELECT} WHERE id = ?`, id);
    let concern = row && parse(row);
    while (typeof concern?.mergedInto === 'number') concern = this.get(concern.mergedInto);
    return concern;
  }

  open(): Concern[] {
    return this.sql.all<Row>(`${SELECT} WHERE open`).map(parse);
  }

  onTopic(api: string, topic: string): Concern[] {
    return this.sql.all<Row>(`${SELECT} WHERE open AND api = ? AND topic = ? ORDER BY key DESC`, api, topic).map(parse);
  }

  /** Those that have something to tell, or have changed, oldest first. */
  awake(now: number): { key: number; api: string; stirredAt: number | null }[] {
    const sql =
      'SELECT key, api, stirred_at AS stirredAt FROM concerns INDEXED BY concerns_by_wake WHERE wake_at <= ? ORDER BY key';
    return this.sql.all(sql, now);
  }

  /** Has every open concern checked against the ladder, as after a change of channels. */
  wakeAll(): void {
    this.sql.run('UPDATE concerns SET wake_at = 0 WHERE open');
  }

  join(concern: number, entry: number): void {
    this.sql.run('INSERT OR IGNORE INTO members VALUES (?, ?)', concern, entry);
  }

  leave(concern: number, entry: number): void {
    this.sql.run('DELETE FROM members WHERE concern = ? AND probe = ?', concern, entry);
  }

  hasOthers(concern: number, entry: number): boolean {
    return this.sql.get('SELECT 1 FROM members WHERE concern = ? AND probe != ?', concern, entry) !== undefined;
  }

  addNews(concern: number, topic: string, news: PendingNews): void {
    this.sql.run('INSERT INTO news (concern, topic, payload) VALUES (?, ?, ?)', concern, topic, JSON.stringify(news));
  }

  /** Drops news that has been overtaken before it was told. */
  dropNews(topic: string): void {
    this.sql.run('DELETE FROM news WHERE topic = ?', topic);
  }

  news(concern: number): PendingNews[] {
    const rows = this.sql.all<{ payload: string }>('SELECT payload FROM news WHERE concern = ? ORDER BY id', concern);
    return rows.map(({ payload }) => JSON.parse(payload) as PendingNews);
  }

  clearNews(concern: number): void {
    this.sql.run('DELETE FROM news WHERE concern = ?', concern);
  }

  renameChannel(from: string, to: string): void {
    const told = (name: string): string => `"channel":${JSON.stringify(name)},"rank"`;
    this.sql.run('UPDATE concerns SET state = replace(state, ?, ?)', told(from), told(to));
  }
}
