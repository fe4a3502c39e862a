import { abs, add, EPS, polar } from '../../numeric/complex.ts';
import { frobeniusNorm, fromRows } from '../../numeric/matrix.ts';
import { MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { needsKind, whyTooLarge } from '../../problems/objections.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import type { Method, ShiftRules } from '../method.ts';
import { measureSines } from '../shared/deflation.ts';
import { hiddenSplitTestIsDue } from '../shared/shift-policy.ts';
import { deflate, sweep } from './chase.ts';
import { diagnostics } from './diagnostics.ts';
import { corner, drift, eigenvalue, isSingular } from './entries.ts';
import * as listings from './listings.ts';
import { createState, setUp } from './set-up.ts';
import { start } from './set-up-moves.ts';
import type { LfrState } from './state.ts';
import { tailShift } from './tail-shift.ts';

/** The sines of L are about its reciprocal, and their squares must not underflow. */
const MAX_LOW_RANK_NORM = 1e100;
/** After this many sweeps without a split, the plain shift takes over. */
const IDLE_SWEEPS_OF_TAIL_SHIFTS = 4;

function whyUnsuitable(problem: Problem): string | undefined {
  if (problem.kind === 'matrix' || problem.kind === 'semiseparable') {
    return needsKind('a polynomial, a matrix polynomial or a matrix given as unitary plus low rank', problem);
  }
  const limit = problem.kind === 'polynomial' ? MAX_STRUCTURED_ORDER : MAX_DENSE_ORDER;
  if (orderOf(problem) > limit) return whyTooLarge(problem, limit);
  if (problem.kind !== 'unitary-plus-low-rank') return undefined;
  const norm = frobeniusNorm(fromRows(problem.x)) * frobeniusNorm(fromRows(problem.y));
  return norm <= MAX_LOW_RANK_NORM
    ? undefined
    : `needs ‖X‖ ‖Y‖ to be at most ${MAX_LOW_RANK_NORM}, but it is ${norm.toPrecision(3)}`;
}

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
  id: 'lfr',
  title: 'LFR: unitary plus rank k',
  shortTitle: 'LFR',
  summary: 'QR on 2k + 1 chains of rotations: O(nk) a sweep, and no dense matrix.',
  coupling: 'Last sine of Q',
  options: ['z', 'groupTurnovers', 'balance'],
  reference: 'hessenberg-qr',
  listings: { setup: listings.setup, sweep: listings.sweep, fallback: listings.fallback },
  whyUnsuitable,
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
