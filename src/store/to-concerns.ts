import type { FindingAlert } from '../lifecycle/alert.js';
import { canJoin, isWorthTelling, newConcern, topicOf, type Concern, type Telling } from '../lifecycle/concern.js';
import { kindsOf } from '../lifecycle/gist.js';
import { findingsOf } from '../lifecycle/state.js';
import { DAY } from '../lifecycle/time.js';
import type { Finding, ProbeState } from '../lifecycle/types.js';
import { Concerns } from './concerns.js';
import type { Connection } from './sqlite.js';

// The part of schema 2 that SQL cannot do. In schema 1, each finding had its own record of what had been told.

type Told = Pick<Telling, 'channel' | 'rank' | 'at'>;

interface Row {
  key: number;
  api: string;
  state: string;
  removedAt: number | null;
}

/** The most that a channel has heard of any finding counts for all, so that nothing is told again. */
function mergeTold(concern: Concern, told: readonly Told[]): void {
  for (const { channel, rank, at } of told) {
    const known = concern.told.find((each) => each.channel === channel);
    const latest = Math.max(at, known?.at ?? 0);
    const merged = { channel, rank: Math.max(rank, known?.rank ?? 0), at: latest, joins: 1, updateAt: latest + DAY };
    concern.told = [...concern.told.filter((each) => each !== known), merged];
  }
}

/** The calendar event of schema 1 took its id and sequence from the first entry of its group. */
function keepEvent(sql: Connection, concern: Concern, key: number, subject: string | null): void {
  concern.uid = `${key} ${subject ?? ''}`;
  concern.sequence =
    sql.get<{ n: number }>("SELECT count(*) AS n FROM events WHERE probe = ? AND kind = 'moved'", key)?.n ?? 0;
}

/** An unsent alert gets the id of its finding's concern. */
function labelOutbox(sql: Connection, key: number, finding: Finding, { key: own, id }: Concern): void {
  const topic = `${key} ${finding.kind === 'notice' ? `notice ${finding.subject ?? ''}` : finding.kind}`;
  const concern: FindingAlert['concern'] = { key: own, id, size: 1 };
  sql.run(
    "UPDATE outbox SET payload = json_set(payload, '$.concern', json(?)) WHERE topic = ?",
    JSON.stringify(concern),
    topic,
  );
}

export function findingsToConcerns(sql: Connection): void {
  const concerns = new Concerns(sql);
  const hasOutbox = sql.get('SELECT 1 FROM outbox') !== undefined;
  const rows = sql.all<Row>(
    'SELECT key, api, state, removed_at AS removedAt FROM probes WHERE open ORDER BY removed_at IS NOT NULL, key',
  );
  for (const { key, api, state: text, removedAt } of rows) {
    const state = JSON.parse(text) as ProbeState;
    const findings: (Finding & { told?: Told[] })[] = findingsOf(state);
    for (const finding of findings) {
      const topic = topicOf(finding);
      let concern = concerns.onTopic(api, topic).find((each) => canJoin(finding, each));
      if (!concern) {
        concern = concerns.add(newConcern(concerns.newId(api), api, finding));
        if (finding.kind === 'notice') keepEvent(sql, concern, key, finding.subject);
      }
      const { told = [] } = finding;
      delete finding.told;
      // A removed entry's record speaks only for itself.
      if (removedAt === null || !concerns.hasOthers(concern.key, key)) mergeTold(concern, told);
      if (finding.kind === 'notice') concern.kinds = [...new Set([...concern.kinds, ...kindsOf(finding.evidence)])];
      concern.joins = 1;
      finding.concern = concern.key;
      if (told.length > 0 || isWorthTelling(finding, 0)) finding.joined = 1;
      if (removedAt === null) concerns.join(concern.key, key);
      concerns.save(concern, 0);
      if (hasOutbox) labelOutbox(sql, key, finding, concern);
    }
    sql.run('UPDATE probes SET state = ? WHERE key = ?', JSON.stringify(state), key);
  }
}
