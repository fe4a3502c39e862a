import { identityRotations } from '../../rotations/rotations.ts';
import { inputLine, start } from '../dense/set-up.ts';
import { createDenseState, denseRefusal } from '../dense/state.ts';
import { symmetricRefusal } from '../dense/symmetric.ts';
import { listingLine, type Method } from '../method.ts';
import { measureOffDiagonal } from './deflation.ts';
import * as moves from './moves.ts';
import { tridiagonalize } from './set-up.ts';
import type { TridiagonalState } from './state.ts';
import { chaseBulges } from './sweep.ts';

const deflationLine = listingLine('drop negligible off-diagonal entries', [moves.deflation]);

export const tridiagonalQr: Method<TridiagonalState> = {
  id: 'tridiagonal-qr',
  title: 'Tridiagonal QR',
  shortTitle: 'Tridiagonal QR',
  summary: 'The classical bulge chase for real symmetric matrices, in O(n) a sweep.',
  coupling: 'Last off-diagonal entry',
  options: [],
  rival: 'semiseparable-qr',
  listings: {
    setup: {
      title: 'Set-up',
      lines: [
        { ...inputLine, text: 'take the matrix; scale it' },
        listingLine('reflect each column, for tridiagonal form', [moves.reflected]),
        deflationLine,
      ],
    },
    sweep: {
      title: 'One QR sweep',
      lines: [
        listingLine('first rotation from the shift; similarity', [moves.open]),
        listingLine('for each row:'),
        listingLine('multiply in: two bulges appear', [moves.bulge], 1),
        listingLine('next rotation from the bulge; similarity', [moves.similarity], 1),
        listingLine('multiply the last one in', [moves.close]),
        deflationLine,
      ],
    },
  },

  refusal: (problem, options) => symmetricRefusal(problem, options) ?? denseRefusal(problem),
  create: (...input) => ({
    ...createDenseState(...input),
    mayBalance: false,
    diagonal: new Float64Array(0),
    offDiagonal: new Float64Array(0),
    bulge: 0,
    misfit: identityRotations(1),
  }),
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
  adaptShift({ diagonal, offDiagonal }, { last }, { kind, value: [real] }) {
    if (kind !== 'exceptional') return { kind, value: [real, 0] };
    // The real part alone could lie as near to the last entry as the shift that stalled.
    const side = real < diagonal[last] ? -1 : 1;
    return { kind, value: [diagonal[last] + 0.75 * side * Math.abs(offDiagonal[last - 1]), 0] };
  },
  sweep: chaseBulges,
  eigenvalue: ({ diagonal }, row) => [diagonal[row], 0],
};
