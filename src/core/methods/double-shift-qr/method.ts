import { asComplex, realEntry, setRealEntry } from '../../numeric/real-matrix.ts';
import { whyNotReal } from '../../problems/objections.ts';
import { rotationLog } from '../../rotations/carry.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import { listingLine, type Method } from '../method.ts';
import { measureAgainstNeighbours } from '../shared/deflation.ts';
import { createRealState, realFactorKeeper } from '../shared/dense/real-state.ts';
import { hessenbergLine, inputLine, start } from '../shared/dense/set-up.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';
import { complexPair } from './block.ts';
import * as moves from './moves.ts';
import { reduceToRealHessenberg } from './set-up.ts';
import { pairShifts } from './shifts.ts';
import type { DoubleShiftState } from './state.ts';
import { chaseDoubleBulge } from './sweep.ts';

const deflationLine = listingLine('drop negligible subdiagonal entries', [moves.deflation]);

export const doubleShiftQr: Method<DoubleShiftState> = {
  id: 'double-shift-qr',
  title: 'Double-shift QR',
  shortTitle: 'Double shift',
  summary: 'Francis’s method takes two QR steps at once, and so finds complex pairs in real arithmetic.',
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
        listingLine('apply the rotations to the columns: the bulge grows', [moves.bulge], 1),
        listingLine('clear the bulge’s first column from the left', [moves.eliminate], 1),
        listingLine('a similarity moves the rotation to the right end', [moves.similarity], 1),
        listingLine('apply the last one to the columns', [moves.close]),
        listingLine('make a 2 × 2 block triangular if its eigenvalues are real', [moves.openBlock, moves.closeBlock]),
        deflationLine,
      ],
    },
  },

  whyUnsuitable: (problem) => whyNotDenseMatrix(problem) ?? whyNotReal(problem),
  create(...input) {
    const state = createRealState(...input);
    return { ...state, misfit: identityRotations(2), log: rotationLog(state.size) };
  },
  start,
  setUp: reduceToRealHessenberg,
  measure: ({ real, norm }, block, test) =>
    measureAgainstNeighbours((i, j) => Math.abs(realEntry(real, i, j)), norm, block, test),
  accuracy: { gradesRows: true },
  deflate(state, _block, k, recorder) {
    setRealEntry(state.real, k + 1, k, 0);
    recorder.note(moves.deflation, k);
  },
  corner: ({ real }, { last }) => [
    [realEntry(real, last - 1, last - 1), 0],
    [realEntry(real, last - 1, last), 0],
    [realEntry(real, last, last - 1), 0],
    [realEntry(real, last, last), 0],
  ],
  sweep: chaseDoubleBulge,
  eigenvalue: ({ real }, row) => [realEntry(real, row, row), 0],
  shifts: pairShifts,
  results: {
    pair: ({ real }, { first }) => complexPair(real, first),
    factors: realFactorKeeper(({ real }) => asComplex(real)),
  },
};
