import { abs, type Complex, complexAt, distance, equals } from '../../numeric/complex.ts';
import { frobeniusNorm, type Range, submatrix } from '../../numeric/matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { leastPeeling, roundingLevel } from '../factorizations/plans.ts';
import { qhLines } from '../factorizations/qh.ts';
import { activeBlock, whyNotFactorable } from '../factorizations/state.ts';
import { wedgeLines } from '../factorizations/wedge.ts';
import { type Listing, type ListingLine, listingLine, type Method, type ShiftRules } from '../method.ts';
import { hessenbergCorner } from '../shared/deflation.ts';
import { balanceAndRescale, inputLine, start } from '../shared/dense/set-up.ts';
import { diagonalEntry, MAX_POLE_OVER_NORM } from '../shared/dense/state.ts';
import { isStuck, TOO_NEAR_POLE } from '../shared/shift-policy.ts';
import { dropBlock, measureBlocks } from './deflation.ts';
import * as moves from './moves.ts';
import { createState, type ExplicitState, finitePole, hasConstantDiagonal, scalePoles } from './state.ts';
import { factorQh, factorQr, factorRational, sweep } from './sweeps.ts';

type ExplicitMethod = Method<ExplicitState>;

const deflationLine = listingLine('split where a block is negligible', [moves.deflation]);

const setup: Listing = {
  title: 'Set-up',
  lines: [inputLine, listingLine('find the rank $p$ of $Z$', [moves.rankFound]), deflationLine],
};

const sweepListing = (kind: string, factorLines: ListingLine[]): Listing => ({
  title: `One explicit ${kind} sweep`,
  lines: [
    listingLine('subtract the shift', [moves.shiftOff]),
    ...factorLines,
    listingLine('a similarity moves each rotation of $Q$ to the right end', [moves.similarity]),
    listingLine('multiply the factors out; add the shift back', [moves.shiftBack]),
    deflationLine,
  ],
});

const qrListing = sweepListing('QR', wedgeLines);

/** Balancing is a diagonal similarity, which keeps every rank. */
function setUp(state: ExplicitState, _stage: number, recorder: Recorder): number {
  balanceAndRescale(state, recorder);
  scalePoles(state);
  const z = activeBlock(state);
  // Ranks are judged against the norm, which would pass over the small rows of a graded matrix.
  const found = state.rowSizes ? undefined : leastPeeling(z, 1, roundingLevel(state.matrix, state.norm));
  const rank = found?.rank ?? Math.max(1, state.size - 1);
  state.rank = state.width = rank;
  if (rank < state.size - 1)
    state.ranks = { label: 'A', lower: [{ rank, reach: state.poles.some(Boolean) ? -1 : rank - 1 }] };
  recorder.note(moves.rankFound);
  return 1;
}

const largest = ({ norm }: ExplicitState): number => MAX_POLE_OVER_NORM * norm;

const family = {
  coupling: 'Norm of the last off-diagonal block',
  whyUnsuitable: whyNotFactorable,
  create: createState,
  start,
  setUp,
  measure: measureBlocks,
  deflate: dropBlock,
  corner: hessenbergCorner,
  eigenvalue: diagonalEntry,
  accuracy: { gradesRows: true },
};

const orQr =
  (factor: typeof factorQr): ExplicitMethod['sweep'] =>
  (state, block, shift, recorder) =>
    sweep(shift.fallback ? factorQr : factor, state, block, shift.value, recorder);

/** The rules of a step that does nothing when the shift is on its pole. */
const rationalShifts = (
  poleOf: (state: ExplicitState, block: Range) => Complex | undefined,
): ShiftRules<ExplicitState> => ({
  largest,
  fallback(state, { block, idleSweeps }, shift) {
    const pole = poleOf(state, block);
    if (!pole) return undefined;
    if (!state.diagonalSplitsOff)
      return 'The diagonal no longer splits off, so this is a QR step, which keeps the rank below the diagonal.';
    if (
      distance(shift, pole) <=
      TOO_NEAR_POLE * Math.max(abs(pole), frobeniusNorm(submatrix(state.matrix, block, block)))
    )
      return 'The shift is too near the pole for a rational step to move the matrix, so this is a QR step.';
    return isStuck(idleSweeps) ? `${idleSweeps} sweeps have passed without a split, so this is a QR step.` : undefined;
  },
  stagnation(state, block, shift) {
    const pole = poleOf(state, block);
    return pole && equals(pole, shift) && hasConstantDiagonal(state, block)
      ? 'A step with the shift equal to the pole does nothing: (A − μI)(A − κI)⁻¹ is then the identity.'
      : undefined;
  },
});

export const explicitQr: ExplicitMethod = {
  ...family,
  id: 'explicit-qr',
  title: 'Explicit QR, any rank',
  shortTitle: 'Explicit QR',
  summary: 'It factors A − μI = QR and multiplies back in reverse. For rank p, that takes about 2p(n − 1) rotations.',
  options: ['diagonal', 'balance'],
  reference: 'explicit-qh',
  listings: { setup, sweep: qrListing },
  sweep: orQr(factorQr),
  shifts: { largest },
};

export const explicitQh: ExplicitMethod = {
  ...family,
  id: 'explicit-qh',
  title: 'Explicit QH, any rank',
  shortTitle: 'Explicit QH',
  summary: 'It factors A − μI = QŽ and multiplies back in reverse. For rank p, that takes about p(n − 1) rotations.',
  options: ['diagonal', 'balance'],
  reference: 'explicit-qr',
  listings: { setup, sweep: sweepListing('QH', qhLines), fallback: qrListing },
  sweep: orQr(factorQh),
  shifts: rationalShifts((state, block) => complexAt(state.poles, block.last)),
  analysis: {
    rationalPole(state, block, position) {
      if (hasConstantDiagonal(state, block)) return complexAt(state.poles, block.last);
      return position !== undefined && state.rank === 1 ? complexAt(state.poles, position + 1) : 'several';
    },
  },
};

const [fromRight, downwards, backIn] = qhLines;

export const explicitRational: ExplicitMethod = {
  ...family,
  id: 'explicit-rational',
  title: 'Explicit rational step',
  shortTitle: 'Explicit rational',
  summary: 'Its similarity is the unitary factor of (A − μI)(A − κI)⁻¹. The pole κ = 0 gives QH, and κ = ∞ gives QR.',
  options: ['pole', 'balance'],
  reference: 'explicit-qr',
  listings: {
    setup,
    sweep: sweepListing('rational', [
      { ...wedgeLines[0], text: 'if $κ$ = ∞, clear each row of $A$, upwards' },
      { ...fromRight, text: 'otherwise factor $A$ = $RP$, with rotations $P$ on the right' },
      downwards,
      {
        ...listingLine("pass the pole's rotations through $R$", [moves.poleBulge, moves.poleEliminate]),
        needs: 'bulge',
      },
      { text: 'multiply $P$ back in', moves: [...(backIn.moves ?? []), moves.denominatorBack.name] },
    ]),
    fallback: qrListing,
  },
  create: (problem, { diagonal: _, ...options }) => createState(problem, options),
  sweep: orQr(factorRational),
  shifts: rationalShifts(finitePole),
  analysis: { rationalPole: finitePole },
};
