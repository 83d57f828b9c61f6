import type { PathOptions } from '../../config/paths.js';
import { runDaemon } from '../../daemon/daemon.js';
import { createLogger, standardOutput } from '../../daemon/logger.js';
import { runOnce } from '../../daemon/once.js';
import { inputsOf, untilStopped } from '../inputs.js';
import { hasColour, showProgress } from '../terminal.js';

const LONGEST_STOP = 9000;

export async function run(
  urls: string[],
  options: PathOptions & { once?: boolean; logLevel?: string },
): Promise<number> {
  // Set up before anything slow, since by default either signal ends the process at once.
  const stopped = untilStopped();
  // Container runtimes kill a process 10 seconds after asking it to stop, and a mail server may take minutes.
  void stopped.then(() => setTimeout(() => process.exit(), LONGEST_STOP).unref());
  let reload = (): void => undefined;
  process.on('SIGHUP', () => {
    reload();
  });
  const inputs = inputsOf(options, urls);
  const log = createLogger(
    await standardOutput(hasColour()),
    options.logLevel?.toLowerCase() ?? 'info',
    Date.now,
    inputs.secrets.redact,
  );
  const shared = { inputs, clock: Date.now, log, stopped };
  await (options.once
    ? runOnce({ ...shared, showProgress })
    : runDaemon({ ...shared, onHangUp: (handler) => (reload = handler) }));
  return 0;
}
