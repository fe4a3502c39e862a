import { type Citations, citing, each, elsewhere, ours } from './citation.ts';
import type { ByProcedure } from './papers.ts';

const [qh, afterQh] = [citing('qh'), citing('qh', 'adapted')];
const [semiseparable, afterSemiseparable] = [citing('semiseparable'), citing('semiseparable', 'adapted')];
const [lfr, afterLfr] = [citing('lfr'), citing('lfr', 'adapted')];
const [block, afterBlock] = [citing('block-companion'), citing('block-companion', 'adapted')];
const [companion, afterCompanion] = [citing('companion'), citing('companion', 'adapted')];

const FUSION = qh('Lemma 2.2', 'Two rotations on the same rows multiply to one.');
const TURNOVER = qh('Lemma 2.3', 'The paper calls a turnover the shift through lemma.');
const HOUSEHOLDER = elsewhere(
  'Reduction by Householder reflectors is in the textbooks, such as that of Golub and Van Loan.',
);
const Z_PLUS_D = qh('Definition 1.2', 'It defines the Hessenberg-like matrices, of any rank p.');

const DENSE: Citations = {
  start: elsewhere('This is the matrix as it was given. Nothing has been done to it yet.'),
  rescale: elsewhere('Scaling by a power of two is the usual guard against overflow and underflow.'),
  balance: elsewhere('Balancing by a diagonal similarity is the usual first stage of a dense eigenvalue solver.'),
  grade: elsewhere('The sizes of the roots are estimated from the Newton polygon of the coefficients.'),
};

const HESSENBERG_LIKE: Citations = {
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

const ZIGZAG: Citations = {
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

const RANK_P: Citations = {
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

const GIVENS_VECTOR = semiseparable('§2.3', 'It introduces the Givens-vector form, and writes d for our vector v.');

const SEMISEPARABLE_QR: Citations = {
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

const SEMISEPARABLE_QH: Citations = {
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

const LFR: Citations = {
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

const AMVW: Citations = {
  start: companion('(1.1)', 'The companion matrix has the coefficients in its last column.'),
  strip: elsewhere('It is common practice to set roots at zero aside, so that they come out exact.'),
  scale: afterBlock('§3.7', 'Scaling the roots keeps the companion form. The automatic choice of the factor is ours.'),
  ...each(`factor compress ${CORE_CHASE}`, AMVW_SOURCE),
  ...each('open-fusion close-fusion', FUSION),
  ...each('through-b through-l through-q', TURNOVER),
  lift: ours('A sweep without shift brings out a split that a tiny pivot hides from Q.'),
};

const UNITARY: Citations = {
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

const GIVENS_WEIGHT: Citations = {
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

const GENERATORS: Citations = {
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

const BULGE_CHASE = 'open bulge similarity close deflation';
const FRANCIS = elsewhere(
  'This is the implicit QR step of Francis (1961–62). The QH paper recalls it in §1, as the model for its own.',
);
const TRIDIAGONAL: Citations = { ...DENSE, reflect: HOUSEHOLDER, ...each(BULGE_CHASE, FRANCIS) };
const HESSENBERG: Citations = { ...TRIDIAGONAL, ...each('apply-left eliminate', FRANCIS) };

/** Each rotation of a pencil is shown beside the matrices, and then applied. */
const withApplying = (moves: string): string => moves.replace(/\S+/g, '$& $&-apply');

const QZ: Citations = {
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

const RATIONAL_QZ: Citations = {
  ...QZ,
  ...each(
    withApplying('first-pole swap-right swap-left last-pole'),
    elsewhere('Changing and swapping poles is the rational QZ method of Camps, Meerbergen and Vandebril (2019).'),
  ),
};

const ASCENDING_LEG = qh(
  '§2.1, Schemes 2.2 and 2.3, Note 2.1',
  'Ascending rotations remove the low-rank part, and leave subdiagonals.',
);
const DESCENDING_LEG = qh('§2.1, Scheme 2.3, Note 2.1', 'Descending rotations remove the subdiagonals.');
const DEFINITION = qh(
  'Definition 3.6',
  'Going through Z = RQ makes the QH factorization essentially unique. We write P for that Q.',
);
const RATIONAL = afterQh(
  '§4.2',
  'The paper mentions the function (λ − μ)/(λ − κ), and leaves it to a report. The step for a pole other than 0 is derived here.',
);

const EXPLICIT: Citations = {
  ...DENSE,
  'find-rank': Z_PLUS_D,
  'peel-row': ASCENDING_LEG,
  deflation: HESSENBERG_LIKE.deflation,
};
const EXPLICIT_QH: Citations = {
  ...EXPLICIT,
  ...each('shift-off peel-column clear-entry form-hessenberg-like similarity shift-back', DEFINITION),
};

const FACTORING: Citations = {
  start: Z_PLUS_D,
  'subtract-shift': qh('§1.1', 'A shift only changes the diagonal of a Hessenberg-like plus diagonal matrix.'),
};
const WEDGE: Citations = { ...FACTORING, 'peel-row': ASCENDING_LEG, 'clear-entry': DESCENDING_LEG };

const CONVERSION: Citations = {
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
