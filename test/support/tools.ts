import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** An outside program. Its tests are skipped without it, except where .ci/run has installed it. */
export function findTool(...names) {
  // Servers are installed in /usr/sbin, which only root has on the PATH.
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
  if (!found && process.env.REQUIRE_TOOLS) throw new Error(`${names[0]} is not installed`);
  if (!found) console.warn(`${names[0]} is not installed, so the tests that need it are skipped.`);
  return found;
}
