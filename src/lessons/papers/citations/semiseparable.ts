import { type Citations, each, ours } from './citation.ts';
import { afterQh, afterSemiseparable, DENSE, HOUSEHOLDER, semiseparable } from './common.ts';

export const GIVENS_VECTOR = semiseparable(
  '§2.3',
  'It introduces the Givens-vector form, and writes d for our vector v.',
);

export const SEMISEPARABLE_QR: Citations = {
  ...DENSE,
  recognize: GIVENS_VECTOR,
  reflect: HOUSEHOLDER,
  ...each(
    'seed grow',
    afterSemiseparable(
      '§3',
      'The paper reports that the semiseparable block grows by a row at a time, and leaves the algorithm to an earlier report. We go by way of tridiagonal form.',
    ),
  ),
  aim: afterSemiseparable(
    '§4.4 and §4.7',
    'The shift fixes the rotation Gₙ. The paper uses the Rayleigh shift, and our default is Wilkinson’s.',
  ),
  ...each(
    'climb climbed',
    afterSemiseparable(
      '§4.3 and §4.6',
      'The first n − 1 rotations are those that are stored. Several formulas after (13) are misprinted, so we derive our own.',
    ),
  ),
  open: semiseparable('§4.4 and Figure 1', 'The rotation Gₙ disturbs the structure in the first two rows and columns.'),
  ...each(
    'chase chased close',
    afterSemiseparable(
      'Theorems 3.3 and 3.4, Figures 2–4',
      'Each rotation adds a row to the upper semiseparable part. Our recurrence replaces that of §4.6, which divides by sines and cosines.',
    ),
  ),
  deflation: semiseparable(
    '§4.8, (15)–(17)',
    'The norms of all the blocks below the diagonal follow from one recurrence.',
  ),
};

export const SEMISEPARABLE_QH: Citations = {
  ...SEMISEPARABLE_QR,
  enter: ours(
    'The QH paper times a symmetric QH step in §7.1, but gives no O(n) formulas. Carrying the shift down the diagonal is our way to do it.',
  ),
  ...each(
    'chase chased close',
    afterQh(
      '§5.1',
      'Rotations restore the structure from the top down. The O(n) recurrence for symmetric matrices is ours.',
    ),
  ),
};
