import { abs, add, type Complex, EPS, isZero, polar } from '../../numeric/complex.ts';
import { frobeniusNorm, fromRows, type Range } from '../../numeric/matrix.ts';
import { MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import type { Shift } from '../../trace/frame.ts';
import { measureSines } from '../companion/sines.ts';
import type { Method } from '../method.ts';
import { sweep } from './chase.ts';
import { deflate } from './deflation.ts';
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

function refusal(problem: Problem): string | undefined {
  if (problem.kind === 'matrix' || problem.kind === 'semiseparable') {
    return 'takes only polynomials, matrix polynomials and matrices given as unitary plus low rank';
  }
  const limit = problem.kind === 'polynomial' ? MAX_STRUCTURED_ORDER : MAX_DENSE_ORDER;
  if (orderOf(problem) > limit) return `has a limit of order ${limit}`;
  if (problem.kind !== 'unitary-plus-low-rank') return undefined;
  const norm = frobeniusNorm(fromRows(problem.x)) * frobeniusNorm(fromRows(problem.y));
  return norm <= MAX_LOW_RANK_NORM ? undefined : `needs ‖X‖ ‖Y‖ to be at most ${MAX_LOW_RANK_NORM}`;
}

function adaptShift(state: LfrState, block: Range, shift: Shift, idleSweeps: number): Shift {
  if (!state.safeguarded) return shift;
  if ((idleSweeps < 2 || idleSweeps % 10 === 4) && isSingular(state, block, EPS)) {
    return {
      kind: 'none',
      value: [0, 0],
      fallback: 'The block is singular, which hides a split from Q, so this sweep has no shift.',
    };
  }
  if (shift.kind === 'wilkinson' && idleSweeps < IDLE_SWEEPS_OF_TAIL_SHIFTS && !isZero(shift.value)) {
    return { kind: 'wilkinson', value: tailShift(state, block, shift.value) };
  }
  if (shift.kind !== 'exceptional' && !isZero(shift.value)) return shift;
  // The driver's exceptional shift is sized by a sine. And a zero shift would leave a unitary matrix as it is.
  const [, , below, last] = corner(state, block);
  const value: Complex = add(last, polar(abs(below), 2.4 * (idleSweeps + 1) + block.last));
  return { kind: 'exceptional', value };
}

const lfr: Method<LfrState> = {
  id: 'lfr',
  title: 'LFR: unitary plus rank k',
  shortTitle: 'LFR',
  summary: 'QR on 2k + 1 chains of rotations: O(nk) a sweep, and no dense matrix.',
  coupling: 'Last sine of Q',
  options: ['z', 'groupTurnovers', 'balance'],
  rival: 'hessenberg-qr',
  listings: { setup: listings.setup, sweep: listings.sweep, fallback: listings.fallback },
  refusal,
  create: createState,
  start,
  setUp,
  measure: ({ q }, block, test) => measureSines(q, block, test),
  deflate,
  corner,
  adaptShift,
  sweep,
  eigenvalue,
  scalesRoots: true,
  drift,
};

export const LFR_METHODS: Method[] = [lfr];
