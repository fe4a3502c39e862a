import { abs, add, EPS, polar } from '../../numeric/complex.ts';
import type { Method, ShiftRules } from '../method.ts';
import { measureSines } from '../shared/deflation.ts';
import { hiddenSplitTestIsDue } from '../shared/shift-policy.ts';
import { deflate, sweep } from './chase.ts';
import { diagnostics } from './diagnostics.ts';
import { corner, drift, eigenvalue, isSingular } from './entries.ts';
import * as listings from './listings.ts';
import { offer } from './offer.ts';
import { createState, setUp } from './set-up.ts';
import { start } from './set-up-moves.ts';
import type { LfrState } from './state.ts';
import { tailShift } from './tail-shift.ts';

/** After this many sweeps without a split, the plain shift takes over. */
const IDLE_SWEEPS_OF_TAIL_SHIFTS = 4;

const shifts: ShiftRules<LfrState> = {
  hiddenSplit: (state, { block, idleSweeps }) =>
    (idleSweeps < 2 || hiddenSplitTestIsDue(idleSweeps)) && isSingular(state, block, EPS)
      ? 'The block is singular, which hides a split from Q, so this sweep has no shift.'
      : undefined,
  // A zero shift would leave a unitary matrix as it is.
  stallsAtZero: true,
  // The coupling is only a sine, so it is the subdiagonal entry that sets the distance.
  exceptional: (_state, { block, corner: [, , below, last], idleSweeps }) =>
    add(last, polar(abs(below), 2.4 * (idleSweeps + 1) + block.last)),
  adapt: (state, { block, idleSweeps, safeguarded }, shift) =>
    safeguarded && shift.kind === 'wilkinson' && idleSweeps < IDLE_SWEEPS_OF_TAIL_SHIFTS
      ? { kind: 'wilkinson', value: tailShift(state, block, shift.value) }
      : shift,
};

export const lfr: Method<LfrState> = {
  ...offer,
  coupling: 'Last sine of Q',
  reference: 'hessenberg-qr',
  listings: { setup: listings.setup, sweep: listings.sweep, fallback: listings.fallback },
  create: createState,
  start,
  setUp,
  measure: ({ q }, block, test) => measureSines(q, block, test),
  deflate,
  corner,
  sweep,
  eigenvalue,
  shifts,
  accuracy: { scalesRoots: true, drift },
  analysis: { diagnostics },
};
