import { type Complex, complexAt, distance, equals } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import type { Method, ShiftContext } from '../method.ts';
import { denseFactors } from '../shared/dense/factors.ts';
import { start } from '../shared/dense/set-up.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';
import { isStuck, TOO_NEAR_POLE } from '../shared/shift-policy.ts';
import { blockScale, cornerOf, measureBlocks } from './blocks.ts';
import { split } from './deflation.ts';
import * as listings from './listings.ts';
import { setUp } from './set-up.ts';
import { createState, eigenvalue, type HessenbergLikeState, multipliedOut } from './state.ts';
import { qhSweep, type Sweep, veeSweep, wedgeSweep } from './sweeps.ts';

type HessenbergLikeMethod = Method<HessenbergLikeState>;

const family = {
  coupling: 'Norm of the last off-diagonal block',
  whyUnsuitable: whyNotDenseMatrix,
  create: createState,
  start,
  setUp,
  measure: measureBlocks,
  deflate: split,
  corner: cornerOf,
  eigenvalue,
  accuracy: { gradesRows: true },
  results: { factors: denseFactors(multipliedOut) },
};

const orWedge =
  (sweep: Sweep): HessenbergLikeMethod['sweep'] =>
  (state, block, shift, recorder) =>
    (shift.fallback ? wedgeSweep : sweep)(state, block, shift.value, recorder);

/** A QH step moves the matrix by about the distance from the shift to the last pole. */
function wedgeFallback(
  state: HessenbergLikeState,
  { block, idleSweeps }: ShiftContext,
  shift: Complex,
): string | undefined {
  const reach = distance(shift, complexAt(state.diagonal, block.last));
  // The norm bounds the block's scale, and costs nothing.
  if (reach <= TOO_NEAR_POLE * state.norm && reach <= TOO_NEAR_POLE * blockScale(state, block)) {
    return 'The shift is too near the last pole for a QH step to move the matrix, so this is a QR step in the ∧ order.';
  }
  return isStuck(idleSweeps)
    ? `${idleSweeps} sweeps have passed without a split, so this is a QR step in the ∧ order.`
    : undefined;
}

function commonPole({ diagonal }: HessenbergLikeState, { first, last }: Range): Complex | 'several' {
  const pole = complexAt(diagonal, last);
  for (let k = first; k < last; k++) if (!equals(complexAt(diagonal, k), pole)) return 'several';
  return pole;
}

function shiftOnPole(state: HessenbergLikeState, block: Range, shift: Complex): string | undefined {
  const pole = commonPole(state, block);
  if (pole === 'several' || !equals(pole, shift)) return undefined;
  return state.hasDiagonal
    ? 'QH with the shift equal to the pole does nothing: (A − μI) Z⁻¹ is then the identity.'
    : 'QH with shift 0 does nothing: (A − μI) A⁻¹ is then the identity.';
}

export const qh: HessenbergLikeMethod = {
  ...family,
  id: 'qh',
  title: 'QH on Hessenberg-like',
  shortTitle: 'QH',
  summary: 'A sweep is one chase downwards, with n − 1 rotations. It is the first half of a QR sweep in the ∨ order.',
  options: ['diagonal', 'beta', 'balance'],
  reference: 'qr-wedge',
  listings: { setup: listings.setup, sweep: listings.qh, fallback: listings.wedge },
  sweep: orWedge(qhSweep),
  shifts: { fallback: wedgeFallback, stagnation: shiftOnPole },
  analysis: {
    rationalPole: (state, block, position) =>
      position === undefined ? commonPole(state, block) : complexAt(state.diagonal, position + 1),
  },
};

export const qrWedge: HessenbergLikeMethod = {
  ...family,
  id: 'qr-wedge',
  title: 'QR ∧ on Hessenberg-like',
  shortTitle: 'QR ∧',
  summary: 'A sweep goes up without a shift, and then chases a misfit down. That takes 2n − 2 rotations.',
  options: ['diagonal', 'balance'],
  reference: 'qh',
  listings: { setup: listings.setup, sweep: listings.wedge },
  sweep: orWedge(wedgeSweep),
};

export const qrVee: HessenbergLikeMethod = {
  ...family,
  id: 'qr-vee',
  title: 'QR ∨ on Hessenberg-like',
  shortTitle: 'QR ∨',
  summary: 'A sweep chases a misfit down, and then goes up without a shift. That takes 2n − 2 rotations.',
  options: ['diagonal', 'balance'],
  reference: 'qh',
  listings: { setup: listings.setup, sweep: listings.vee, fallback: listings.wedge },
  sweep: orWedge(veeSweep),
  shifts: {
    fallback: (state, context, shift) =>
      isStuck(context.idleSweeps) ? wedgeFallback(state, context, shift) : undefined,
  },
};
