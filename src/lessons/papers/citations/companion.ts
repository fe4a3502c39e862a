import { type Citations, each, elsewhere, ours } from './citation.ts';
import {
  afterBlock,
  afterCompanion,
  afterLfr,
  block,
  companion,
  DENSE,
  FUSION,
  HOUSEHOLDER,
  lfr,
  TURNOVER,
} from './common.ts';

export const LFR: Citations = {
  start: lfr('§1', 'The method takes any unitary matrix plus one of rank k.'),
  embed: lfr('Theorem 1', 'The embedding adds k rows and columns.'),
  factor: afterLfr(
    'Theorem 2',
    'The paper factors a Hessenberg matrix. We allow more subdiagonals, with a chain of Q for each, and chase them away afterwards.',
  ),
  ...each(
    'band-eliminate band-similarity band-enter band-turnover band-fusion',
    ours(
      'The LFR paper leaves the reduction of a unitary diagonal plus low rank to another paper (§4.2). This one is derived here.',
    ),
  ),
  ...each(
    'lift rejoin',
    ours(
      'The LFR paper asks for a Hessenberg reduction, and for a step without shift if A is singular, but describes neither. We do both by sending rotations of Q round.',
    ),
  ),
  open: lfr('§4.1', 'The first rotation comes from the first column of Â, less the shift.'),
  ...each(
    'in-through-l in-through-l-all',
    lfr('§4.1', 'By k turnovers the first rotation crosses L, and comes out k rows lower.'),
  ),
  'open-fusion': lfr('§4.1', 'It fuses with the first rotation of Q that is not the identity.'),
  ...each('through-r through-r-all', lfr('§4.1', 'By k turnovers the rotation on the right crosses R.')),
  enter: afterLfr(
    '§4.1 and Remark 3',
    'Z is either updated or recovered from L and Q. The paper keeps the phases inside Q, and we draw passing them as a move.',
  ),
  ...each(
    'through-q out-through-l out-through-l-all similarity',
    lfr('§4.1 and §4.2', 'Each round of the chase takes 2k + 1 turnovers: k in R, one in Q and k in L.'),
  ),
  'close-fusion': lfr('§4.1', 'The last rotation fuses with Q, and the matrix is Hessenberg again.'),
  deflation: afterLfr(
    '§4.3, Lemma 4 and Remark 4',
    'A small sine in Q shows the split. We compare it with the machine precision alone, since the paper’s factor K can underflow. Diagnostics plots K.',
  ),
};

const CORE_CHASE = 'open open-phases past-d similarity close-phases deflation';

const AMVW_SOURCE = elsewhere(
  'This method is by Aurentz, Mach, Vandebril and Watkins (2015), on whose work the LFR paper builds.',
);

export const AMVW: Citations = {
  start: companion('(1.1)', 'The companion matrix has the coefficients in its last column.'),
  strip: elsewhere('It is common practice to set roots at zero aside, so that they come out exact.'),
  scale: afterBlock('§3.7', 'Scaling the roots keeps the companion form. The automatic choice of the factor is ours.'),
  ...each(`factor compress ${CORE_CHASE}`, AMVW_SOURCE),
  ...each('open-fusion close-fusion', FUSION),
  ...each('through-b through-l through-q', TURNOVER),
  lift: ours('A sweep without shift brings out a split that a tiny pivot hides from Q.'),
};

export const UNITARY: Citations = {
  start: DENSE.start,
  reflect: HOUSEHOLDER,
  ...each('extend factor', lfr('§4', 'A unitary Hessenberg matrix is a descending chain times a diagonal of phases.')),
  ...each(
    CORE_CHASE,
    elsewhere(
      'QR for unitary Hessenberg matrices goes back to Gragg (1986). This is the chase of companion QR without its triangle.',
    ),
  ),
  ...each('open-fusion close-fusion', FUSION),
  'through-q': TURNOVER,
};

const FIRST_ROW =
  'We draw the input with its coefficients at the top. The next step moves them to the right, where the paper has them.';

export const GIVENS_WEIGHT: Citations = {
  start: afterBlock('(1)', FIRST_ROW),
  factor: afterBlock(
    '§3.2, (4)',
    'The paper swaps rows. A swap is not a rotation, so we use rotations with cosine 0 and correct the sign.',
  ),
  open: block('§3.4.1, step 1', 'The Wilkinson shift fixes the first rotation.'),
  'open-fusion': block('§3.4.1, step 1', 'The inverse of the first rotation joins G₁.'),
  similarity: block(
    '§3.3 and §3.4.1',
    'The leftmost rotation gives the next similarity, in the reduction as in the chase.',
  ),
  'through-t': ours(
    'In §3.8 the block companion paper states the pencil of a polynomial that is not monic, but no algorithm for it.',
  ),
  regress: afterBlock(
    '§3.5, Figure 8(b) and (c)',
    'The paper describes the regression in pictures. The formulas are derived here.',
  ),
  bulge: block('§3.5, Figure 8(d)', 'The rotation is applied to true entries, outside the rank structure.'),
  eliminate: block('§3.3 and §3.4.1', 'A rotation with a tilde clears the bulge that one with a bar has made.'),
  concatenate: block(
    '§3.5, Figure 8(d)',
    'The rotation is appended to the representation, which raises a rank by one.',
  ),
  'into-layers': ours(
    'In the reduction the rotations arrive from the bottom up, so we turn them over into the representation instead of appending them.',
  ),
  turnover: block('Figures 3–7', 'The paper calls a turnover the shift-through lemma.'),
  'close-fusion': block('§3.3 and §3.4.1, step 4', 'At the bottom, a fusion ends the chase.'),
  restore: afterBlock(
    '§3.6 and Figure 9',
    'The paper lists the stages of the restoration, and two variants in §3.6.2. The recurrences are derived here.',
  ),
  'restore-skipped': ours('The block companion paper always restores. We skip a restoration that would cost accuracy.'),
  deflation: afterBlock(
    '§3.4.2',
    'The paper tests the subdiagonal entry. We test the sine, because a tiny pivot can make that entry small too.',
  ),
};

export const GENERATORS: Citations = {
  start: afterCompanion('(1.1)', FIRST_ROW),
  generators: afterCompanion(
    'Remark 1 and Theorem 2.2',
    'Two columns of (2.4) are misprinted. We also store the diagonal, and scale the generators as in (3.4).',
  ),
  shift: afterCompanion(
    'Algorithm 1, step 2',
    'The shift comes off the diagonal. The rule for choosing it differs from that of §5.',
  ),
  'factor-row': afterCompanion(
    '§2.2, Algorithm 1',
    'One rotation gives a whole row of R. We correct the printed sine and pivot.',
  ),
  similarity: companion('§3.2 and Lemma 2.3', 'The RQ step needs only the rotations of Q.'),
  update: afterCompanion(
    '§3.2, Methods 1–5, and Algorithm 2',
    'Algorithm 2 solves the triangular system of Methods 3 and 5. We correct several misprints in these formulas.',
  ),
  deflation: afterCompanion(
    '§5',
    'The last row and column are dropped. Our test is stricter, since the paper’s fires too early on its own Test 3.',
  ),
};
