import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The files under a folder whose names match, each once however many links lead to it. Hidden entries are skipped,
 * which leaves out editors' scratch files and the `..data` folders of a Kubernetes ConfigMap. A broken link is
 * listed, so that reading it fails aloud.
 */
export function listFiles(root: string, pattern: RegExp): string[] {
  const seen = new Set<string>();
  const visit = (path: string): string[] => {
    const stats = statSync(path, { throwIfNoEntry: false });
    const real = stats ? realpathSync(path) : path;
    if (seen.has(real) || (!stats?.isDirectory() && path !== root && !pattern.test(path))) return [];
    seen.add(real);
    if (!stats?.isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    return names.sort().flatMap((name) => visit(join(path, name)));
  };
  return visit(root);
}

/** Changes whenever one of the files does, through a swapped link too. */
export function stampOf(files: Iterable<string>): string {
  return Array.from(files, (file) => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return `${file} ${stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''}`;
  }).join('\n');
}
