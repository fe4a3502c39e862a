import { type Citations, each, elsewhere, ours } from './citation.ts';
import { afterQh, DENSE, FUSION, HOUSEHOLDER, qh, TURNOVER, Z_PLUS_D } from './common.ts';

export const HESSENBERG_LIKE: Citations = {
  ...DENSE,
  reflect: HOUSEHOLDER,
  'take-off-diagonal': Z_PLUS_D,
  factor: qh('§1.2 and Scheme 5.1', 'A Hessenberg-like matrix is held as a chain of rotations times a triangle.'),
  extend: elsewhere(
    'Clearing an entry by a rotation goes back to Givens. The QH paper starts from a Hessenberg-like matrix, so the reduction that uses this move is derived here.',
  ),
  ...each(
    'first-pole first-pole-eliminate first-pole-fusion',
    afterQh(
      '§5.4',
      'The paper changes the first entries of Z and D so that d₁ = d₂. Bringing Z back to the form QR takes three moves of ours.',
    ),
  ),
  open: afterQh(
    '§5.3',
    'The paper finds the first rotation by a fusion and a turnover. We use a closed formula for it.',
  ),
  'open-bulge': qh('§5.4', 'The first rotation, applied on the right, makes the bulge at (2, 1).'),
  'open-eliminate': qh('§5.4', 'The first bulge is the only one that is cleared from the left.'),
  'open-fusion': qh('§5.4 and Lemma 2.2', 'The rotations in positions 1 and 2 fuse.'),
  turnover: qh('§5.4 and Lemma 2.3', 'The paper calls a turnover the shift through lemma.'),
  bulge: qh('§5.4', 'The rotation that the turnover sets free is multiplied into the triangle.'),
  'raise-pole': qh('§5.4', 'This is the change from D₁ to D₂, whose difference goes into the triangle.'),
  ...each(
    'eliminate similarity',
    qh('§5.4', 'The next similarity is chosen to clear the bulge. We draw its two sides as two moves.'),
  ),
  'close-fusion': qh('§5.4 and Lemma 2.2', 'The last step needs a fusion in place of a turnover.'),
  'last-pole': qh('Theorem 4.4', 'The diagonal moves up by one place, and its last entry β is free.'),
  ...each(
    'up-similarity up-bulge up-eliminate',
    afterQh(
      '§2.4.1',
      'The paper describes this QR step without shift as a whole. We send its rotations round one by one.',
    ),
  ),
  ...each(
    'repeat-pole lower-pole',
    ours('The QH paper says that a QR step keeps the diagonal, but not how to carry it through the unshifted step.'),
  ),
  deflation: ours(
    'The QH paper gives only a tolerance. We test the norm of a whole block, because a small sine alone can miss a split.',
  ),
};

export const ZIGZAG: Citations = {
  ...DENSE,
  reflect: HOUSEHOLDER,
  ...each(
    'extend shape-bulge shape-eliminate shape-similarity',
    ours('We factor the Hessenberg matrix, and then bend its chain by similarities that leave the first row alone.'),
  ),
  ...each(
    'open open-bulge open-eliminate bend round-to-right column-bulge out-on-left row-bulge out-on-right round-to-left',
    elsewhere(
      'One chase for chains of every pattern is the subject of Vandebril, Chasing bulges or rotations? (2011).',
    ),
  ),
  ...each('open-fusion close-fusion', FUSION),
  turnover: TURNOVER,
  deflation: HESSENBERG_LIKE.deflation,
};

export const RANK_P: Citations = {
  ...DENSE,
  factor: qh('§1.2', 'A Hessenberg-like matrix of rank p is held as p chains of rotations times a triangle.'),
  ...each(
    'mix factor-densely reduce peel-chain phases gather',
    ours('The QH paper starts from a matrix that has the structure. The reduction to p chains is derived here.'),
  ),
  spares: afterQh('§1.2', 'The paper’s chains are shortened. We fill them up, so that every misfit can fuse.'),
  ...each(
    'open open-bulge open-eliminate bulge eliminate similarity',
    afterQh('Note 2.7 and §5', 'The paper counts the rotations for rank p, but gives the chase only for rank one.'),
  ),
  ...each('pull pull-grouped ride ride-grouped push push-grouped', TURNOVER),
  ...each('top-fusion ride-fusion close-fusion', FUSION),
  ...each(
    'up-similarity up-bulge up-eliminate',
    afterQh('§2.4.1', 'The paper describes this QR step without shift as a whole, and for one chain.'),
  ),
  deflation: HESSENBERG_LIKE.deflation,
};

const ASCENDING_LEG = qh(
  '§2.1, Schemes 2.2 and 2.3, Note 2.1',
  'Ascending rotations remove the low-rank part, and leave subdiagonals.',
);

export const DESCENDING_LEG = qh('§2.1, Scheme 2.3, Note 2.1', 'Descending rotations remove the subdiagonals.');

export const DEFINITION = qh(
  'Definition 3.6',
  'Going through Z = RQ makes the QH factorization essentially unique. We write P for that Q.',
);

export const RATIONAL = afterQh(
  '§4.2',
  'The paper mentions the function (λ − μ)/(λ − κ), and leaves it to a report. The step for a pole other than 0 is derived here.',
);

export const EXPLICIT: Citations = {
  ...DENSE,
  'find-rank': Z_PLUS_D,
  'peel-row': ASCENDING_LEG,
  deflation: HESSENBERG_LIKE.deflation,
};

export const EXPLICIT_QH: Citations = {
  ...EXPLICIT,
  ...each('shift-off peel-column clear-entry form-hessenberg-like similarity shift-back', DEFINITION),
};

export const FACTORING: Citations = {
  start: Z_PLUS_D,
  'subtract-shift': qh('§1.1', 'A shift only changes the diagonal of a Hessenberg-like plus diagonal matrix.'),
};

export const WEDGE: Citations = { ...FACTORING, 'peel-row': ASCENDING_LEG, 'clear-entry': DESCENDING_LEG };

export const CONVERSION: Citations = {
  start: Z_PLUS_D,
  factor: qh('§1.2 and (1.1)', 'A triangle and p chains hold the matrix. We write P for chains on the right.'),
  ...each(
    'bulge eliminate',
    afterQh(
      '§1.2',
      'The paper says that the weights can be converted in O(pn) operations, but not how. We pass each rotation through the whole triangle.',
    ),
  ),
};
