import { abs, type Complex, divide, phase, polar } from '../../numeric/complex.ts';
import { solveLinear } from '../../numeric/linear-solve.ts';
import { entry } from '../../numeric/matrix.ts';
import { cosine, setRotation } from '../../rotations/rotations.ts';
import type { Method, ShiftRules } from '../method.ts';
import { checkMatrixRoots, checkRoots } from '../shared/companion/check.ts';
import { measureSines } from '../shared/deflation.ts';
import { hiddenSplitTestIsDue } from '../shared/shift-policy.ts';
import { sweep } from './chase.ts';
import { diagnostics } from './diagnostics.ts';
import { corner, eigenvalue, pivot } from './entries.ts';
import * as listings from './listings.ts';
import * as moves from './moves.ts';
import { offer } from './offer.ts';
import { createState, setUp } from './set-up.ts';
import type { GivensWeightState } from './state.ts';

const shifts: ShiftRules<GivensWeightState> = {
  hiddenSplit(state, { block, idleSweeps }) {
    if (!hiddenSplitTestIsDue(idleSweeps)) return undefined;
    for (let k = block.first; k < block.last; k++) {
      if (abs(pivot(state, k)) < 1e-12) return 'R is singular, which hides a split from Q, so this sweep has no shift.';
    }
    return undefined;
  },
  exceptional: (_state, { corner: [, , below, last], idleSweeps }) => polar(abs(below) + abs(last), idleSweeps + 1),
};

function verify({ coefficients }: GivensWeightState, eigenvalues: Complex[]): string | undefined {
  if (coefficients[0].height > 1) return checkMatrixRoots(coefficients, eigenvalues);
  const leading = entry(coefficients[coefficients.length - 1], 0, 0);
  return checkRoots(
    Float64Array.from(coefficients.slice(0, -1).flatMap((block) => divide(entry(block, 0, 0), leading))),
    eigenvalues,
  );
}

export const givensWeight: Method<GivensWeightState> = {
  ...offer,
  coupling: 'Last sine of Q',
  reference: 'lfr',
  listings: { setup: listings.setup, sweep: listings.sweep, fallback: listings.sweep },
  create: createState,
  start: moves.start,
  setUp,
  measure: ({ q }, block, test) => measureSines(q, block, test),
  deflate(state, _block, k, recorder) {
    setRotation(state.q, k, phase(cosine(state.q, k)), [0, 0]);
    recorder.note(moves.deflation, k);
  },
  corner,
  sweep,
  eigenvalue,
  shifts,
  accuracy: {
    scalesRoots: true,
    verify,
    remark: ({ skippedRestorations: count }) =>
      count > 0
        ? `${count === 1 ? 'One restoration was' : `${count} restorations were`} skipped as unsafe, so the band grew.`
        : undefined,
  },
  results: {
    /** The last block of an eigenvector of C T⁻¹ is the leading coefficient times a null vector of the polynomial. */
    nullVector({ coefficients, rank }, vector) {
      const tail = { height: rank, width: 1, data: vector.slice(-2 * rank) };
      return (solveLinear(coefficients[coefficients.length - 1], tail) ?? tail).data;
    },
  },
  analysis: { diagnostics },
};
