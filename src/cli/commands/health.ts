import type { PathOptions } from '../../config/paths.js';
import { messageOf } from '../../config/problems.js';
import { MINUTE } from '../../lifecycle/time.js';
import { withStore } from '../stored.js';
import { print } from '../terminal.js';

/** Asks both health routes, wherever the daemon listens. Without a web server, its mark in the database must be fresh. */
async function faultsOf(options: PathOptions): Promise<string[]> {
  const [address, aliveAt] = withStore(options, ({ meta }) => [meta.get('address'), meta.get('aliveAt')] as const);
  if (!address) return Date.now() - (aliveAt ?? 0) < 2 * MINUTE ? [] : ['the daemon is not running'];
  const ask = async (route: string): Promise<string[]> => {
    const response = await fetch(`${address}${route}`, { signal: AbortSignal.timeout(5000) }).catch(() => null);
    return response?.ok ? [] : [response ? (await response.text()).trim() : `the daemon does not answer at ${address}`];
  };
  return [...new Set((await Promise.all([ask('/healthz'), ask('/readyz')])).flat())];
}

export async function health(_: string[], options: PathOptions): Promise<number> {
  const faults = await faultsOf(options).catch((error: unknown) => [messageOf(error)]);
  print(faults.length === 0 ? 'healthy' : `unhealthy: ${faults.join('; ')}`);
  return faults.length === 0 ? 0 : 1;
}
