import { Inflate } from 'fflate';
import { InputError } from '../../core/problems/input-error.ts';
import { viewOf } from './numbers.ts';

const CHUNK = 8192;
/** A stored block is the longest stretch of a real stream that yields nothing until it ends. */
const MAX_IDLE_BYTES = 2 ** 17;
const ADLER_MODULUS = 65521;

function adler32(bytes: Uint8Array): number {
  let [a, b] = [1, 0];
  for (let start = 0; start < bytes.length; start += 2048) {
    for (let at = start, end = Math.min(start + 2048, bytes.length); at < end; at++) {
      a += bytes[at];
      b += a;
    }
    [a, b] = [a % ADLER_MODULUS, b % ADLER_MODULUS];
  }
  return b * 2 ** 16 + a;
}

/** Inflates a zlib stream a little at a time, and stops once it outgrows the room left of the 128 MB. */
export function inflateWithin(packed: Uint8Array, room: number): Uint8Array {
  const damaged = 'The compressed data in this file are damaged.';
  if (packed.length < 7) throw new InputError(damaged);
  const body = packed.subarray(2, -4);
  const pieces: Uint8Array[] = [];
  let [length, idle] = [0, 0];
  const inflate = new Inflate((piece) => {
    length += piece.length;
    idle = piece.length === 0 ? idle + CHUNK : 0;
    if (length > room) throw new InputError('The file is too large once inflated: the limit is 128 MB.');
    if (idle > MAX_IDLE_BYTES) throw new InputError(damaged);
    pieces.push(piece);
  });
  try {
    for (let at = 0; at < body.length; at += CHUNK)
      inflate.push(body.subarray(at, at + CHUNK), at + CHUNK >= body.length);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(damaged);
  }
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  // fflate ignores the checksum, and a damaged stream often inflates to other numbers.
  if (adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4)) throw new InputError(damaged);
  return bytes;
}
