import type { FactorizationOffer } from '../factorization.ts';
import type { FactorizationId } from '../options.ts';
import { whyNotSymmetric } from '../shared/dense/symmetric.ts';
import { whyNotFactorable } from './state.ts';

/** What the menu needs, kept apart so that the page fetches a factorization's code only when it is chosen. */
export const OFFERS: Record<Exclude<FactorizationId, 'givens-vector'>, FactorizationOffer> = {
  wedge: {
    id: 'wedge',
    title: 'QR in the ∧ pattern',
    summary: 'Ascending rotations remove the low-rank part, and descending ones the subdiagonals that are left.',
    options: ['shift', 'diagonal'],
    whyUnsuitable: whyNotFactorable,
  },
  vee: {
    id: 'vee',
    title: 'QR in the ∨ pattern',
    summary: 'Fusions and turnovers carry one leg of the ∧ through the other. The triangle is not touched.',
    options: ['shift', 'diagonal'],
    whyUnsuitable: whyNotFactorable,
  },
  qh: {
    id: 'qh',
    title: 'QH',
    summary: 'It writes A − μI as a unitary matrix times a Hessenberg-like one, with half the rotations of QR.',
    options: ['shift', 'diagonal'],
    whyUnsuitable: whyNotFactorable,
  },
  'hessenberg-qh': {
    id: 'hessenberg-qh',
    title: 'QH of a Hessenberg matrix',
    summary: 'The rotations that expand the rank structure of a Hessenberg matrix are those of its QR factorization.',
    options: ['shift'],
    whyUnsuitable: whyNotFactorable,
  },
  'right-left': {
    id: 'right-left',
    title: 'To right-left form',
    summary: 'The top-bottom form Z = QR becomes Z = RP, as each rotation passes through the triangle.',
    options: ['diagonal'],
    whyUnsuitable: whyNotFactorable,
  },
  'top-bottom': {
    id: 'top-bottom',
    title: 'To top-bottom form',
    summary: 'The right-left form Z = RP becomes Z = QR, as each rotation passes through the triangle.',
    options: ['diagonal'],
    whyUnsuitable: whyNotFactorable,
  },
  'givens-weight': {
    id: 'givens-weight',
    title: 'Givens-weight form',
    summary: 'Rotations compress each corner block of low rank into a few rows of weights.',
    options: [],
    whyUnsuitable: whyNotFactorable,
  },
  'inverse-iteration': {
    id: 'inverse-iteration',
    title: 'Inverse iteration',
    summary:
      'Three solves of O(n) each find one eigenvector of a symmetric matrix in semiseparable form. A fixed shift is used as it is, and any other is replaced by the nearest eigenvalue.',
    options: ['shift'],
    whyUnsuitable: (problem, options) => whyNotSymmetric(problem, options) ?? whyNotFactorable(problem),
  },
};
