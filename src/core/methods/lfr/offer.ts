import { frobeniusNorm, fromRows } from '../../numeric/matrix.ts';
import { MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { needsKind, whyTooLarge } from '../../problems/objections.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import type { MethodOffer } from '../method.ts';

/** The sines of L are about its reciprocal, and their squares must not underflow. */
const MAX_LOW_RANK_NORM = 1e100;

function whyUnsuitable(problem: Problem): string | undefined {
  if (problem.kind === 'matrix' || problem.kind === 'semiseparable' || problem.kind === 'pencil') {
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

export const offer: MethodOffer = {
  id: 'lfr',
  title: 'LFR: unitary plus rank k',
  shortTitle: 'LFR',
  summary: 'It runs QR on 2k + 1 chains of rotations. A sweep takes O(nk) work, and no dense matrix.',
  options: ['z', 'groupTurnovers', 'balance'],
  whyUnsuitable,
};
