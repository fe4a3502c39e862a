import { isZero, phase } from '../../numeric/complex.ts';
import { needsKind } from '../../problems/objections.ts';
import { deflationLine, family, sweepLines } from '../amvw/family.ts';
import { unitaryEscapes } from '../amvw/shifts.ts';
import { listingLine, type Method } from '../method.ts';
import { hessenbergLine, start } from '../shared/dense/set-up.ts';
import { whyNotUnitary } from './recognize.ts';
import { createState, eliminated, factored, setUp, type UnitaryState } from './set-up.ts';

export const unitaryQr: Method<UnitaryState> = {
  ...family,
  id: 'unitary-qr',
  title: 'Unitary QR',
  shortTitle: 'Unitary QR',
  summary:
    'It holds a unitary matrix as one chain of rotations, so the eigenvalues stay on the unit circle. A sweep takes one turnover a row.',
  options: [],
  reference: 'hessenberg-qr',
  listings: {
    setup: {
      title: 'Set-up',
      lines: [
        listingLine('take the unitary matrix', [start]),
        hessenbergLine,
        listingLine('clear the subdiagonal by rotations, which form $Q$', [eliminated]),
        listingLine('keep the phases that remain as $D$', [factored]),
        deflationLine,
      ],
    },
    sweep: { title: 'One QR sweep', lines: sweepLines([]) },
  },

  whyUnsuitable: (problem) =>
    problem.kind === 'matrix' ? whyNotUnitary(problem.rows) : needsKind('a unitary matrix', problem),
  create: createState,
  start,
  setUp,
  shifts: {
    ...unitaryEscapes,
    adapt: (_state, _context, shift) =>
      shift.kind === 'fixed' || isZero(shift.value) ? shift : { ...shift, value: phase(shift.value) },
    stagnation: (_state, _block, shift) =>
      isZero(shift) ? 'QR with shift 0 does nothing to a unitary matrix, which is its own unitary factor.' : undefined,
  },
};
