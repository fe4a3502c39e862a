import { type Complex, multiply, negate, subtract } from '../../numeric/complex.ts';
import { entry, identity, type Matrix, type Range, submatrix, tabulate } from '../../numeric/matrix.ts';
import { rotateColumns, rotateRows, rotateRowsBack } from '../../rotations/apply.ts';
import { eliminateLeftward, eliminateRightward } from '../../rotations/pass-through.ts';
import { identityRotations, invert, type Rotations } from '../../rotations/rotations.ts';
import type { Aim } from '../../trace/inner.ts';
import { type RankState, slotOf, widthAt } from './state.ts';

/** One of the rotations that start a chase. Those of a run clear one column. */
export interface Opener {
  g: Rotations;
  row: number;
  run: number;
  aim?: Aim;
}

/** The leading part of the band matrix T − μE, whose unitary factor is the similarity that the chase is to apply. */
interface Band {
  t: Matrix;
  e: Matrix;
  name: string;
}

function leadingTriangle(state: RankState, { first, last }: Range): Matrix {
  const rows = { first, last: Math.min(last, first + 2 * widthAt(state, first) - 1) };
  return submatrix(state.matrix, rows, rows);
}

/** With A = T Eᴴ, the matrix T − μE is (A − μI) A⁻¹ times a triangle. Nothing is inverted. */
export function rationalBand(state: RankState, block: Range): Band {
  const t = leadingTriangle(state, block);
  const [e, g] = [identity(t.height), identityRotations(1)];
  for (let i = widthAt(state, block.first) - 1; i >= 0; i--) {
    for (let k = 0; k < t.height - 1; k++) {
      rotateRows(t, state.chains, slotOf(state, i, block.first + k), k, k);
      eliminateRightward(t, g, 0, k);
      invert(g, 0);
      rotateColumns(e, g, 0, k);
    }
  }
  return { t, e, name: '($A$ − $μI$)$A⁻¹$' };
}

/** R − μQᴴ, which must be read before the chains go round. */
export function wedgeBand(state: RankState, block: Range): Band {
  const t = leadingTriangle(state, block);
  const e = identity(t.height);
  for (let i = 0; i < widthAt(state, block.first); i++) {
    for (let k = t.height - 2; k >= 0; k--) rotateRowsBack(e, state.chains, slotOf(state, i, block.first + k), k);
  }
  return { t, e, name: '$Qᴴ$($A$ − $μI$)' };
}

/** The most entries of a vector that the picture of a step can show. */
const MAX_AIM = 3;

/** A band with p subdiagonals is fixed by p columns of the similarity, not by one, so a step opens with p² rotations. */
export function openersOf({ t, e, name }: Band, first: number, width: number, shift: Complex): Opener[] {
  const size = t.height;
  const h = tabulate(size, size, (i, j) => subtract(entry(t, i, j), multiply(shift, entry(e, i, j))));
  const length = Math.min(width + 1, size);
  const columnOf = (a: Matrix): Complex[] => Array.from({ length }, (_, i) => entry(a, i, 0));
  const aim: Aim = {
    kind: 'aim',
    of: name,
    shift,
    column: columnOf(h),
    slope: columnOf(e).map(negate),
    isPartial: length > 2,
  };
  const openers: Opener[] = [];
  for (let run = 0; run < Math.min(width, size - 1); run++) {
    for (let k = Math.min(run + width, size - 1) - 1; k >= run; k--) {
      const g = identityRotations(1);
      eliminateLeftward(h, g, 0, k, run);
      openers.push({ g, row: first + k, run, aim: run === 0 && length <= MAX_AIM ? aim : undefined });
    }
  }
  return openers;
}
