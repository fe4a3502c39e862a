import { MAX_DENSE_ORDER, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { needsKind, whyTooLarge } from '../../problems/objections.ts';
import type { Problem } from '../../problems/problem.ts';
import type { MethodOffer } from '../method.ts';
import type { Options } from '../options.ts';

const MAX_VARIANT_ORDER = 100;

function whyUnsuitable(problem: Problem, { restoration = 'unitary' }: Options): string | undefined {
  if (problem.kind !== 'polynomial' && problem.kind !== 'matrix-polynomial')
    return needsKind('a polynomial or a matrix polynomial', problem);
  const limit = {
    unitary: MAX_STRUCTURED_ORDER,
    off: MAX_DENSE_ORDER,
    truncate: MAX_VARIANT_ORDER,
    divide: MAX_VARIANT_ORDER,
  }[restoration];
  return whyTooLarge(problem, limit, restoration === 'unitary' ? '' : ' with this restoration');
}

export const offer: MethodOffer = {
  id: 'givens-weight',
  title: 'Givens-weight block QR',
  shortTitle: 'Givens-weight',
  summary:
    'It runs QR on a block companion matrix. The triangle is held as a band of weights, which is made narrow again every few sweeps.',
  options: ['restoration', 'restoreEvery', 'balance', 'scaleExponent'],
  whyUnsuitable,
};
