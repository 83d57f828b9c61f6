// Installs and builds whatever is missing or stale, so that each npm script works alone in a fresh clone.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function npm(...args) {
  const { status } = spawnSync('npm', args, { stdio: ['ignore', 2, 2], shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.error('Installing dependencies. SQLite may be compiled, which takes a minute or two.');
  npm('ci', '--include=dev');
}
const builtAt = changedAt('dist/cli/main.js');
if (readdirSync('src', { recursive: true }).some((file) => changedAt(join('src', file)) > builtAt)) npm('run', 'build');
