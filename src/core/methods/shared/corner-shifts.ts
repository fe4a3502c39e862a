import { abs, add, type Complex, divide, isZero, polar, squareRoot } from '../../numeric/complex.ts';
import type { Corner } from '../method.ts';

/** The eigenvalue of the corner that is nearer to its last entry. */
// biome-ignore format: one complex number to a line; a multishift sweep needs dozens of these, so it is written in reals
export function wilkinsonShift(corner: Corner): Complex {
  const a = corner[0], b = corner[1], c = corner[2], d = corner[3];
  const largest = Math.max(abs(a), abs(b), abs(c), abs(d));
  if (largest === 0) return [0, 0];
  const halfRe = (a[0] / largest - d[0] / largest) / 2, halfIm = (a[1] / largest - d[1] / largest) / 2;
  const bRe = b[0] / largest, bIm = b[1] / largest;
  const cRe = c[0] / largest, cIm = c[1] / largest;
  const crossRe = bRe * cRe - bIm * cIm, crossIm = bRe * cIm + bIm * cRe;
  const root = squareRoot([halfRe * halfRe - halfIm * halfIm + crossRe, 2 * halfRe * halfIm + crossIm]);
  // The sign that avoids cancellation.
  const sign = halfRe * root[0] + halfIm * root[1] < 0 ? -1 : 1;
  const divisor: Complex = [halfRe + sign * root[0], halfIm + sign * root[1]];
  if (isZero(divisor)) return d;
  const offset = divide([crossRe, crossIm], divisor);
  return [d[0] - offset[0] * largest, d[1] - offset[1] * largest];
}

/** Successive multiples of it never repeat a direction, and need no random state. */
export const GOLDEN_ANGLE = 2.399963229728653;

/** A shift off to one side, which breaks a symmetry that holds the iteration still. */
export const exceptionalShift = (corner: Corner, coupling: number, sweep: number): Complex =>
  add(corner[3], polar(coupling, GOLDEN_ANGLE * sweep));
