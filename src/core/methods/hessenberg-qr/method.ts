import { setEntry } from '../../numeric/matrix.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { listingLine, type Method } from '../method.ts';
import { hessenbergCorner, measureSubdiagonal } from '../shared/deflation.ts';
import { denseFactors } from '../shared/dense/factors.ts';
import { hessenbergLine, inputLine, reduceToHessenberg, start } from '../shared/dense/set-up.ts';
import { createDenseState, diagonalEntry, type HessenbergState, whyNotDenseMatrix } from '../shared/dense/state.ts';
import * as moves from './moves.ts';
import { chaseBulge } from './sweep.ts';

const deflationLine = listingLine('drop negligible subdiagonal entries', [moves.deflation]);

export const hessenbergQr: Method<HessenbergState> = {
  id: 'hessenberg-qr',
  title: 'Hessenberg QR',
  shortTitle: 'Hessenberg QR',
  summary: 'The classical QR algorithm chases a bulge down a Hessenberg matrix, with one shift a sweep.',
  coupling: 'Last subdiagonal entry',
  options: ['balance'],
  reference: 'qh',
  listings: {
    setup: { title: 'Set-up', lines: [inputLine, hessenbergLine, deflationLine] },
    sweep: {
      title: 'One QR sweep',
      lines: [
        listingLine('make a rotation from the shift; apply a similarity', [moves.open]),
        listingLine('apply the left rotation to the rows', [moves.applyLeft]),
        listingLine('for each row:'),
        listingLine('apply the right rotation to the columns: a bulge appears', [moves.bulge], 1),
        listingLine('clear it by a rotation on the left', [moves.eliminate], 1),
        listingLine('a similarity moves the rotation to the right end', [moves.similarity], 1),
        listingLine('apply the last one to the columns', [moves.close]),
        deflationLine,
      ],
    },
  },

  whyUnsuitable: whyNotDenseMatrix,
  create: (...input) => ({ ...createDenseState(...input), misfit: identityRotations(1) }),
  start,
  setUp: reduceToHessenberg,
  measure: measureSubdiagonal,
  deflate(state, _block, k, recorder) {
    setEntry(state.matrix, k + 1, k, [0, 0]);
    recorder.note(moves.deflation, k);
  },
  corner: hessenbergCorner,
  sweep: chaseBulge,
  eigenvalue: diagonalEntry,
  accuracy: { gradesRows: true },
  results: { factors: denseFactors() },
};
