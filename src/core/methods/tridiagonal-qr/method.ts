import type { Range } from '../../numeric/matrix.ts';
import { rotationLog } from '../../rotations/carry.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { type DeflationTest, listingLine, type Method } from '../method.ts';
import { UNDERFLOW } from '../shared/deflation.ts';
import { inputLine, start } from '../shared/dense/set-up.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';
import { whyNotSymmetric } from '../shared/dense/symmetric.ts';
import { realShifts } from '../shared/shift-policy.ts';
import { factors } from './factors.ts';
import * as moves from './moves.ts';
import { tridiagonalize } from './set-up.ts';
import { createReduction, type TridiagonalState } from './state.ts';
import { chaseBulges } from './sweep.ts';

/** Each entry against the geometric mean of its diagonal neighbours, so that dropping it spares even the smaller. */
function measureOffDiagonal(state: TridiagonalState, { first, last }: Range, test: DeflationTest): void {
  const { diagonal, offDiagonal, norm } = state;
  const floor = norm * (test.stagnant ? test.tolerance : UNDERFLOW);
  for (let k = first; k < last; k++) {
    test.couplings[k] = Math.abs(offDiagonal[k]);
    test.thresholds[k] = Math.max(test.tolerance * Math.sqrt(Math.abs(diagonal[k] * diagonal[k + 1])), floor);
  }
}

const deflationLine = listingLine('drop negligible off-diagonal entries', [moves.deflation]);

export const tridiagonalQr: Method<TridiagonalState> = {
  id: 'tridiagonal-qr',
  title: 'Tridiagonal QR',
  shortTitle: 'Tridiagonal QR',
  summary: 'The classical QR algorithm for real symmetric matrices chases a bulge in O(n) work a sweep.',
  coupling: 'Last off-diagonal entry',
  options: [],
  reference: 'semiseparable-qr',
  listings: {
    setup: {
      title: 'Set-up',
      lines: [
        { ...inputLine, text: 'take the matrix; scale it' },
        listingLine('make it tridiagonal, by a reflector for each column', [moves.reflected]),
        deflationLine,
      ],
    },
    sweep: {
      title: 'One QR sweep',
      lines: [
        listingLine('make a rotation from the shift; apply a similarity', [moves.open]),
        listingLine('for each row:'),
        listingLine('multiply the rotations in: two bulges appear', [moves.bulge], 1),
        listingLine('make a rotation from the bulge; apply a similarity', [moves.similarity], 1),
        listingLine('multiply the last one in', [moves.close]),
        deflationLine,
      ],
    },
  },

  whyUnsuitable: (problem, options) => whyNotSymmetric(problem, options) ?? whyNotDenseMatrix(problem),
  create(...input) {
    const state = createReduction(...input);
    return {
      ...state,
      bulge: 0,
      misfit: identityRotations(1),
      log: rotationLog(state.size),
      waiting: undefined,
    };
  },
  start,
  setUp: tridiagonalize,
  measure: measureOffDiagonal,
  deflate(state, _block, k, recorder) {
    state.offDiagonal[k] = 0;
    recorder.note(moves.deflation, k);
  },
  corner: ({ diagonal, offDiagonal }, { last }) => [
    [diagonal[last - 1], 0],
    [offDiagonal[last - 1], 0],
    [offDiagonal[last - 1], 0],
    [diagonal[last], 0],
  ],
  sweep: chaseBulges,
  eigenvalue: ({ diagonal }, row) => [diagonal[row], 0],
  shifts: realShifts(([, , [below]]) => Math.abs(below)),
  results: { factors },
};
