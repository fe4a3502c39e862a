import { abs, add, type Complex, divide, multiply, scale, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { SLOT, sine } from '../../rotations/rotations.ts';
import type { LfrState } from './state.ts';

// Wilkinson's shift is an eigenvalue of the last two rows. One of a longer tail saves about a quarter of the turnovers.

const TAIL_ROWS = 16;
/** Up to this many rows, a sweep costs little more than the better shift. */
const SMALL_BLOCK = 64;
/** Convergence is quadratic, so from a last sine this small the plain shift finishes in one sweep. */
const NEARLY_SPLIT = 1e-8;
const MAX_SECANT_STEPS = 12;
/** Both relative to the shift. */
const FIRST_STEP = 1e-6;
const LAST_STEP = 1e-9;

/**
 * Hyman's method on A = C⁻¹ Q D B. From x = 1 in row `last`, each row of Q D B x = λ C x gives the entry of x one row
 * higher, in O(k). The entry in the row above the tail is returned: it vanishes at the eigenvalues of the tail.
 */
// biome-ignore format: one complex number to a line
function entryAboveTail(state: LfrState, last: number, shift: Complex, sums: Float64Array): Complex {
  const { l, r, q, phases, rank, size } = state;
  const shiftRe = shift[0], shiftIm = shift[1];
  // What the rows below contribute to each triangle of B and C, and in `held` to Q D B x.
  sums.fill(0);
  let heldRe = 0, heldIm = 0;
  let re = 1, im = 0;
  for (let row = last; ; row--) {
    const dRe = phases[2 * row], dIm = phases[2 * row + 1];
    if (row === last) {
      heldRe = dRe; heldIm = dIm;
    } else {
      // From C x in the row below to D B x in this one, and on to B x.
      const cRe = q[SLOT * row], cIm = q[SLOT * row + 1], sRe = q[SLOT * row + 2], sIm = q[SLOT * row + 3];
      const restRe = shiftRe * re - shiftIm * im - (cRe * heldRe + cIm * heldIm);
      const restIm = shiftRe * im + shiftIm * re - (cRe * heldIm - cIm * heldRe);
      const inverse = 1 / (sRe * sRe + sIm * sIm);
      const yRe = (restRe * sRe + restIm * sIm) * inverse, yIm = (restIm * sRe - restRe * sIm) * inverse;
      const nextRe = cRe * yRe - cIm * yIm - (sRe * heldRe + sIm * heldIm);
      heldIm = cRe * yIm + cIm * yRe - (sRe * heldIm - sIm * heldRe);
      heldRe = nextRe;
      re = yRe * dRe + yIm * dIm; im = yIm * dRe - yRe * dIm;
    }
    for (let chain = rank - 1; chain >= 0; chain--) {
      const at = SLOT * (chain * size + row), sumRe = sums[4 * chain], sumIm = sums[4 * chain + 1];
      const cRe = r[at], cIm = r[at + 1], sRe = r[at + 2], sIm = r[at + 3];
      const restRe = re - (cRe * sumRe + cIm * sumIm), restIm = im - (cRe * sumIm - cIm * sumRe);
      const inverse = 1 / (sRe * sRe + sIm * sIm);
      re = (restRe * sRe + restIm * sIm) * inverse; im = (restIm * sRe - restRe * sIm) * inverse;
      sums[4 * chain] = cRe * re - cIm * im - (sRe * sumRe + sIm * sumIm);
      sums[4 * chain + 1] = cRe * im + cIm * re - (sRe * sumIm - sIm * sumRe);
    }
    if (row === last - TAIL_ROWS) return [re, im];
    for (let chain = 0; chain < rank; chain++) {
      const at = SLOT * (chain * size + row), sumRe = sums[4 * chain + 2], sumIm = sums[4 * chain + 3];
      const cRe = l[at], cIm = l[at + 1], sRe = l[at + 2], sIm = l[at + 3];
      sums[4 * chain + 2] = cRe * re + cIm * im + (sRe * sumRe + sIm * sumIm);
      sums[4 * chain + 3] = cRe * im - cIm * re + (sRe * sumIm - sIm * sumRe);
      const nextRe = cRe * sumRe - cIm * sumIm - (sRe * re - sIm * im);
      im = cRe * sumIm + cIm * sumRe - (sRe * im + sIm * re);
      re = nextRe;
    }
  }
}

/** The eigenvalue of the tail that the secant method reaches from `start`, or else `start`. */
export function tailShift(state: LfrState, { first, last }: Range, start: Complex): Complex {
  if (last - first < SMALL_BLOCK || abs(sine(state.q, last - 1)) < NEARLY_SPLIT) return start;
  const sums = new Float64Array(4 * state.rank);
  let step = scale(start, FIRST_STEP);
  let before = entryAboveTail(state, last, subtract(start, step), sums);
  let shift = start;
  for (let count = 0; count < MAX_SECANT_STEPS; count++) {
    const now = entryAboveTail(state, last, shift, sums);
    step = multiply(step, divide(now, subtract(before, now)));
    shift = add(shift, step);
    if (abs(step) < LAST_STEP * abs(shift)) return shift;
    before = now;
  }
  return start;
}
