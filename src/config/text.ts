import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { InputError, messageOf } from './problems.js';

export const MIB = 1024 * 1024;

/**
 * Reads bytes that are not all UTF-8 as Windows-1252, keeping what is UTF-8, as in a file that two editors have saved.
 * Western text has no long runs of such bytes, so those mean another code page, which cannot be guessed.
 */
function decodeLegacy(bytes: Buffer): string {
  const decoder = new TextDecoder('windows-1252');
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run, offset: number, whole: string) => {
    const part = Buffer.from(run, 'latin1');
    if (isUtf8(part)) return part.toString();
    // Without `stream`, some Node releases decode Windows-1252 as Latin-1.
    if (!/[\xa1-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]/.test(run)) return decoder.decode(part, { stream: true });
    throw new InputError(
      `line ${whole.slice(0, offset).split('\n').length} is neither UTF-8 nor Windows-1252: save the file as UTF-8`,
    );
  });
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw new InputError('it is saved as UTF-32: save it as UTF-8');
  if (/^(?:fffe|..00..00)/.test(mark)) return new TextDecoder('utf-16le').decode(bytes);
  if (/^(?:feff|00..00..)/.test(mark)) return new TextDecoder('utf-16be').decode(bytes);
  return isUtf8(bytes) ? bytes.toString() : decodeLegacy(bytes);
}

/** Text as people really save it: UTF-8, UTF-16 or Windows-1252, with any line ends, and perhaps still in its Markdown fence. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes)
    .replace(/^\uFEFF+/, '')
    .replace(/\r\n?/g, '\n');
  return text.startsWith('```') ? text.replace(/^```.*$/gm, '') : text;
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
export function readBytes(file: string, limit: number): Buffer {
  try {
    if (statSync(file).size > limit) throw new InputError(`it is over the limit of ${limit / MIB} MiB`);
    return readFileSync(file);
  } catch (error) {
    throw new InputError(causeOf(error));
  }
}

export const readText = (file: string, limit: number): string => decodeText(readBytes(file, limit));
