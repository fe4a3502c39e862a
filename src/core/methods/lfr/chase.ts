import { complexAt, conjugate, multiply, phase, setComplexAt, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { rotateColumns } from '../../rotations/apply.ts';
import { crossChains } from '../../rotations/cross-chains.ts';
import { fuse } from '../../rotations/fuse.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { passThroughDiagonal } from '../../rotations/pass-through.ts';
import { copyRotation, cosine, invert, setIdentity, setRotation, sine } from '../../rotations/rotations.ts';
import { turnoverLeftward, turnoverRightward } from '../../rotations/turnover.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { columnPart } from './entries.ts';
import * as moves from './moves.ts';
import { type LfrState, qBase, sideBase } from './state.ts';

// V8 folds a constant of this module into the inner loops, but loads an imported one at each use.
const { outThroughL: outOfL, throughR: acrossR, enter, throughQ, similarity } = moves;

// A misfit with index i uses slots i and i + 1 of every chain of L and R, and moves one row for each.

function inThroughL(state: LfrState, i: number, recorder: Recorder): void {
  const { l, inverse, rank, groupTurnovers } = state;
  for (let chain = 0; chain < rank; chain++) {
    const slot = sideBase(state, chain) + i;
    turnoverRightward(inverse, 0, l, slot + 1, slot);
    if (!groupTurnovers) recorder.note(moves.inThroughL.single, i + chain + 1, chain);
  }
  if (groupTurnovers) recorder.note(moves.inThroughL.grouped, i + rank, rank - 1);
}

/** From beside Q out to the left end, and round to the right by a similarity. */
function outThroughL(state: LfrState, i: number, recorder: Recorder): void {
  const { l, misfit, carry, rank, size, groupTurnovers } = state;
  const count = recorder.batchSize(rank);
  state.index = i;
  for (let chain = rank - 1; chain >= 0; chain -= count) {
    const slot = sideBase(state, chain) + i;
    crossChains(misfit, carry, l, slot + 1, slot, -size, count);
    if (!groupTurnovers) recorder.noteBatch(outOfL.single, count, i + chain, chain);
  }
  if (groupTurnovers) recorder.note(outOfL.grouped, i, 0);
  recorder.note(similarity, i);
}

/** From the right end to between Q and D. */
function throughR(state: LfrState, i: number, recorder: Recorder): void {
  const { r, misfit, carry, rank, size, groupTurnovers } = state;
  const count = recorder.batchSize(rank);
  for (let chain = 0; chain < rank; chain += count) {
    const slot = sideBase(state, chain) + i;
    crossChains(misfit, carry, r, slot, slot + 1, size, count);
    if (!groupTurnovers) recorder.noteBatch(acrossR.single, count, i + chain + 1, chain);
  }
  if (groupTurnovers) recorder.note(acrossR.grouped, i + rank, rank - 1);
  if (state.storesZ) rotateColumns(state.zAdjoint, misfit, 0, i + rank);
  passThroughDiagonal(state.phases, misfit, 0, i);
  recorder.note(enter, i + rank);
}

/** Chases the misfit from the right end, at index `first`, round and round until it fuses in slot `last` of Q. */
function chase(state: LfrState, first: number, last: number, recorder: Recorder): void {
  const { q, misfit, rank, chains } = state;
  for (let i = first; i <= last; ) {
    throughR(state, i, recorder);
    for (let chain = 0; chain < chains; chain++, i++) {
      const slot = qBase(state, chain) + i;
      state.index = i;
      if (i === last) {
        fuse(q, slot, q, slot, misfit, 0);
        recorder.note(moves.closeFusion, i + rank, chain);
        return;
      }
      turnoverLeftward(misfit, 0, q, slot, slot + 1);
      recorder.note(throughQ, i + rank + 1, chain);
    }
    outThroughL(state, i, recorder);
  }
}

/** Takes a rotation out of Q, and sends it round to the right end. */
function lift(state: LfrState, chain: number, i: number, recorder: Recorder): void {
  copyRotation(state.misfit, 0, state.q, qBase(state, chain) + i);
  setIdentity(state.q, qBase(state, chain) + i);
  recorder.note(moves.lift, i + state.rank, chain);
  outThroughL(state, i, recorder);
}

/** Clears one column below the subdiagonal, by chasing away the first rotation of every chain of Q but one. */
export function reduceColumn(state: LfrState, column: number, recorder: Recorder): void {
  for (let chain = Math.min(state.chains, state.size - 1 - column) - 1; chain > 0; chain--) {
    state.firstSlots[chain] = column + chain + 1;
    lift(state, chain, column + chain, recorder);
    chase(state, column + chain, state.size - 2, recorder);
  }
}

/** The QR step without a shift, as the similarity by Q itself. It brings out a zero eigenvalue, which Q cannot see. */
function zeroShiftSweep(state: LfrState, { first, last }: Range, recorder: Recorder): void {
  for (let i = first; i < last; i++) {
    state.away = i;
    lift(state, 0, i, recorder);
    throughR(state, i, recorder);
    copyRotation(state.q, i, state.misfit, 0);
  }
  state.away = -1;
  recorder.note(moves.rejoin, last - 1 + state.rank);
}

export function sweep(state: LfrState, block: Range, shift: Shift, recorder: Recorder): void {
  if (shift.fallback) {
    zeroShiftSweep(state, block, recorder);
    return;
  }
  const { q, misfit, inverse } = state;
  const { first, last } = block;
  const [top, below] = columnPart(state, block, first, first);
  generateFrom(misfit, 0, subtract(top, shift.value), below);
  copyRotation(inverse, 0, misfit, 0);
  invert(inverse, 0);
  state.index = first;
  recorder.note(moves.open, first);
  inThroughL(state, first, recorder);
  fuse(q, first, inverse, 0, q, first);
  recorder.note(moves.openFusion, first + state.rank);
  chase(state, first, last - 1, recorder);
}

/** What is left of the rotation is a pair of phases, which pass the next rotation and go into D. */
export function deflate(state: LfrState, _block: Range, i: number, recorder: Recorder): void {
  const { q, phases, size } = state;
  const turn = phase(cosine(q, i));
  setIdentity(q, i);
  setComplexAt(phases, i, phase(multiply(complexAt(phases, i), turn)));
  setComplexAt(phases, i + 1, phase(multiply(complexAt(phases, i + 1), conjugate(turn))));
  if (i + 2 < size) setRotation(q, i + 1, cosine(q, i + 1), multiply(sine(q, i + 1), turn));
  recorder.note(moves.deflation, i);
}
