import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** An outside program on the PATH. Its tests are skipped without it, except where .ci/run has installed it. */
export function findTool(...names) {
  const found = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
  if (!found && process.env.REQUIRE_TOOLS) throw new Error(`${names[0]} is not installed`);
  return found;
}
