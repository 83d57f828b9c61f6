import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { resolvePaths, type PathOptions } from '../../config/paths.js';
import { InputError } from '../../config/problems.js';
import { DATABASE_FILE, LOCK_FILE } from '../../store/open.js';
import { withStore } from '../stored.js';
import { print } from '../terminal.js';

export function backup([name = '']: string[], options: PathOptions & { force?: boolean }): number {
  const file = resolve(name);
  withStore(options, (store) => {
    mkdirSync(dirname(file), { recursive: true });
    const isInData = realpathSync(dirname(file)) === realpathSync(resolvePaths(options).data);
    const ownFiles = [DATABASE_FILE, `${DATABASE_FILE}-wal`, `${DATABASE_FILE}-shm`, LOCK_FILE];
    if (isInData && ownFiles.includes(basename(file)))
      throw new InputError(`${name} is part of the database itself. Choose another file.`);
    if (existsSync(file) && !options.force)
      throw new InputError(`${name} already exists. Choose another file, or overwrite it with --force.`);
    // Written beside its place first, so that a failed backup never replaces a good one.
    const partial = `${file}.${process.pid}.partial`;
    try {
      store.copyTo(partial);
      const descriptor = openSync(partial, 'r+');
      fsyncSync(descriptor);
      closeSync(descriptor);
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  });
  print(`Backed up to ${name}.`);
  return 0;
}
