import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

export interface PathOptions {
  config?: string | undefined;
  probes?: string | undefined;
  data?: string | undefined;
}

export interface Paths {
  config: string;
  probes: string;
  data: string;
  envFile: string;
  /** A path that was asked for must exist; a default need not. */
  required: { config: boolean; probes: boolean };
}

function configIn(folder: string): string {
  const candidates = ['yaml', 'yml', 'YAML', 'YML'].map((ending) => join(folder, `sunsetwatch.${ending}`));
  return candidates.find((file) => existsSync(file)) ?? join(folder, 'sunsetwatch.yaml');
}

export function resolvePaths({ config, probes, data }: PathOptions): Paths {
  const given = resolve(config || 'config');
  const isFolder = !config || statSync(given, { throwIfNoEntry: false })?.isDirectory() === true;
  return {
    config: isFolder ? configIn(given) : given,
    probes: resolve(probes || 'probes'),
    data: resolve(data || 'data'),
    envFile: resolve('.env'),
    required: { config: !isFolder, probes: Boolean(probes) },
  };
}
