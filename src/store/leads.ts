import { endOf, type Lead } from '../lifecycle/lead.js';
import type { Connection } from './sqlite.js';

function parse({ state }: { state: string }): Lead {
  return JSON.parse(state) as Lead;
}

/** Every announcement that has been seen, so that none is a lead twice. */
export class Leads {
  constructor(private readonly sql: Connection) {}

  /** False if it has been seen before. */
  see(api: string, fingerprint: string): boolean {
    return this.sql.run('INSERT OR IGNORE INTO leads (api, fingerprint) VALUES (?, ?)', api, fingerprint).changes > 0;
  }

  keep(fingerprint: string, lead: Lead): void {
    const sql = 'UPDATE leads SET id = ?, ends_at = ?, state = ? WHERE api = ? AND fingerprint = ?';
    this.sql.run(sql, lead.id, endOf(lead), JSON.stringify(lead), lead.api, fingerprint);
  }

  save(lead: Lead): void {
    this.sql.run('UPDATE leads SET state = ? WHERE id = ?', JSON.stringify(lead), lead.id);
  }

  /** For one that has become a concern. It still counts as seen. */
  forget(id: string): void {
    this.sql.run('UPDATE leads SET id = NULL, ends_at = NULL, state = NULL WHERE id = ?', id);
  }

  find(id: string): Lead | undefined {
    const row = this.sql.get<{ state: string }>('SELECT state FROM leads WHERE id = ?', id);
    return row && parse(row);
  }

  /** Those that had not ended by a time, newest first. */
  current(now: number): Lead[] {
    return this.sql
      .all<{ state: string }>('SELECT state FROM leads WHERE ends_at > ? ORDER BY rowid DESC', now)
      .map(parse);
  }

  renameApi(from: string, to: string): void {
    this.sql.run("UPDATE OR IGNORE leads SET api = @to, state = json_set(state, '$.api', @to) WHERE api = @from", {
      from,
      to,
    });
  }
}
