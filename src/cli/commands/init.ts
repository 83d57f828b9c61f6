import { copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolvePaths, type PathOptions } from '../../config/paths.js';
import { shortPath } from '../../config/problems.js';
import { print } from '../terminal.js';

export function init(_: string[], options: PathOptions): number {
  const { config, probes } = resolvePaths(options);
  const shipped = fileURLToPath(new URL('../../..', import.meta.url));
  const copies = (folder: string, ending: string, to: string): [string, string][] =>
    readdirSync(join(shipped, folder)).flatMap((name) =>
      name.endsWith(ending) ? [[join(folder, name), join(to, name)]] : [],
    );
  const files = [
    ['config/sunsetwatch.yaml', config] as const,
    ...copies('config', '.schema.json', dirname(config)),
    ...copies('probes', '.example', probes),
  ];
  for (const [from, to] of files) {
    const isThere = existsSync(to);
    mkdirSync(dirname(to), { recursive: true });
    if (!isThere) copyFileSync(join(shipped, from), to);
    print(`${isThere ? 'Kept ' : 'Wrote'} ${shortPath(to)}`);
  }
  print(
    '',
    `Next: copy an example in ${shortPath(probes)} to a name that ends in .yaml, put your API in it, and try "sunsetwatch check".`,
  );
  return 0;
}
