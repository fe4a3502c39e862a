import {
  abs,
  add,
  type Complex,
  complexAt,
  conjugate,
  EPS,
  hypot,
  multiply,
  phase,
  subtract,
} from '../../numeric/complex.ts';
import { entry, type Range, scaleColumn, scaleRow } from '../../numeric/matrix.ts';
import { rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { cosine, setIdentity, sine } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { reachOf } from '../dense/state.ts';
import type { Corner, DeflationTest } from '../method.ts';
import * as moves from './moves.ts';
import type { HessenbergLikeState } from './state.ts';

/** `carried` is row last − 1 of the triangle with all rotations above it applied. */
function cornerOf({ chain, diagonal, matrix }: HessenbergLikeState, last: number, carried: Float64Array): Corner {
  const [c, s] = [cosine(chain, last - 1), sine(chain, last - 1)];
  const [left, right, bottom] = [complexAt(carried, last - 1), complexAt(carried, last), entry(matrix, last, last)];
  return [
    add(multiply(c, left), complexAt(diagonal, last - 1)),
    subtract(multiply(c, right), multiply(conjugate(s), bottom)),
    multiply(s, left),
    add(add(multiply(s, right), multiply(conjugate(c), bottom)), complexAt(diagonal, last)),
  ];
}

/** carried ← s · carried + conj(c) · (a row of R), from `first` to `last`. */
function carryDown(
  carried: Float64Array,
  row: Float64Array,
  c: Complex,
  s: Complex,
  first: number,
  last: number,
): void {
  const [cRe, cIm, sRe, sIm] = [c[0], c[1], s[0], s[1]];
  for (let j = 2 * first; j <= 2 * last; j += 2) {
    const re = carried[j];
    carried[j] = sRe * re - sIm * carried[j + 1] + (cRe * row[j] + cIm * row[j + 1]);
    carried[j + 1] = sRe * carried[j + 1] + sIm * re + (cRe * row[j + 1] - cIm * row[j]);
  }
}

/**
 * Finds the norm of every off-diagonal block, and the corner, without forming A. Sines alone will not do: when Z is
 * singular a block can vanish while its sine is large.
 */
export function measureBlocks(state: HessenbergLikeState, { first, last }: Range, test: DeflationTest): void {
  const { chain, diagonal, matrix, size } = state;
  const rowOf = (i: number): Float64Array => matrix.data.subarray(2 * i * size, 2 * (i + 1) * size);
  const carried = rowOf(first).slice();
  let blockNorm = 0;
  state.blockScale = 0;
  for (let k = first; k < last; k++) {
    const [c, s, head] = [cosine(chain, k), sine(chain, k), complexAt(carried, k)];
    const weight = hypot(blockNorm, abs(head));
    blockNorm = abs(s) * weight;
    test.couplings[k] = blockNorm;
    test.thresholds[k] = test.tolerance * Math.max(state.norm, weight);
    state.blockScale = Math.max(state.blockScale, blockNorm, abs(add(multiply(c, head), complexAt(diagonal, k))));
    if (k + 1 < last) carryDown(carried, rowOf(k + 1), c, s, k + 1, last);
  }
  state.corner = cornerOf(state, last, carried);
  state.blockScale = Math.max(state.blockScale, abs(state.corner[3]));
}

/** Drops the block below row k, and with it the rotation there, whose phase goes round by a similarity. */
export function split(state: HessenbergLikeState, block: Range, k: number, recorder: Recorder): void {
  const { chain, matrix } = state;
  const reach = reachOf(state, block);
  const turn = phase(cosine(chain, k));
  if (abs(sine(chain, k)) <= EPS) {
    scaleRow(matrix, k + 1, conjugate(turn), k + 1, reach.last);
  } else {
    // The rotation still acts on the columns right of the split, so it is multiplied into them.
    for (let row = block.first; row <= k; row++) rotateRows(matrix, chain, row, row, k + 1, reach.last);
    scaleRow(matrix, k, conjugate(turn), k + 1, reach.last);
    for (let row = k - 1; row >= block.first; row--) rotateRowsBack(matrix, chain, row, row, k + 1, reach.last);
  }
  scaleColumn(matrix, k, turn, reach.first, k);
  setIdentity(chain, k);
  state.inChain[k] = 0;
  state.splitPhase = turn;
  recorder.note(moves.deflation, k);
}
