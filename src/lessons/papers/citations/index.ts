import type { ByProcedure } from '../papers.ts';
import { type Citations, each, elsewhere } from './citation.ts';
import { HESSENBERG, QZ, RATIONAL_QZ, TRIDIAGONAL } from './classical.ts';
import { afterBlock, afterQh, afterSemiseparable, block, HOUSEHOLDER, qh, semiseparable } from './common.ts';
import { AMVW, GENERATORS, GIVENS_WEIGHT, LFR, UNITARY } from './companion.ts';
import {
  CONVERSION,
  DEFINITION,
  DESCENDING_LEG,
  EXPLICIT,
  EXPLICIT_QH,
  FACTORING,
  HESSENBERG_LIKE,
  RANK_P,
  RATIONAL,
  WEDGE,
  ZIGZAG,
} from './qh.ts';
import { GIVENS_VECTOR, SEMISEPARABLE_QH, SEMISEPARABLE_QR } from './semiseparable.ts';

/** Where each move of each method and factorization comes from. */
export const CITATIONS: ByProcedure<Citations> = {
  methods: {
    qh: HESSENBERG_LIKE,
    zigzag: ZIGZAG,
    'qr-wedge': {
      ...HESSENBERG_LIKE,
      open: qh('§2.4.1', 'The first rotation of the descending leg clears entry (2, 1) of the Hessenberg matrix H.'),
      'last-pole': qh('§2.4.1', 'A QR step leaves the diagonal as it was.'),
    },
    'qr-vee': {
      ...HESSENBERG_LIKE,
      ...each(
        'up-similarity up-bulge up-eliminate',
        afterQh(
          '§2.4.2',
          'The paper describes this QR step without shift as a whole. We send its rotations round one by one.',
        ),
      ),
    },
    'qh-rank-p': RANK_P,
    'qr-rank-p': RANK_P,
    'semiseparable-qh': SEMISEPARABLE_QH,
    'semiseparable-qr': SEMISEPARABLE_QR,
    amvw: AMVW,
    lfr: LFR,
    'unitary-qr': UNITARY,
    'givens-weight': GIVENS_WEIGHT,
    'companion-generators': GENERATORS,
    'hessenberg-qr': HESSENBERG,
    'double-shift-qr': {
      ...HESSENBERG,
      ...each(
        'open-block close-block',
        elsewhere('Making a real block triangular is part of the real Schur form of the textbooks.'),
      ),
    },
    'tridiagonal-qr': TRIDIAGONAL,
    qz: QZ,
    'rational-qz': RATIONAL_QZ,
    'explicit-qh': EXPLICIT_QH,
    'explicit-qr': {
      ...EXPLICIT,
      'clear-entry': DESCENDING_LEG,
      ...each(
        'shift-off similarity shift-back',
        qh('§2.4.1', 'This is the QR step in the ∧ pattern, done as it is defined.'),
      ),
    },
    'explicit-rational': {
      ...EXPLICIT_QH,
      ...each(
        'shift-off peel-column clear-entry pole-bulge pole-eliminate denominator-back similarity shift-back',
        RATIONAL,
      ),
    },
  },
  factorizations: {
    wedge: WEDGE,
    vee: {
      ...WEDGE,
      fusion: qh('§2.3 and Lemma 2.2', 'The way from the ∧ to the ∨ begins with a fusion at the top.'),
      turnover: qh(
        '§2.3, Lemma 2.3 and Scheme 2.4',
        'The shift through lemma, used again and again, turns the ∧ into the ∨.',
      ),
    },
    qh: { ...FACTORING, ...each('peel-column clear-entry form-hessenberg-like', DEFINITION) },
    'hessenberg-qh': {
      ...FACTORING,
      reduce: HOUSEHOLDER,
      expand: afterQh(
        '§6 and Corollary 6.1',
        'The rotations that expand the rank structure are those of QR. For complex numbers, (6.1) has its conjugate on the wrong entry.',
      ),
      close: qh('§3 and §6', 'A rotation on the last two rows cannot harm the Hessenberg-like form.'),
    },
    'right-left': CONVERSION,
    'top-bottom': CONVERSION,
    'givens-weight': {
      start: afterBlock('§2, Figure 1(a)', 'The paper is given its structure blocks. We find them from the ranks.'),
      block: block('§2', 'Each block has one unitary operation, which reaches as far as its action radius.'),
      compress: afterBlock(
        '§2, Figure 1(b)–(d)',
        'The paper draws the operation of a block as one arrow. We take it apart into rotations, and draw their inverses.',
      ),
      weights: block('§2, Figure 1(d)', 'The representation is the pair of the operations and the weight matrix.'),
    },
    'givens-vector': each('start factor spread', GIVENS_VECTOR),
    'inverse-iteration': {
      start: GIVENS_VECTOR,
      'right-side': semiseparable('§5.1, (18)', 'Inverse iteration solves a shifted system, from a random start.'),
      ascend: semiseparable(
        '§4.2 and §5.1, (19)',
        'The rotations of the QR factorization are applied to the right-hand side.',
      ),
      ...each(
        'descend substitute',
        afterSemiseparable(
          '§5.1, (19)',
          'Above its diagonal R has rank two, so a solve takes O(n) operations. The paper only outlines the solver, and the recurrences are ours.',
        ),
      ),
      normalize: afterSemiseparable(
        '§5.1',
        'The paper’s loop also updates the shift, and tests the residual. We keep the shift, and solve three times.',
      ),
    },
  },
};
