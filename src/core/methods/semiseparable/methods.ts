import { type Complex, distance } from '../../numeric/complex.ts';
import { largestMagnitude } from '../../numeric/scaling.ts';
import type { Method, ShiftContext } from '../method.ts';
import { isStuck, realShifts, TOO_NEAR_POLE } from '../shared/shift-policy.ts';
import { measureBlocks, split } from './deflation.ts';
import { inverseIteration } from './eigenvectors.ts';
import * as listings from './listings.ts';
import { qhOffer, qrOffer } from './offers.ts';
import { leadingBlock, reduceToSemiseparable } from './set-up.ts';
import { start } from './set-up-moves.ts';
import { createState, type SemiseparableState } from './state.ts';
import { qhSweep, qrSweep } from './sweeps.ts';

function qrFallback(
  { v, norm }: SemiseparableState,
  { block, idleSweeps }: ShiftContext,
  [shift]: Complex,
): string | undefined {
  if (isStuck(idleSweeps)) return `${idleSweeps} sweeps have brought no split, so this is a QR sweep.`;
  // No column is longer than the norm, so most shifts need no search for the longest.
  if (Math.abs(shift) > 2 * TOO_NEAR_POLE * norm) return undefined;
  return Math.abs(shift) <= TOO_NEAR_POLE * largestMagnitude(v.subarray(block.first, block.last + 1))
    ? 'The shift is so small that a QH sweep would hardly move the matrix, so this is a QR sweep.'
    : undefined;
}

export const semiseparableQr: Method<SemiseparableState> = {
  ...qrOffer,
  coupling: 'Norm of the last row, off the diagonal',
  reference: 'semiseparable-qh',
  listings: { setup: listings.setup, sweep: listings.qr },

  create: createState,
  start,
  setUp: reduceToSemiseparable,
  measure: measureBlocks,
  deflate: split,
  corner: ({ c, s, v }, { last }) => [
    [c[last - 1] * v[last - 1], 0],
    [s[last - 1] * v[last - 1], 0],
    [s[last - 1] * v[last - 1], 0],
    [v[last], 0],
  ],
  sweep: (state, block, shift, recorder) => qrSweep(state, block, shift.value[0], recorder),
  eigenvalue: ({ v }, row) => [v[row], 0],
  shifts: realShifts((corner, usual) => distance(usual, corner[3])),
  results: { eigenvectors: inverseIteration },
  analysis: { leadingBlock },
};

export const semiseparableQh: Method<SemiseparableState> = {
  ...semiseparableQr,
  ...qhOffer,
  reference: 'semiseparable-qr',
  listings: { setup: listings.setup, sweep: listings.qh, fallback: listings.qr },
  sweep: (state, block, shift, recorder) =>
    (shift.fallback ? qrSweep : qhSweep)(state, block, shift.value[0], recorder),
  shifts: {
    ...semiseparableQr.shifts,
    fallback: qrFallback,
    stagnation: (_state, _block, [shift]) =>
      shift === 0
        ? 'A QH sweep with shift 0 leaves the matrix as it is. Use another shift, or semiseparable-qr.'
        : undefined,
  },
  analysis: { leadingBlock, rationalPole: () => [0, 0] },
};
