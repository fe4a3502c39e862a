import { abs, hypot } from '../../numeric/complex.ts';
import { entry, type Range, setEntry } from '../../numeric/matrix.ts';
import { rotateRows } from '../../rotations/apply.ts';
import { patternOf, rowsInOrder } from '../../rotations/pattern.ts';
import { SLOT } from '../../rotations/rotations.ts';
import type { Corner, DeflationTest } from '../method.ts';
import { UNDERFLOW } from '../shared/deflation.ts';
import { wordOf, type ZigzagState } from './state.ts';

/** The trailing 2 × 2 block, in O(n): the chain acts on the last two columns of R. */
export function cornerOf(state: ZigzagState, { first, last }: Range): Corner {
  const { chain, columns, matrix } = state;
  for (let i = first; i <= last; i++) for (const j of [0, 1]) setEntry(columns, i, j, entry(matrix, i, last - 1 + j));
  const rows = rowsInOrder(patternOf(0, wordOf(state)), { first, last: last - 1 });
  for (const row of rows.reverse()) rotateRows(columns, chain, row, row);
  return [entry(columns, last - 1, 0), entry(columns, last - 1, 1), entry(columns, last, 0), entry(columns, last, 1)];
}

/** Couplings are judged against the norm until that is this many times their neighbours on the diagonal. */
const GRADING = 1e3;

/**
 * The norm of the block below each row k is |s[k]| · hypot(that of the row above, |t[k]|), where t is a row of R that is
 * carried down a run of r's. An l starts both afresh. Sines alone would miss the splits of a singular matrix.
 */
// biome-ignore format: real and imaginary parts side by side
export function measure(state: ZigzagState, { first, last }: Range, test: DeflationTest): void {
  const { carried: t, chain, joints, matrix, norm, size } = state;
  const { data } = matrix;
  let blockNorm = 0;
  for (let k = first; k < last; k++) {
    const row = 2 * k * size, g = SLOT * k;
    if (k === first || joints[k - 1].letter === 'l') {
      t.set(data.subarray(row + 2 * k, row + 2 * last), 2 * k);
      blockNorm = 0;
    } else {
      const cRe = chain[g - SLOT], cIm = chain[g - SLOT + 1], sRe = chain[g - SLOT + 2], sIm = chain[g - SLOT + 3];
      for (let j = 2 * k; j < 2 * last; j += 2) {
        const xRe = t[j], xIm = t[j + 1], yRe = data[row + j], yIm = data[row + j + 1];
        t[j] = sRe * xRe - sIm * xIm + (cRe * yRe + cIm * yIm);
        t[j + 1] = sRe * xIm + sIm * xRe + (cRe * yIm - cIm * yRe);
      }
    }
    const head = hypot(t[2 * k], t[2 * k + 1]), weight = hypot(blockNorm, head);
    blockNorm = hypot(chain[g + 2], chain[g + 3]) * weight;
    const near = Math.max(GRADING * (head + abs(entry(matrix, k + 1, k + 1))), UNDERFLOW * norm);
    test.couplings[k] = blockNorm;
    test.thresholds[k] = test.tolerance * Math.max(state.graded && !test.stagnant ? Math.min(norm, near) : norm, weight);
  }
}
