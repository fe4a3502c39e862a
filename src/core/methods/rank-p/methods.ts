import { abs, type Complex, isZero } from '../../numeric/complex.ts';
import { largestMagnitude } from '../../numeric/scaling.ts';
import type { Method, ShiftContext } from '../method.ts';
import { start } from '../shared/dense/set-up.ts';
import { diagonalEntry } from '../shared/dense/state.ts';
import { isStuck, TOO_NEAR_POLE } from '../shared/shift-policy.ts';
import { chaseDiamond, sendChainsRound } from './chase.ts';
import { cornerOf, measure, multiplyOut, split } from './deflation.ts';
import * as listings from './listings.ts';
import { qhOffer, qrOffer } from './offers.ts';
import { openersOf, rationalBand, wedgeBand } from './opening.ts';
import { narrowToOneChain } from './reduction.ts';
import { setUp } from './set-up.ts';
import { createState, type RankState, widthAt } from './state.ts';

type RankMethod = Method<RankState>;

const LONG_STUCK = 20;
const SHIFT_IS_LOST = `At least ${LONG_STUCK} sweeps have passed without a split. A chain that is nearly empty loses the shift, so the block is reduced to one chain, and this is a QR step.`;

const whyNarrow = (state: RankState, { block, idleSweeps }: ShiftContext): string | undefined =>
  idleSweeps >= LONG_STUCK && widthAt(state, block.first) > 1 ? SHIFT_IS_LOST : undefined;

function whyNotQh(state: RankState, { block, idleSweeps }: ShiftContext, shift: Complex): string | undefined {
  const reach = abs(shift) / TOO_NEAR_POLE;
  // The norm bounds the block's entries, and costs nothing.
  if (reach <= state.norm && reach <= largestMagnitude(multiplyOut(state, block).data))
    return 'The shift is too near zero for a QH step to move the matrix, so this is a QR step.';
  return isStuck(idleSweeps) ? `${idleSweeps} sweeps have passed without a split, so this is a QR step.` : undefined;
}

const qrSweep: RankMethod['sweep'] = (state, block, shift, recorder) => {
  if (shift.fallback === SHIFT_IS_LOST) narrowToOneChain(state, block, recorder);
  const openers = openersOf(wedgeBand(state, block), block.first, widthAt(state, block.first), shift.value);
  sendChainsRound(state, block, recorder);
  chaseDiamond(state, block, openers, recorder);
};

const qhSweep: RankMethod['sweep'] = (state, block, shift, recorder) => {
  const openers = openersOf(rationalBand(state, block), block.first, widthAt(state, block.first), shift.value);
  chaseDiamond(state, block, openers, recorder);
};

const family = {
  coupling: 'Norm of the last off-diagonal block',
  create: createState,
  start,
  setUp,
  measure,
  deflate: split,
  corner: cornerOf,
  eigenvalue: diagonalEntry,
  accuracy: {
    gradesRows: true,
    remark: ({ ignoresDiagonal }: RankState) =>
      ignoresDiagonal
        ? 'The option diagonal was not used, because Z + D does not carry over to more than one chain.'
        : undefined,
  },
} satisfies Partial<RankMethod>;

export const qhRankP: RankMethod = {
  ...family,
  ...qhOffer,
  reference: 'qr-rank-p',
  listings: { setup: listings.setup, sweep: listings.qh, fallback: listings.fallback },
  sweep: (state, block, shift, recorder) => (shift.fallback ? qrSweep : qhSweep)(state, block, shift, recorder),
  shifts: {
    fallback: (state, context, shift) => whyNarrow(state, context) ?? whyNotQh(state, context, shift),
    stagnation: (_state, _block, shift) =>
      isZero(shift) ? 'QH with shift 0 does nothing: (A − μI) A⁻¹ is then the identity.' : undefined,
  },
  analysis: { rationalPole: () => [0, 0] },
};

export const qrRankP: RankMethod = {
  ...family,
  ...qrOffer,
  reference: 'qh-rank-p',
  listings: { setup: listings.setup, sweep: listings.wedge, fallback: listings.fallback },
  sweep: qrSweep,
  shifts: { fallback: whyNarrow },
};
