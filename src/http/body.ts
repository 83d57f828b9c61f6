import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Answer } from './types.js';

function formatSize(bytes: number): string {
  const unit = ['MiB', 'KiB'].find((_, index) => bytes % 1024 ** (2 - index) === 0);
  return unit ? `${bytes / (unit === 'MiB' ? 1024 ** 2 : 1024)} ${unit}` : `${bytes} bytes`;
}

export function oversized(maxBody: number): NonNullable<Answer['bodyFault']> {
  return {
    kind: 'oversized',
    reason: `the body is over ${formatSize(maxBody)} and was not read: ask for less, raise maxBody or use HEAD`,
  };
}

async function unpack(bytes: Buffer, coding: string, maxOutputLength: number): Promise<Buffer> {
  if (coding === 'br') return promisify(zlib.brotliDecompress)(bytes, { maxOutputLength });
  if (coding === 'gzip' || coding === 'x-gzip') return promisify(zlib.gunzip)(bytes, { maxOutputLength });
  // RFC 9110 section 8.4.1.2: some servers leave out the zlib wrapper.
  const wrapped = bytes.length > 1 && (bytes.readUInt8() & 0x0f) === 8 && bytes.readUInt16BE() % 31 === 0;
  if (coding === 'deflate') return promisify(wrapped ? zlib.inflate : zlib.inflateRaw)(bytes, { maxOutputLength });
  if (coding === 'zstd' || coding === 'compress') throw new Error('not offered');
  return bytes;
}

function decode(bytes: Buffer, contentType: string): string {
  const mark = bytes.toString('hex', 0, 3);
  if (mark === 'efbbbf') return bytes.toString('utf8', 3);
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  const charset = mark.startsWith('fffe') ? 'utf-16le' : mark.startsWith('feff') ? 'utf-16be' : declared;
  try {
    return /^utf-?8$/i.test(charset) ? bytes.toString() : new TextDecoder(charset).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

/** Unpacks and decodes a body. The cap counts unpacked bytes. */
export async function readBody(
  raw: Buffer,
  headers: Answer['headers'],
  maxBody: number,
): Promise<Pick<Answer, 'body' | 'bodyFault'>> {
  if (raw.length === 0) return { body: '' };
  const codings = headers
    .filter(([name]) => name === 'content-encoding')
    .flatMap(([, value]) => value.toLowerCase().split(/\s*,\s*/));
  let bytes = raw;
  try {
    for (const coding of codings.slice(-3).reverse()) bytes = await unpack(bytes, coding, maxBody);
  } catch (error) {
    if (error instanceof RangeError) return { body: '', bodyFault: oversized(maxBody) };
    return { body: '', bodyFault: { kind: 'broken', reason: 'the body could not be unpacked' } };
  }
  return { body: decode(bytes, headers.find(([name]) => name === 'content-type')?.[1] ?? '') };
}
