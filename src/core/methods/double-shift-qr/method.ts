import { realEntry, setRealEntry } from '../../numeric/matrix.ts';
import { whyNotReal } from '../../problems/objections.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { listingLine, type Method } from '../method.ts';
import { hessenbergCorner, measureSubdiagonal } from '../shared/deflation.ts';
import { hessenbergLine, inputLine, reduceToHessenberg, start } from '../shared/dense/set-up.ts';
import { createDenseState, type HessenbergState, whyNotDenseMatrix } from '../shared/dense/state.ts';
import { complexPair } from './block.ts';
import * as moves from './moves.ts';
import { pairShifts } from './shifts.ts';
import { chaseDoubleBulge } from './sweep.ts';

const deflationLine = listingLine('drop negligible subdiagonal entries', [moves.deflation]);

export const doubleShiftQr: Method<HessenbergState> = {
  id: 'double-shift-qr',
  title: 'Double-shift QR',
  shortTitle: 'Double shift',
  summary: "Francis's two QR steps at once, which find complex pairs in real arithmetic.",
  coupling: 'Last subdiagonal entry',
  options: ['balance'],
  reference: 'hessenberg-qr',
  listings: {
    setup: { title: 'Set-up', lines: [inputLine, hessenbergLine, deflationLine] },
    sweep: {
      title: 'One double-shift sweep',
      lines: [
        listingLine('make two rotations from the shifts; apply a similarity', [moves.open]),
        listingLine('apply them to the rows', [moves.applyLeft]),
        listingLine('for each row:'),
        listingLine('apply to the columns: the bulge grows', [moves.bulge], 1),
        listingLine('clear its first column from the left', [moves.eliminate], 1),
        listingLine('a similarity moves the rotation to the right end', [moves.similarity], 1),
        listingLine('apply the last one to the columns', [moves.close]),
        listingLine('or split a 2 × 2 with real eigenvalues', [moves.openBlock, moves.closeBlock]),
        deflationLine,
      ],
    },
  },

  whyUnsuitable: (problem) => whyNotDenseMatrix(problem) ?? whyNotReal(problem),
  create: (...input) => ({ ...createDenseState(...input), misfit: identityRotations(2) }),
  start,
  setUp: reduceToHessenberg,
  measure: measureSubdiagonal,
  accuracy: { gradesRows: true },
  deflate(state, _block, k, recorder) {
    setRealEntry(state.matrix, k + 1, k, 0);
    recorder.note(moves.deflation, k);
  },
  corner: hessenbergCorner,
  sweep: chaseDoubleBulge,
  eigenvalue: ({ matrix }, row) => [realEntry(matrix, row, row), 0],
  shifts: pairShifts,
  results: { pair: ({ matrix }, { first }) => complexPair(matrix, first) },
};
