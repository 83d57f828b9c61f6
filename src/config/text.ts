import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { InputError, messageOf } from './problems.js';

export const MIB = 1024 * 1024;

function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 4);
  if (/^(?:fffe|0000feff)/.test(mark) && mark.includes('0000'))
    throw new InputError('it is saved as UTF-32: save it as UTF-8');
  if (/^(?:fffe|..00..00)/.test(mark)) return 'utf-16le';
  if (/^(?:feff|00..00..)/.test(mark)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Text as editors really save it: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  // Without `stream`, some Node releases decode Windows-1252 as Latin-1.
  const text = new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'there is no permission to read it',
  EISDIR: 'it is a folder, not a file',
};

export function causeOf(error: unknown): string {
  return (error instanceof Error && 'code' in error ? CAUSES[String(error.code)] : undefined) ?? messageOf(error);
}

/** Throws an InputError that gives the cause, and leaves naming the file to the caller. */
export function readText(file: string, limit: number): string {
  try {
    if (statSync(file).size > limit) throw new InputError(`it is over the limit of ${limit / MIB} MiB`);
    return decodeText(readFileSync(file));
  } catch (error) {
    throw new InputError(causeOf(error));
  }
}
