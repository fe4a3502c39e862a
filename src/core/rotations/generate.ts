import type { Complex } from '../numeric/complex.ts';
import { type Rotations, SLOT, setIdentity } from './rotations.ts';

/** Stores the G with Gᴴ (a, b) = (r, 0) and returns r ≥ 0. For a = b = 0 it is the identity. */
export function generate(into: Rotations, slot: number, aRe: number, aIm: number, bRe: number, bIm: number): number {
  const squares = aRe * aRe + aIm * aIm + bRe * bRe + bIm * bIm;
  if (squares <= 1e-280 || squares >= 1e280) return generateScaled(into, slot, aRe, aIm, bRe, bIm);
  const length = Math.sqrt(squares);
  const at = SLOT * slot;
  into[at] = aRe / length;
  into[at + 1] = aIm / length;
  into[at + 2] = bRe / length;
  into[at + 3] = bIm / length;
  return length;
}

export const generateFrom = (into: Rotations, slot: number, a: Complex, b: Complex): number =>
  generate(into, slot, a[0], a[1], b[0], b[1]);

function generateScaled(into: Rotations, slot: number, aRe: number, aIm: number, bRe: number, bIm: number): number {
  const largest = Math.max(Math.abs(aRe), Math.abs(aIm), Math.abs(bRe), Math.abs(bIm));
  if (largest === 0) {
    setIdentity(into, slot);
    return 0;
  }
  // Dividing, since 1 / largest can overflow.
  return largest * generate(into, slot, aRe / largest, aIm / largest, bRe / largest, bIm / largest);
}
