import { MAX_DEGREE, MAX_STRUCTURED_ORDER } from '../../problems/limits.ts';
import { needsKind, whyTooLarge } from '../../problems/objections.ts';
import { orderOf, type Problem } from '../../problems/problem.ts';
import type { MethodOffer } from '../method.ts';
import type { Options } from '../options.ts';

function whyUnsuitable(problem: Problem, { count }: Options): string | undefined {
  if (problem.kind !== 'polynomial') return needsKind('a polynomial', problem);
  const degree = orderOf(problem);
  if (degree > MAX_DEGREE) return whyTooLarge(problem, MAX_DEGREE);
  // No run may cost more than all the roots at the usual limit.
  return degree * Math.min(degree, count ?? degree) > MAX_STRUCTURED_ORDER ** 2
    ? `has a limit of degree ${MAX_STRUCTURED_ORDER} for all roots, and at degree ${degree} needs a count of at most ${Math.floor(MAX_STRUCTURED_ORDER ** 2 / degree)}`
    : undefined;
}

export const offer: MethodOffer = {
  id: 'companion-generators',
  title: 'Companion QR on generators',
  shortTitle: 'Generators',
  summary:
    'It takes explicit QR steps on a few vectors, in O(n) each. It relies on the inverse matrix, and can break down.',
  options: ['update', 'startShift', 'count', 'balance'],
  smallestFirst: true,
  whyUnsuitable,
};
