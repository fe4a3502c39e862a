import { isReal } from '../../problems/problem.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { hessenbergLine, inputLine, reduceToHessenberg, start } from '../dense/set-up.ts';
import { createDenseState, denseRefusal } from '../dense/state.ts';
import { hessenbergCorner, measureSubdiagonal } from '../hessenberg-qr/deflation.ts';
import { listingLine, type Method } from '../method.ts';
import { complexPair } from './block.ts';
import * as moves from './moves.ts';
import { realEntry, setRealEntry } from './real.ts';
import { pairShift } from './shifts.ts';
import type { DoubleShiftState } from './state.ts';
import { chaseDoubleBulge } from './sweep.ts';

const deflationLine = listingLine('drop negligible subdiagonal entries', [moves.deflation]);

export const doubleShiftQr: Method<DoubleShiftState> = {
  id: 'double-shift-qr',
  title: 'Double-shift QR',
  shortTitle: 'Double shift',
  summary: "Francis's two QR steps at once, which find complex pairs in real arithmetic.",
  coupling: 'Last subdiagonal entry',
  options: ['balance'],
  rival: 'hessenberg-qr',
  listings: {
    setup: { title: 'Set-up', lines: [inputLine, hessenbergLine, deflationLine] },
    sweep: {
      title: 'One double-shift sweep',
      lines: [
        listingLine('two rotations from the shifts; similarity', [moves.open]),
        listingLine('apply them to the rows', [moves.applyLeft]),
        listingLine('for each row:'),
        listingLine('apply to the columns: the bulge grows', [moves.bulge], 1),
        listingLine('clear its first column from the left', [moves.eliminate], 1),
        listingLine('similarity: round to the right', [moves.similarity], 1),
        listingLine('apply the last one to the columns', [moves.close]),
        listingLine('or split a 2 × 2 with real eigenvalues', [moves.openBlock, moves.closeBlock]),
        deflationLine,
      ],
    },
  },

  refusal: (problem) => (isReal(problem) ? denseRefusal(problem) : 'takes only real problems'),
  create: (problem, options, eigenvaluesOnly) => ({
    ...createDenseState(problem, options, eigenvaluesOnly),
    misfit: identityRotations(2),
    safeguards: options.safeguards ?? true,
  }),
  start,
  setUp: reduceToHessenberg,
  measure: measureSubdiagonal,
  deflate(state, _block, k, recorder) {
    setRealEntry(state.matrix, k + 1, k, 0);
    recorder.note(moves.deflation, k);
  },
  corner: hessenbergCorner,
  adaptShift: pairShift,
  sweep: chaseDoubleBulge,
  pair: ({ matrix }, { first }) => complexPair(matrix, first),
  eigenvalue: ({ matrix }, row) => [realEntry(matrix, row, row), 0],
};
