import type { MethodOffer } from '../method.ts';
import { whyTooLargeForDense } from '../shared/dense/state.ts';

export const qzOffer: MethodOffer = {
  id: 'qz',
  title: 'QZ for pencils',
  shortTitle: 'QZ',
  summary: 'It solves A x = λ B x without inverting B. The bulge goes back and forth between the two matrices.',
  options: ['balance'],
  takesPencils: true,
  whyUnsuitable: whyTooLargeForDense,
};

export const rationalQzOffer: MethodOffer = {
  id: 'rational-qz',
  title: 'Rational QZ: swapping poles',
  shortTitle: 'Rational QZ',
  summary: 'The shift travels down as a pole. Poles at ∞ give QR, and poles at 0 give QH.',
  options: ['poles', 'balance'],
  takesPencils: true,
  whyUnsuitable: whyTooLargeForDense,
};
