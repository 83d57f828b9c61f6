import { countWatches } from '../../config/watch.js';
import { plural } from '../../wording/dates.js';
import { load } from '../../config/load.js';
import type { PathOptions } from '../../config/paths.js';
import { gapsIn, HOW_TO_ADD } from '../../report/overview.js';
import { inputsOf } from '../inputs.js';
import { paint, print } from '../terminal.js';

export function validate(_: string[], options: PathOptions): number {
  const { settings, watches, sources } = load(inputsOf(options, []));
  const parts = [
    plural(new Set(watches.map(({ info }) => info.api)).size, 'API'),
    ...countWatches(watches).map(([noun, count]) => plural(count, noun)),
    plural(settings.channels.length, 'channel'),
  ];
  const notes = [
    ...(watches.length === 0 ? [HOW_TO_ADD] : []),
    ...gapsIn({ channels: settings.channels, hasHeartbeat: settings.heartbeat !== null }),
  ];
  print(
    `${paint('Valid', 'good')}: ${parts.join(', ')}, in ${plural(sources.size, 'file')}.`,
    ...notes.map((note) => `Note: ${note}`),
  );
  return 0;
}
