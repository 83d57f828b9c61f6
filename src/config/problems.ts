import { relative } from 'node:path';

export type Path = readonly PropertyKey[];

export interface Problem {
  file: string;
  line: number | null;
  message: string;
}

const MAX_SHOWN = 100;

export function shortPath(file: string): string {
  const near = relative(process.cwd(), file);
  return near === '' || near.startsWith('..') ? file : near;
}

/** Something that the user can mend. It is shown as it is, with no stack trace. */
export class InputError extends Error {}

export function problemsError(problems: readonly Problem[]): InputError {
  const lines = problems
    .toSorted((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0))
    .map(({ file, line, message }) => `${shortPath(file)}${line === null ? '' : `:${line}`}: ${message}`);
  const distinct = [...new Set(lines)];
  const more = distinct.length > MAX_SHOWN ? [`and ${distinct.length - MAX_SHOWN} more`] : [];
  return new InputError([...distinct.slice(0, MAX_SHOWN), ...more].join('\n'));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
