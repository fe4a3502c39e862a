import type { FactorizationId, Options } from '../../core/methods/options.ts';
import type { Recording } from '../../core/results/recording.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { PaperId } from './papers.ts';

/** A frame by its move, so that it stays right when frames are renumbered. */
export interface Landmark {
  spec: RunSpec;
  stage: 'set-up' | 'sweeps';
  move: string;
  /** Which of the stage's frames of that move: from 1, or −1 for the last. */
  nth: number;
}

/** A scheme, figure or formula of a paper. It has a run, an experiment, or says why it has neither. */
export interface Figure {
  place: string;
  shows: string;
  run?: Landmark;
  experiment?: string;
}

const stepsOf =
  (spec: RunSpec, stage: Landmark['stage']) =>
  (place: string, move: string, nth: number, shows: string): Figure => ({
    place,
    shows,
    run: { spec, stage, move, nth },
  });

const factoring = (example: string, factorization: FactorizationId, size?: number) =>
  stepsOf({ source: { example, size }, options: {}, factorization }, 'set-up');

const running = (source: RunSpec['source'], options: Options) =>
  [stepsOf({ source, options }, 'set-up'), stepsOf({ source, options }, 'sweeps')] as const;

const measured = (place: string, experiment: string, shows: string): Figure => ({ place, shows, experiment });

function qhFigures(): Figure[] {
  const source = { example: 'hessenberg-like', size: 5 };
  const [wedge, vee, qh] = (['wedge', 'vee', 'qh'] as const).map((id) => factoring(source.example, id, 5));
  const [setUp, sweep] = running(source, { method: 'qh' });
  const [, withDiagonal] = running(source, { method: 'qh', diagonal: { entries: [1, 2, 3, 4, 5] }, beta: 'first' });
  const converting = factoring('hessenberg-like-2', 'right-left', 5);
  return [
    converting('(1.1)', 'factor', 1, 'Two chains and a triangle hold a {2}-Hessenberg-like matrix in top-bottom form.'),
    converting('§1.2, the right-left form', 'eliminate', -1, 'Both chains have passed through the triangle.'),
    wedge(
      'Scheme 2.2',
      'clear-entry',
      4,
      'Eight rotations stand in a ∧. The paper draws Qᴴ beside the full matrix and we draw Q beside the triangle, so our positions are the mirror image of its own.',
    ),
    wedge('Scheme 2.3', 'peel-row', 4, 'The first four rotations have left a Hessenberg matrix.'),
    vee('Lemma 2.2', 'fusion', 1, 'The two rotations at the top of the ∧ have fused.'),
    vee('Lemma 2.3', 'turnover', 1, 'The shift through lemma has been applied once.'),
    vee('Scheme 2.4', 'turnover', 3, 'Seven rotations stand in a ∨.'),
    qh(
      'Scheme 2.5 and Definition 3.6',
      'form-hessenberg-like',
      1,
      'Descending rotations have lifted the rank structure onto the diagonal. The scheme has applied three, and the definition fixes the fourth.',
    ),
    factoring('qh-example-3-3', 'qh')(
      'Example 3.3',
      'start',
      1,
      'A careless QH factorization of this matrix ruins its structure. The run goes on to the factorization of Definition 3.6.',
    ),
    setUp('Scheme 5.1', 'factor', 4, 'The matrix is an ascending chain in positions 1 to 4, times a triangle.'),
    sweep(
      '§5.3, the first rotation',
      'open',
      1,
      'The rotation Ǧ₁ stands on both sides. We compute it by a formula, so the schemes that derive it have no steps of their own.',
    ),
    sweep('§5.4, the first bulge', 'open-bulge', 1, 'Ǧ₁ has made a bulge at (2, 1).'),
    sweep('§5.4, clearing it', 'open-eliminate', 1, 'The rotation that clears it stands in position 1.'),
    sweep(
      '§5.4, the fusion',
      'open-fusion',
      1,
      'After the fusion, three rotations are ready for the shift through lemma.',
    ),
    sweep('§5.4, the shift through', 'turnover', 1, 'A rotation on rows 2–3 has come out beside the triangle.'),
    sweep('§5.4, the second bulge', 'bulge', 1, 'It has made a bulge at (3, 2).'),
    withDiagonal(
      '§5.4, from D₁ to D₂',
      'raise-pole',
      1,
      'The diagonal has changed in its second entry, and the triangle keeps its bulge at (3, 2).',
    ),
    sweep('§5.4, the third bulge', 'bulge', 2, 'The similarity by Ǧ₂ has led to a bulge at (4, 3).'),
    sweep('§5.4, the last bulge', 'bulge', 3, 'The final step begins with a bulge at (5, 4).'),
    sweep('§5.4, the end', 'close-fusion', 1, 'A fusion has brought back Scheme 5.1.'),
    withDiagonal('Theorem 4.4', 'last-pole', 1, 'The diagonal 1, 2, 3, 4, 5 has moved up by one place, with β = 1.'),
    factoring('random-hessenberg', 'hessenberg-qh', 5)(
      '§6',
      'close',
      1,
      'The QH factorization of a Hessenberg matrix ends in a triangle.',
    ),
    measured(
      'Figures 7.1 and 7.2',
      'qh-symmetric',
      'They compare the accuracy, time and iterations of QH and QR on symmetric matrices.',
    ),
    measured('Figures 7.3 and 7.4', 'qh-complex', 'They make the same comparison on complex matrices.'),
    measured('Note 2.7', 'qh-rank-p', 'It counts the rotations for rank p, which we measure for p = 1 to 4.'),
  ];
}

function semiseparableFigures(): Figure[] {
  const example = 'random-semiseparable';
  const [building, solving] = [factoring(example, 'givens-vector', 5), factoring(example, 'inverse-iteration', 5)];
  const [reduction] = running({ example: 'wide-spectrum' }, { method: 'semiseparable-qr' });
  const [, sweep] = running({ example, size: 5 }, { method: 'semiseparable-qr' });
  return [
    reduction(
      'Examples 1 and 2',
      'grow',
      -1,
      'A matrix with eigenvalues 1, 2, 3, 100 and 10⁵ has been reduced. Our reduction gathers the large ones at the top, and the paper’s at the bottom.',
    ),
    building('§2.3, the first scheme', 'spread', 1, 'G₁ has spread the first entry of the vector over two rows.'),
    building('§2.3, the second scheme', 'spread', 2, 'G₂ has spread the second row over rows 2 and 3.'),
    sweep('§4.3 and (13)', 'climbed', 1, 'The first similarity has cleared the last row, but for two entries.'),
    sweep('Figure 1', 'chased', 1, 'The rotation that the shift fixed has disturbed the first two rows and columns.'),
    sweep(
      'Figure 2',
      'chase',
      1,
      'The rotation on rows 2–3 is about to act. The paper applies its left side first, and we apply both at once.',
    ),
    sweep('Figure 3', 'chased', 2, 'The upper semiseparable part has grown to three rows.'),
    sweep('Figure 4', 'chased', 3, 'It has grown to four rows.'),
    sweep('§4.8', 'deflation', 1, 'A block of negligible norm has been dropped.'),
    solving('§5.1, (18)', 'right-side', 1, 'Inverse iteration begins with an eigenvalue and a random vector.'),
    solving(
      '§5.1, (19)',
      'descend',
      4,
      'Eight rotations have made the matrix triangular, and R is held in three numbers for each row.',
    ),
    solving('§5.1, back substitution', 'substitute', 3, 'The last three entries of the solution are known.'),
    solving('§5.1, the loop', 'normalize', 3, 'Three solves have given the eigenvector.'),
    measured('Figure 5', 'semiseparable-glued-blocks', 'It counts the steps on blocks that are glued together.'),
    measured(
      'Figure 6',
      'semiseparable-devils-stairs',
      'It compares the diagonals of the two reductions with the eigenvalues.',
    ),
    measured('§6.4', 'semiseparable-graded', 'It solves two graded matrices.'),
    measured('Figure 7', 'semiseparable-deflation', 'It compares two tests for deflation.'),
  ];
}

function lfrFigures(): Figure[] {
  const [setUp, sweep] = running(
    { example: 'unitary-plus-low-rank', size: 6, rank: 3 },
    { method: 'lfr', groupTurnovers: true },
  );
  return [
    setUp('Theorem 1', 'embed', 1, 'A matrix of order 6 with k = 3 is embedded in one of order 9.'),
    setUp('§4, the representation', 'close-fusion', -1, 'L and R have three chains each, and Q has one.'),
    sweep(
      '§4.1, the first rotation',
      'open',
      1,
      'G₁ stands on the left and its inverse on the right, and three turnovers come next.',
    ),
    sweep('§4.1, through L', 'in-through-l-all', 1, 'The rotation has come out of L on rows 4–5.'),
    sweep('§4.1, through R', 'through-r-all', 1, 'The rotation on the right has come out of R on rows 4–5.'),
    sweep('§4.1, through Q', 'through-q', 1, 'One more turnover has taken it to rows 5–6.'),
    sweep('§4.1, the end', 'close-fusion', 1, 'The last rotation has fused with Q on rows 8–9.'),
    sweep('§4.3', 'deflation', 1, 'A rotation of Q with a negligible sine has been dropped.'),
    measured('Figure 1', 'lfr-norm', 'It plots the backward error against the norm.'),
    measured('Figure 2', 'lfr-implicit-z', 'It compares storing Z with recovering it.'),
    measured('Figure 3', 'lfr-cost', 'It plots the cost against k and n.'),
    measured('Tables 1 and 2', 'lfr-polynomials', 'They list scalar polynomials and their backward errors.'),
    measured('Table 3', 'lfr-nlevp', 'It gives the errors on problems from the NLEVP collection.'),
    measured('Table 4', 'lfr-matrix-polynomials', 'It gives the errors on random matrix polynomials.'),
    measured('Table 5', 'lfr-random-unitary', 'It gives the errors on random unitary matrices plus low rank.'),
    measured('Table 6', 'lfr-unitary-diagonal', 'It gives the errors on unitary diagonals plus low rank.'),
    measured('Table 7', 'lfr-fiedler', 'It gives the errors on Fiedler matrices.'),
  ];
}

/** The paper gives only the ranks of its Figure 1. These entries have them. */
const THREE_BLOCKS = `3 1 -2 5 1 4 -1 2 6
1 2 3 -1 4 2 5 -3 1
2 -1 1 3 -2 6 1 4 -5
-3 5 2 1 6 -1 2 1 3
4 1 5 2 -1 3 -4 5 2
1 -3 -2 4 -7 1 3 -2 4
2 3 5 -2 5 4 1 6 -1
-1 4 3 1 3 -2 5 1 2
1 7 8 -1 8 2 6 -3 5`;

function blockCompanionFigures(): Figure[] {
  const building = stepsOf({ source: { text: THREE_BLOCKS }, options: {}, factorization: 'givens-weight' }, 'set-up');
  const [setUp, sweep] = running({ example: 'block-companion', size: 6, rank: 2 }, { method: 'givens-weight' });
  return [
    building('Figure 1(a)', 'start', 1, 'A matrix of order 9 has three structure blocks, of ranks 2, 3 and 2.'),
    building('Figure 1(b)', 'compress', 2, 'Two rotations with action radius 7 have cleared row 9.'),
    building('Figure 1(c)', 'compress', 5, 'Three with action radius 5 have cleared row 8.'),
    building('Figure 1(d)', 'weights', 1, 'Eight with action radius 3 have cleared rows 4 to 7.'),
    setUp(
      'Figure 2(d) and (4)',
      'factor',
      1,
      'For order 6 and p = 2, Q has two chains, and R is held as weights and column rotations.',
    ),
    setUp('§3.3, step 1', 'bulge', 1, 'Reducing the first column has made a bulge at (3, 2).'),
    setUp('Figure 3', 'turnover', 2, 'Two turnovers have taken the rotation that cleared it through Q.'),
    setUp('Figure 4', 'turnover', 5, 'The second column is done. We send its two rotations round one after the other.'),
    setUp('Figure 5', 'close-fusion', 3, 'The third column is done.'),
    setUp('(7)', 'close-fusion', 4, 'Q is one chain, so the matrix is Hessenberg.'),
    sweep('§3.4.1, step 1', 'bulge', 1, 'The chase begins with a bulge at (2, 1).'),
    sweep('Figure 6', 'turnover', 1, 'A turnover has set free a rotation on rows 2–3.'),
    sweep('Figure 7', 'turnover', 2, 'The next has set free one on rows 3–4.'),
    sweep('§3.4.1, step 4', 'close-fusion', 1, 'A fusion has ended the sweep.'),
    sweep(
      'Figure 8(a)',
      'similarity',
      1,
      'A rotation is to be applied to columns 2 and 3, where weights and true entries are mixed.',
    ),
    sweep('Figure 8(b) and (c)', 'regress', 2, 'The regression has turned row 2 into true entries there.'),
    sweep('Figure 8(d)', 'bulge', 2, 'The rotation has made a bulge at (3, 2). It is concatenated two steps later.'),
    sweep('Figure 9', 'restore', 1, 'The restoration has brought the rows back to 2p weights.'),
    measured('Figures 10 and 11', 'block-companion-balancing', 'They plot the error against the balancing factor.'),
    measured('Table 2', 'block-companion-table-2', 'It gives the error in each coefficient of eight polynomials.'),
    measured(
      'Table 4 and Figure 12(b)',
      'block-companion-table-4',
      'They give errors and iterations for random polynomials.',
    ),
    measured(
      'Table 5 and Figure 13(b)',
      'block-companion-table-5',
      'They give errors and iterations for random matrix polynomials.',
    ),
    measured('Figures 12(a) and 13(a)', 'block-companion-growth', 'They show how the time grows with the order.'),
  ];
}

function companionFigures(): Figure[] {
  const [setUp, sweep] = running({ example: 'powers-of-half', size: 5 }, { method: 'companion-generators' });
  return [
    setUp(
      '(1.1) and Theorem 2.2',
      'generators',
      1,
      'The paper has no figures, so these steps show its formulas. Here a few vectors give the whole companion matrix.',
    ),
    sweep('Algorithm 1', 'factor-row', 1, 'The first rotation has given the first row of R.'),
    sweep('(2.9) and Lemma 2.3', 'factor-row', 4, 'R is complete, and Q is a descending chain.'),
    sweep('§3.2 and Algorithm 2', 'update', 1, 'The generators of the next iterate have been computed.'),
    measured('Tests 1 and 2', 'companion-wilkinson', 'They solve Wilkinson’s polynomials.'),
    measured('Table 5.3', 'companion-table-5-3', 'It lists forty well-separated roots.'),
    measured('Table 5.4', 'companion-table-5-4', 'It times a few roots of polynomials of huge degree.'),
  ];
}

export const FIGURES: Record<PaperId, Figure[]> = {
  qh: qhFigures(),
  semiseparable: semiseparableFigures(),
  lfr: lfrFigures(),
  'block-companion': blockCompanionFigures(),
  companion: companionFigures(),
};

export function stepOf({ stage, move, nth }: Landmark, run: Pick<Recording, 'length' | 'visit' | 'sweeps'>): number {
  const sweepsBegin = run.sweeps[0]?.frames.first ?? run.length;
  const [first, last] = stage === 'set-up' ? [0, sweepsBegin - 1] : [sweepsBegin, run.length - 1];
  const found: number[] = [];
  run.visit(first, last, (frame) => frame.move === move && found.push(frame.index) === nth);
  const step = found.at(nth > 0 ? nth - 1 : nth);
  if (step === undefined) throw new Error(`The run has too few frames of the move "${move}".`);
  return step;
}
