import { Gunzip, Inflate } from 'fflate';
import { InputError } from '../../core/problems/input-error.ts';
import { adler32, crc32 } from './checksums.ts';
import { viewOf } from './numbers.ts';

const CHUNK = 8192;
/** A stored block is the longest stretch of a real stream that yields nothing until it ends. */
const MAX_IDLE_BYTES = 2 ** 17;
const MAX_GZIP_MEMBERS = 10_000;

export const DAMAGED = 'The compressed data in this file are damaged.';
export const TOO_LARGE_INFLATED = 'The file is too large once inflated: the limit is 128 MB.';

/** Inflates a little at a time, and stops once the result outgrows the room left of the 128 MB. */
export function inflateStream(packed: Uint8Array, room: number, stream: Inflate | Gunzip = new Inflate()): Uint8Array {
  const pieces: Uint8Array[] = [];
  let [length, idle] = [0, 0];
  stream.ondata = (piece) => {
    length += piece.length;
    if (length > room) throw new InputError(TOO_LARGE_INFLATED);
    if (piece.length > 0) idle = 0;
    pieces.push(piece);
  };
  try {
    for (let at = 0; at < packed.length; at += CHUNK) {
      idle += CHUNK;
      if (idle > MAX_IDLE_BYTES) throw new InputError(DAMAGED);
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes;
}

/** A zlib stream. */
export function inflateWithin(packed: Uint8Array, room: number): Uint8Array {
  if (packed.length < 7) throw new InputError(DAMAGED);
  const bytes = inflateStream(packed.subarray(2, -4), room);
  // fflate ignores checksums, and a damaged stream often inflates to other numbers.
  if (adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4)) throw new InputError(DAMAGED);
  return bytes;
}

/** A gzip file is a series of members, each of which ends with its checksum and its length. */
export function gunzipWithin(packed: Uint8Array, room: number): Uint8Array {
  if (packed.length < 18) throw new InputError(DAMAGED);
  const ends: number[] = [];
  const stream = new Gunzip();
  stream.onmember = (offset) => {
    if (ends.push(offset) > MAX_GZIP_MEMBERS)
      throw new InputError('This gzip file has too many parts. Unpack it first.');
  };
  const bytes = inflateStream(packed, room, stream);
  let start = 0;
  for (const end of [...ends, packed.length]) {
    if (end < 8 || end > packed.length) throw new InputError(DAMAGED);
    const [checksum, length] = [8, 4].map((back) => viewOf(packed).getUint32(end - back, true));
    if (crc32(bytes.subarray(start, start + length)) !== checksum) throw new InputError(DAMAGED);
    start += length;
  }
  if (start !== bytes.length) throw new InputError(DAMAGED);
  return bytes;
}
