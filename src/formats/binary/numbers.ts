import type { Report } from '../shared/report.ts';

/** Reads the number that starts at a byte offset. */
export type NumberReader = (view: DataView, offset: number, littleEndian: boolean) => number;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether the bytes begin with these characters, one byte to each. */
export const beginsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((character, k) => bytes[k] === character.charCodeAt(0));

function half(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, (bits & 1023) / 1024];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

/** By NumPy's code for the type: a letter for its kind, and its width in bytes. */
export function numberReader(code: string, report: Report): NumberReader | undefined {
  const rounded = (whole: bigint): number => {
    const value = Number(whole);
    if (BigInt(value) !== whole) report.note('Integers beyond 2⁵³ were rounded to double precision.');
    return value;
  };
  const readers: Record<string, NumberReader> = {
    b1: (view, at) => (view.getUint8(at) === 0 ? 0 : 1),
    i1: (view, at) => view.getInt8(at),
    u1: (view, at) => view.getUint8(at),
    i2: (view, at, little) => view.getInt16(at, little),
    u2: (view, at, little) => view.getUint16(at, little),
    i4: (view, at, little) => view.getInt32(at, little),
    u4: (view, at, little) => view.getUint32(at, little),
    i8: (view, at, little) => rounded(view.getBigInt64(at, little)),
    u8: (view, at, little) => rounded(view.getBigUint64(at, little)),
    f2: (view, at, little) => half(view.getUint16(at, little)),
    f4: (view, at, little) => view.getFloat32(at, little),
    f8: (view, at, little) => view.getFloat64(at, little),
  };
  return readers[code];
}
