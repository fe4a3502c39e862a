import { add, type Complex, complexAt, conjugate, divide, multiply, negate, subtract } from '../../numeric/complex.ts';
import { entry, frobeniusNorm, type Range, tabulate } from '../../numeric/matrix.ts';
import { rotateRows } from '../../rotations/apply.ts';
import { cosine, type Rotations, SLOT as SHARED_SLOT, sine } from '../../rotations/rotations.ts';
import type { Corner } from '../method.ts';
import { type LfrState, sideBase } from './state.ts';

/** V8 folds a constant of this module into the code, but loads an imported one at each use. */
const SLOT = SHARED_SLOT;

// A = C⁻¹ (Q D) B, where C and B are the triangles in the last n rows of Lᴴ and R. Each is a product of k triangles, one
// for each chain, so a few entries near the diagonal cost O(k). Vectors here begin at row `top`.

// biome-ignore format: one complex number to a line; this runs for every shift, so it is written out in reals
function multiplyByB(state: LfrState, top: number, x: Complex[]): void {
  const { r } = state;
  for (let chain = 0; chain < state.rank; chain++) {
    let carriedRe = 0, carriedIm = 0;
    for (let t = x.length - 1; t >= 0; t--) {
      const at = SLOT * (sideBase(state, chain) + top + t);
      const cRe = r[at], cIm = r[at + 1], sRe = r[at + 2], sIm = r[at + 3];
      const oldRe = x[t][0], oldIm = x[t][1];
      x[t][0] = sRe * oldRe - sIm * oldIm + (cRe * carriedRe + cIm * carriedIm);
      x[t][1] = sRe * oldIm + sIm * oldRe + (cRe * carriedIm - cIm * carriedRe);
      const nextRe = cRe * oldRe - cIm * oldIm - (sRe * carriedRe + sIm * carriedIm);
      carriedIm = cRe * oldIm + cIm * oldRe - (sRe * carriedIm - sIm * carriedRe);
      carriedRe = nextRe;
    }
  }
}

/** For a vector of two rows. */
function solveWithC(state: LfrState, top: number, x: Complex[]): void {
  const { l } = state;
  for (let chain = state.rank - 1; chain >= 0; chain--) {
    const slot = sideBase(state, chain) + top;
    x[1] = divide(negate(x[1]), sine(l, slot + 1));
    const carried = multiply(conjugate(cosine(l, slot + 1)), x[1]);
    x[0] = divide(subtract(multiply(cosine(l, slot), carried), x[0]), sine(l, slot));
  }
}

/** Rows `row` and `row + 1` of a column of A, which must be the block's first column or one of its last two. */
export function columnPart(state: LfrState, block: Range, row: number, column: number): Complex[] {
  const top = Math.max(block.first, row - 1);
  const x: Complex[] = [];
  for (let i = top; i <= row + 1; i++) x.push([Number(i === column), 0]);
  multiplyByB(state, top, x);
  for (let t = 0; t < x.length; t++) x[t] = multiply(complexAt(state.phases, top + t), x[t]);
  for (let t = x.length - 2; t >= 0; t--) {
    const c = cosine(state.q, top + t);
    const s = sine(state.q, top + t);
    const upper = x[t];
    x[t] = subtract(multiply(c, upper), multiply(conjugate(s), x[t + 1]));
    x[t + 1] = add(multiply(s, upper), multiply(conjugate(c), x[t + 1]));
  }
  const part = x.slice(-2);
  solveWithC(state, row, part);
  return part;
}

export function corner(state: LfrState, block: Range): Corner {
  const left = columnPart(state, block, block.last - 1, block.last - 1);
  const right = columnPart(state, block, block.last - 1, block.last);
  return [left[0], right[0], left[1], right[1]];
}

/** A diagonal entry of C⁻¹ D B. Read from the sines, it is far more accurate than that of the product multiplied out. */
export function eigenvalue(state: LfrState, row: number): Complex {
  let value = complexAt(state.phases, row);
  for (let chain = 0; chain < state.rank; chain++) {
    const slot = sideBase(state, chain) + row;
    value = divide(multiply(value, sine(state.r, slot)), negate(sine(state.l, slot)));
  }
  return value;
}

/**
 * ‖F T + I‖, where F is the foot of the first k columns of L. It vanishes as long as the last k rows of Â do, and it is
 * about the relative error of reading A from the rotations.
 */
export function drift(state: LfrState): number {
  const { l, rank, size, t } = state;
  if (t.height === 0) return 0;
  const x = tabulate(size + rank, rank, (i, j) => (i < rank ? entry(t, i, j) : 0));
  for (let chain = rank - 1; chain >= 0; chain--) {
    for (let slot = 0; slot < size; slot++) rotateRows(x, l, sideBase(state, chain) + slot, chain + slot);
  }
  return frobeniusNorm(tabulate(rank, rank, (i, j) => add(entry(x, size + i, j), [Number(i === j), 0])));
}

/** The squared product of the sines that the k chains of L or R have in one slot. */
function squaredSines(chains: Rotations, size: number, slot: number): number {
  let square = 1;
  for (let at = SLOT * slot + 2; at < chains.length; at += SLOT * size) {
    square *= chains[at] * chains[at] + chains[at + 1] * chains[at + 1];
  }
  return square;
}

/** Whether a diagonal entry of C⁻¹ B is negligible. Those of C are at most 1, so that of B has to be. */
export function isSingular({ l, r, size }: LfrState, { first, last }: Range, tolerance: number): boolean {
  const limit = tolerance * tolerance;
  for (let row = first; row <= last; row++) {
    const square = squaredSines(r, size, row);
    if (square <= limit && square <= limit * squaredSines(l, size, row)) return true;
  }
  return false;
}
