import type { MethodOffer } from '../method.ts';
import { whyNotDenseMatrix } from '../shared/dense/state.ts';

const family = {
  options: ['rank', 'groupTurnovers', 'balance'],
  whyUnsuitable: whyNotDenseMatrix,
} satisfies Partial<MethodOffer>;

export const qhOffer: MethodOffer = {
  ...family,
  id: 'qh-rank-p',
  title: 'QH on p chains',
  shortTitle: 'QH, rank p',
  summary:
    'A sweep chases p² misfits together, and takes about p(n − 1) rotations. The form Z + D does not carry over to p > 1.',
};

export const qrOffer: MethodOffer = {
  ...family,
  id: 'qr-rank-p',
  title: 'QR on p chains',
  shortTitle: 'QR, rank p',
  summary:
    'A sweep goes up without a shift, and then chases p² misfits down, in about 2p(n − 1) rotations. The form Z + D does not carry over to p > 1.',
};
