import type { Complex } from '../../numeric/complex.ts';
import { generate } from '../../rotations/generate.ts';
import { identityRotations, type Rotations, SLOT } from '../../rotations/rotations.ts';

/** A few complex numbers, real and imaginary parts alternating. It is zero beyond its end, and grows as needed. */
export type ShortRow = number[];

/** A rotation on two neighbouring columns. It is never changed, so lists may share it. */
export interface ColumnRotation {
  readonly column: number;
  readonly cRe: number;
  readonly cIm: number;
  readonly sRe: number;
  readonly sIm: number;
}

export const at = (x: ShortRow, i: number): Complex => [x[2 * i] ?? 0, x[2 * i + 1] ?? 0];

export const identityAt = (column: number): ColumnRotation => ({ column, cRe: 1, cIm: 0, sRe: 0, sIm: 0 });

export function load(from: Rotations, slot: number, column: number): ColumnRotation {
  const i = SLOT * slot;
  return { column, cRe: from[i], cIm: from[i + 1], sRe: from[i + 2], sIm: from[i + 3] };
}

export function store(into: Rotations, slot: number, { cRe, cIm, sRe, sIm }: ColumnRotation): void {
  const i = SLOT * slot;
  into[i] = cRe;
  into[i + 1] = cIm;
  into[i + 2] = sRe;
  into[i + 3] = sIm;
}

const scratch = identityRotations(1);

/** The G with Gᴴ (a, b) = (r, 0), for entry i of two rows. */
export function clearing(upper: ShortRow, lower: ShortRow, i: number, column: number): ColumnRotation {
  generate(scratch, 0, upper[2 * i], upper[2 * i + 1], lower[2 * i], lower[2 * i + 1]);
  return load(scratch, 0, column);
}

function growTo(x: ShortRow, length: number): void {
  while (x.length < length) x.push(0);
}

/** x ← x G on entries i and i + 1, or with `sign` −1, x ← x Gᴴ. */
export function rotate(x: ShortRow, i: number, g: ColumnRotation, sign: 1 | -1 = 1): void {
  growTo(x, 2 * i + 4);
  const [cRe, cIm, sRe, sIm] = [g.cRe, sign * g.cIm, sign * g.sRe, sign * g.sIm];
  const [aRe, aIm, bRe, bIm] = [x[2 * i], x[2 * i + 1], x[2 * i + 2], x[2 * i + 3]];
  x[2 * i] = aRe * cRe - aIm * cIm + (bRe * sRe - bIm * sIm);
  x[2 * i + 1] = aRe * cIm + aIm * cRe + (bRe * sIm + bIm * sRe);
  x[2 * i + 2] = bRe * cRe + bIm * cIm - (aRe * sRe + aIm * sIm);
  x[2 * i + 3] = bIm * cRe - bRe * cIm - (aIm * sRe - aRe * sIm);
}

/** x ← x times the list, where entry 0 of x is in `firstColumn`. */
export function applyList(x: ShortRow, list: ColumnRotation[], firstColumn: number): void {
  for (const g of list) rotate(x, g.column - firstColumn, g);
}

/** Rotates the last entry of x into the one before it, drops it, and returns the rotation that would bring it back. */
export function compress(x: ShortRow, firstColumn: number): ColumnRotation {
  const i = x.length - 4;
  x[i] = generate(scratch, 0, x[i], x[i + 1], -x[i + 2], x[i + 3]);
  x[i + 1] = 0;
  x.length = i + 2;
  return load(scratch, 0, firstColumn + i / 2);
}

/** Applies Gᴴ to two rows. */
export function mix(upper: ShortRow, lower: ShortRow, { cRe, cIm, sRe, sIm }: ColumnRotation): void {
  growTo(upper, lower.length);
  growTo(lower, upper.length);
  for (let i = 0; i < upper.length; i += 2) {
    const [aRe, aIm, bRe, bIm] = [upper[i], upper[i + 1], lower[i], lower[i + 1]];
    upper[i] = cRe * aRe + cIm * aIm + (sRe * bRe + sIm * bIm);
    upper[i + 1] = cRe * aIm - cIm * aRe + (sRe * bIm - sIm * bRe);
    lower[i] = cRe * bRe - cIm * bIm - (sRe * aRe - sIm * aIm);
    lower[i + 1] = cRe * bIm + cIm * bRe - (sRe * aIm + sIm * aRe);
  }
}

/** x ← x + factor · y, with y starting at entry `offset` of x. */
export function addMultiple(x: ShortRow, [re, im]: Complex, y: ShortRow, offset = 0): void {
  growTo(x, 2 * offset + y.length);
  for (let i = 0, to = 2 * offset; i < y.length; i += 2, to += 2) {
    x[to] += re * y[i] - im * y[i + 1];
    x[to + 1] += re * y[i + 1] + im * y[i];
  }
}
