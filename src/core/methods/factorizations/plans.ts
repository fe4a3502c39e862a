import { abs, conjugate, EPS, hypot, isZero, negate } from '../../numeric/complex.ts';
import { copy, entry, frobeniusNorm, type Matrix, type Range, setEntry, tabulate } from '../../numeric/matrix.ts';
import { scaleToOrdinarySize } from '../../numeric/scaling.ts';
import { rotateColumns, rotateRowsBack } from '../../rotations/apply.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { cosine, identityRotations, type Rotations, setRotation, sine } from '../../rotations/rotations.ts';

/** A rotation in slot 0 of `g`, on rows `row` and `row + 1`. */
export interface Planned {
  row: number;
  g: Rotations;
  /** How many more rotations it takes to clear the row, or column, that this one works towards. */
  toGo: number;
}

/** The rotations that make a {rank}-Hessenberg-like matrix triangular, in the order in which they are taken out. */
export interface Peeling {
  rank: number;
  rotations: Planned[];
}

function heaviestColumn({ data, height, width }: Matrix, firstRow: number, columns: number): number {
  const squares = new Float64Array(columns);
  for (let i = firstRow; i < height; i++) {
    for (let j = 0; j < 2 * columns; j++) squares[j >> 1] += data[2 * i * width + j] ** 2;
  }
  return squares.indexOf(Math.max(...squares));
}

/** The combination of rows `top` to `bottom` that is smallest in columns 0 to k, by a pivoted QR factorization of [B I]. */
function vanishingCombination(z: Matrix, top: number, bottom: number, k: number): Matrix {
  const height = bottom + 1 - top;
  const rows = tabulate(height, k + 1 + height, (i, j) => (j <= k ? entry(z, top + i, j) : 0));
  scaleToOrdinarySize(rows.data);
  for (let i = 0; i < height; i++) setEntry(rows, i, k + 1 + i, [1, 0]);
  const g = identityRotations(1);
  for (let step = 0; step < height - 1; step++) {
    const pivot = heaviestColumn(rows, step, k + 1);
    for (let i = height - 2; i >= step; i--) {
      generateFrom(g, 0, entry(rows, i, pivot), entry(rows, i + 1, pivot));
      rotateRowsBack(rows, g, 0, i);
    }
  }
  return tabulate(1, height, (_, i) => entry(rows, height - 1, k + 1 + i));
}

/** Rotates rows `top` to `bottom` in place, so that the last is as small as it can be in the columns up to `radius`. */
export function clearRow(
  z: Matrix,
  top: number,
  bottom: number,
  radius: number,
): { rotations: Planned[]; leftOver: number } {
  const weights = vanishingCombination(z, top, bottom, radius);
  const rotations: Planned[] = [];
  for (let row = top; row < bottom; row++) {
    const g = identityRotations(1);
    generateFrom(g, 0, entry(weights, 0, row + 1 - top), negate(entry(weights, 0, row - top)));
    rotateColumns(weights, g, 0, row - top);
    rotateRowsBack(z, g, 0, row, 0, radius);
    rotations.push({ row, g, toGo: bottom - 1 - row });
  }
  let leftOver = 0;
  for (let j = 0; j <= radius; j++) leftOver = hypot(leftOver, abs(entry(z, bottom, j)));
  return { rotations, leftOver };
}

/** Z = Q R from the bottom up, at most `rank` rotations to a row. Undefined if more than the tolerance is left over. */
export function peel(matrix: Matrix, rank: number, tolerance: number): Peeling | undefined {
  const z = copy(matrix);
  const rotations: Planned[] = [];
  let leftOver = 0;
  for (let k = z.height - 2; k >= 0; k--) {
    const cleared = clearRow(z, Math.max(0, k + 1 - rank), k + 1, k);
    rotations.push(...cleared.rotations);
    leftOver = hypot(leftOver, cleared.leftOver);
    if (leftOver > tolerance) return undefined;
  }
  return { rank, rotations };
}

/** What may be left over by rounding alone, when Z = A − D comes from a matrix A of this norm. */
export const roundingLevel = (z: Matrix, norm: number): number => 2 * z.height * EPS * Math.max(norm, frobeniusNorm(z));

/** The peeling of least rank from `least` up. Undefined if only rank n − 1, which every matrix has, will do. */
export function leastPeeling(z: Matrix, least: number, tolerance: number): Peeling | undefined {
  let best: Peeling | undefined;
  let [low, high] = [least, z.height - 2];
  // The likely answers come first: the rank expected, then no structure at all.
  for (let trial = 0; low <= high; trial++) {
    const rank = [low, high][trial] ?? (low + high) >> 1;
    const peeling = peel(z, rank, tolerance);
    if (peeling) [best, high] = [peeling, rank - 1];
    else low = rank + 1;
  }
  return best;
}

/** H = Q R in place for a block with `width` subdiagonals: a descending chain for each, the outermost first. */
export function clearBand(
  h: Matrix,
  { first, last }: Range,
  width: number,
  skipZeros: boolean,
  taken: (rotation: Planned, column: number) => void,
): void {
  for (let depth = width; depth >= 1; depth--) {
    for (let column = first; column + depth <= last; column++) {
      if (skipZeros && isZero(entry(h, column + depth, column))) continue;
      const [row, g] = [column + depth - 1, identityRotations(1)];
      eliminateLeftward(h, g, 0, row, column);
      taken({ row, g, toGo: 0 }, column);
    }
  }
}

/** The reflection in the antidiagonal. It keeps the lower structure, and turns R Q into Q R. */
export const flip = (a: Matrix): Matrix =>
  tabulate(a.height, a.height, (i, j) => entry(a, a.height - 1 - j, a.height - 1 - i));

export function flipRotation({ row, g, toGo }: Planned, size: number): Planned {
  const flipped = identityRotations(1);
  setRotation(flipped, 0, conjugate(cosine(g, 0)), sine(g, 0));
  return { row: size - 2 - row, g: flipped, toGo };
}

/** The rotations of H = R Q for a matrix with `width` subdiagonals, from the right end of Q. */
export function planRq(h: Matrix, width: number): Planned[] {
  const plan: Planned[] = [];
  const whole = { first: 0, last: h.height - 1 };
  clearBand(flip(h), whole, width, true, (rotation) => plan.push(flipRotation(rotation, h.height)));
  return plan;
}
