import { ackLine } from '../../wording/phrases.js';
import type { PathOptions } from '../../config/paths.js';
import { InputError } from '../../config/problems.js';
import { applyAck, type AckFields } from '../../ledger/acknowledge.js';
import { WEEK } from '../../lifecycle/time.js';
import { readFrame, watchedOf } from '../../report/overview.js';

import { withStore } from '../stored.js';
import { print } from '../terminal.js';

function apply(id: string, options: PathOptions & AckFields, undo: boolean): number {
  withStore(options, (store) => {
    const now = Date.now();
    const result = applyAck(store, { ...options, id }, undo, now);
    if ('error' in result) throw new InputError(result.error);
    const { dates } = readFrame(store, now);
    const lines = result.probes.map((stored) => {
      const { findings, blind } = watchedOf(stored, now);
      const shown = (findings[0] ?? blind)?.ack;
      const early =
        shown && shown.until + WEEK === findings[0]?.sunsetAt ? ' (reminders resume 7 days before the sunset)' : '';
      return `${stored.info.id}: ${undo ? 'Reminders resume.' : shown ? `${ackLine(shown, dates)}${early}` : 'The vanished notice is closed.'}`;
    });
    print(lines.join('\n') || `${id} was not acknowledged.`);
  });
  return 0;
}

export function ack([id = '']: string[], options: PathOptions & AckFields): number {
  return apply(id, options, false);
}

export function unack([id = '']: string[], options: PathOptions): number {
  return apply(id, options, true);
}
