import type { MethodOffer } from '../method.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';
import { whyNotSymmetric } from '../shared/dense/symmetric.ts';

export const qrOffer: MethodOffer = {
  id: 'semiseparable-qr',
  title: 'Semiseparable QR',
  shortTitle: 'Semisep. QR',
  summary: 'QR for real symmetric matrices in Givens-vector form: one pass up and one down, in O(n) a sweep.',
  options: ['deflation'],
  whyUnsuitable: (problem, options) =>
    whyNotSymmetric(problem, options) ?? (problem.kind === 'semiseparable' ? undefined : whyNotDenseMatrix(problem)),
};

export const qhOffer: MethodOffer = {
  ...qrOffer,
  id: 'semiseparable-qh',
  title: 'Semiseparable QH',
  shortTitle: 'Semisep. QH',
  summary: 'QH for real symmetric matrices in Givens-vector form: the shift slides down the diagonal, in O(n) a sweep.',
};
