import type { MethodOffer } from '../method.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';

export const offer: MethodOffer = {
  id: 'zigzag',
  title: 'Zigzag: from QR to QH',
  shortTitle: 'Zigzag',
  summary:
    'It chases a misfit through a chain of any shape. Click a letter on the chain to flip it. The dashed one enters next.',
  options: ['pattern', 'balance'],
  whyUnsuitable: whyNotDenseMatrix,
};
