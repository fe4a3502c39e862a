import { type Complex, isZero, negate } from '../../numeric/complex.ts';
import type { Matrix, Range } from '../../numeric/matrix.ts';
import { rotateColumns } from '../../rotations/apply.ts';
import { eliminateLeftward } from '../../rotations/pass-through.ts';
import { identityRotations } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import * as legs from '../factorizations/legs.ts';
import { formHessenbergLike } from '../factorizations/moves.ts';
import { flip, flipRotation, leastPeeling, type Planned, planRq, roundingLevel } from '../factorizations/plans.ts';
import { activeBlock, subtractOnDiagonal } from '../factorizations/state.ts';
import * as moves from './moves.ts';
import { type ExplicitState, finitePole, hasConstantDiagonal } from './state.ts';

/** Factors A − μI, and leaves the rotations of the step on the left and none on the right. */
type Factor = (state: ExplicitState, recorder: Recorder) => void;

/** The rotations of Z, at a higher rank if p would drop more than rounding error; undefined if it has no structure. */
function planFor(state: ExplicitState, z: Matrix): Planned[] | undefined {
  const peeling = leastPeeling(z, state.rank, roundingLevel(state.matrix, state.norm));
  state.width = peeling?.rank ?? z.height - 1;
  return peeling?.rotations;
}

const planFromRight = (state: ExplicitState, z: Matrix): Planned[] | undefined =>
  planFor(state, flip(z))?.map((rotation) => flipRotation(rotation, z.height));

function subtractShift(state: ExplicitState, recorder: Recorder): void {
  subtractOnDiagonal(state.matrix, state.active, () => state.shift);
  state.showsShift = true;
  recorder.note(moves.shiftOff, state.active.first);
}

export const factorQr: Factor = (state, recorder) => {
  const plan = planFor(state, activeBlock(state));
  subtractShift(state, recorder);
  legs.peelRows(state, plan ?? [], recorder);
  legs.clearSubdiagonals(state, true, recorder);
};

export const factorQh: Factor = (state, recorder) => {
  const { active, poles } = state;
  const z = activeBlock(state);
  const plan = planFromRight(state, z) ?? planRq(z, state.width);
  subtractShift(state, recorder);
  legs.peelColumns(state, plan, recorder);
  legs.clearSubdiagonals(state, true, recorder);
  legs.multiplyRightIn(state);
  recorder.note(formHessenbergLike, active.first);
  // For p = 1 the poles move up a row. For p > 1, a step with a Z that has lost its structure keeps no rank at all.
  if (state.rank === 1) poles.copyWithin(2 * active.first, 2 * active.first + 2, 2 * active.last + 2);
  if (!state.diagonalSplitsOff) state.ranks = { label: 'A' };
};

/**
 * If A − κI = R₀ P and (A − μI) Pᴴ = Q R, then (A − μI)(A − κI)⁻¹ = Q (R R₀⁻¹). P begins with the rotations of A, which
 * give the QH factorization; the others pass through its triangle, and make Q a ∨.
 */
export const factorRational: Factor = (state, recorder) => {
  const pole = finitePole(state);
  if (!pole || isZero(pole)) {
    (pole ? factorQh : factorQr)(state, recorder);
    return;
  }
  const denominator = activeBlock(state, () => pole);
  const ofA = planFromRight(state, activeBlock(state));
  for (const { g, row } of ofA ?? []) rotateColumns(denominator, legs.inverseOf(g), 0, row);
  const ofPole = planRq(denominator, state.width);
  subtractShift(state, recorder);
  legs.peelColumns(state, ofA ?? ofPole, recorder);
  legs.clearSubdiagonals(state, true, recorder);
  for (const planned of ofA ? ofPole : []) {
    const [row, g] = [legs.takeRight(state, planned), identityRotations(1)];
    recorder.note(moves.poleBulge, row);
    eliminateLeftward(state.matrix, g, 0, row, row);
    legs.placeLeft(state, { row, g, toGo: 0 });
    recorder.note(moves.poleEliminate, row);
  }
  legs.multiplyRightIn(state);
  recorder.note(moves.denominatorBack, state.active.first);
};

export function sweep(factor: Factor, state: ExplicitState, block: Range, shift: Complex, recorder: Recorder): void {
  state.active = state.structured = { ...block };
  state.shift = shift;
  state.taken = 0;
  factor(state, recorder);
  for (let rotation = state.left.shift(); rotation; rotation = state.left.shift()) {
    state.round.push(rotation);
    recorder.note(moves.similarity, rotation.row);
  }
  state.right = state.round.toReversed();
  state.round = [];
  const { length } = state.right;
  legs.multiplyRightIn(state);
  subtractOnDiagonal(state.matrix, block, () => negate(shift));
  state.showsShift = false;
  if (state.rank > 1 && state.rank < state.size - 1 && !hasConstantDiagonal(state, block))
    state.diagonalSplitsOff = false;
  recorder.note(moves.shiftBack, block.first, length);
}
