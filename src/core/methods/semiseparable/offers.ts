import type { MethodOffer } from '../method.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';
import { whyNotSymmetric } from '../shared/dense/symmetric.ts';

export const qrOffer: MethodOffer = {
  id: 'semiseparable-qr',
  title: 'Semiseparable QR',
  shortTitle: 'Semisep. QR',
  summary:
    'It holds a real symmetric matrix in Givens-vector form. A QR sweep goes up once and down once, in O(n) work.',
  options: ['deflation'],
  whyUnsuitable: (problem, options) =>
    whyNotSymmetric(problem, options) ?? (problem.kind === 'semiseparable' ? undefined : whyNotDenseMatrix(problem)),
};

export const qhOffer: MethodOffer = {
  ...qrOffer,
  id: 'semiseparable-qh',
  title: 'Semiseparable QH',
  shortTitle: 'Semisep. QH',
  summary:
    'It holds a real symmetric matrix in Givens-vector form. A QH sweep slides the shift down the diagonal, in O(n) work.',
};
