import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runDaemon } from '../../daemon/daemon.js';
import { createLogger } from '../../daemon/logger.js';
import { writeDemoFiles } from '../../demo/files.js';
import { startInboxes } from '../../demo/inboxes.js';
import { ANNOUNCES_AFTER, DIES_AFTER, startProvider } from '../../demo/provider.js';
import { inputsOf, untilStopped } from '../inputs.js';
import { paint, print } from '../terminal.js';
import { status } from './status.js';

export async function demo(): Promise<number> {
  const stopped = untilStopped();
  const folder = mkdtempSync(join(tmpdir(), 'sunsetwatch-demo-'));
  const options = {
    config: join(folder, 'sunsetwatch.yaml'),
    probes: join(folder, 'probes'),
    data: join(folder, 'data'),
  };
  let [dashboard, summary]: [string, NodeJS.Timeout | undefined] = ['', undefined];
  const summarise = (): void => {
    print('', paint('$ sunsetwatch status', 'bold'));
    status([], options);
    print('', `Dashboard: ${paint(dashboard, 'announced')}  (Ctrl-C ends the demo)`);
  };
  const show = (title: string, text: string): void => {
    print(
      '',
      paint(`┌─ ${title}`, 'bold'),
      ...text
        .trimEnd()
        .split('\n')
        .map((line) => `│ ${line}`.trimEnd()),
      '└─',
    );
    clearTimeout(summary);
    summary = setTimeout(summarise, 1500);
  };
  try {
    const provider = await startProvider((event) => {
      print('', paint(event, 'gone'));
    });
    writeDemoFiles(options, provider, await startInboxes(show));
    // No variable of the user's reaches the demo, so it can send nothing to a real channel or proxy.
    const given = inputsOf(options, []);
    const inputs = { ...given, paths: { ...given.paths, envFile: join(folder, '.env') }, environment: {} };
    const onListening = (address: string): void => {
      dashboard = `${address}/`;
      print(
        paint('sunsetwatch demo', 'bold'),
        'The real daemon is watching a sample provider, and sending to a Slack and a mail inbox, all on this machine.',
        `One API will announce a shutdown on its page in ${ANNOUNCES_AFTER / 1000} seconds, and another will be switched off in ${DIES_AFTER / 1000}.`,
        `Dashboard: ${paint(dashboard, 'announced')}`,
      );
    };
    await runDaemon({
      inputs,
      clock: Date.now,
      log: createLogger(process.stderr, 'error', Date.now, inputs.secrets.redact),
      stopped,
      onHangUp: () => undefined,
      onListening,
    });
  } finally {
    clearTimeout(summary);
    rmSync(folder, { recursive: true, force: true });
  }
  return 0;
}
