import { type Citations, each, elsewhere, ours } from './citation.ts';
import { DENSE, HOUSEHOLDER } from './common.ts';

const BULGE_CHASE = 'open bulge similarity close deflation';

const FRANCIS = elsewhere(
  'This is the implicit QR step of Francis (1961–62). The QH paper recalls it in §1, as the model for its own.',
);

export const TRIDIAGONAL: Citations = { ...DENSE, reflect: HOUSEHOLDER, ...each(BULGE_CHASE, FRANCIS) };

export const HESSENBERG: Citations = { ...TRIDIAGONAL, ...each('apply-left eliminate', FRANCIS) };

/** Each rotation of a pencil is shown beside the matrices, and then applied. */
const withApplying = (moves: string): string => moves.replace(/\S+/g, '$& $&-apply');

export const QZ: Citations = {
  start: elsewhere('This is the pencil as it was given, or the companion pencil of a polynomial.'),
  scale: elsewhere(
    'Rows and columns of a pencil can be balanced separately. The scaling of a polynomial follows Gaubert and Sharify (2009).',
  ),
  singular: ours('We test the rank at a few points, because the diagonal entries need not show a singular pencil.'),
  ...each(
    `drop ${withApplying('pivot compress stair')}`,
    elsewhere('Taking out infinite and zero eigenvalues by rank decisions is the staircase of Van Dooren (1979).'),
  ),
  ...each(
    `deflation ${withApplying('triangulate reduce retriangulate open clear-b clear-a')}`,
    elsewhere('The reduction, the chase and the deflation of QZ are by Moler and Stewart (1973).'),
  ),
};

export const RATIONAL_QZ: Citations = {
  ...QZ,
  ...each(
    withApplying('first-pole swap-right swap-left last-pole'),
    elsewhere('Changing and swapping poles is the rational QZ method of Camps, Meerbergen and Vandebril (2019).'),
  ),
};
