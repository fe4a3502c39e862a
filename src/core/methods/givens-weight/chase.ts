import { type Complex, conjugate, isZero, multiply, subtract } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { generateFrom } from '../../rotations/generate.ts';
import { descending } from '../../rotations/pattern.ts';
import { copyRotation, cosine, invert, type Rotations, setRotation, sine } from '../../rotations/rotations.ts';
import type { Shift } from '../../trace/frame.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { chainOf, passLeftward, passRightward } from '../shared/chain.ts';
import { cosineAt, pivot } from './entries.ts';
import * as moves from './moves.ts';
import { concatenate, eliminate, makeBulge, passThroughInverse, regress, turnIntoLayers } from './pass.ts';
import { restored } from './restore.ts';
import { chainBase, chainOfQ, type GivensWeightState } from './state.ts';
import { divideAndTruncate, truncate } from './variants.ts';
import { bandWidth, openLayer, type WeightForm } from './weight-form.ts';

/** Takes the misfit from the right end to between Q and R. */
function throughTriangles(state: GivensWeightState, k: number, direction: 'down' | 'up', recorder: Recorder): void {
  const {
    misfit,
    triangles: { r, t },
  } = state;
  const closing = direction === 'down' ? concatenate : turnIntoLayers;
  if (t) {
    passThroughInverse(t, k, misfit, closing);
    recorder.note(moves.throughT, k);
  }
  const open = regress(r, k);
  state.open = open;
  recorder.note(moves.regress, k);
  makeBulge(r, open, misfit);
  recorder.note(moves.bulge, k);
  eliminate(r, open, misfit);
  recorder.note(moves.eliminate, k);
  closing(r, open);
  state.open = undefined;
  recorder.note(direction === 'down' ? moves.concatenate : moves.intoLayers, k);
}

const RESTORATIONS = { unitary: (form: WeightForm) => restored(form), truncate, divide: divideAndTruncate };

function restore(state: GivensWeightState, row: number, recorder: Recorder): void {
  const { triangles } = state;
  const { restoration = 'unitary' } = state.input.options;
  if (restoration === 'off') return;
  state.widthBefore = bandWidth(triangles.r);
  const r = RESTORATIONS[restoration](triangles.r);
  state.unrestored = triangles.r;
  triangles.r = r ?? triangles.r;
  triangles.t &&= RESTORATIONS[restoration](triangles.t) ?? triangles.t;
  if (!r) state.skippedRestorations++;
  recorder.note(r ? moves.restore : moves.restoreSkipped, row);
  state.unrestored = undefined;
}

const periodOf = (state: GivensWeightState): number => state.input.options.restoreEvery ?? state.rank;

/** Sends the misfit, which has just left the left end, through the triangles and then through every chain. */
function sendRound(state: GivensWeightState, row: number, recorder: Recorder): void {
  const { misfit } = state;
  recorder.note(moves.similarity, row);
  throughTriangles(state, row, 'up', recorder);
  for (let chain = 0, k = row; chain < state.chains; chain++, k++) {
    if (passLeftward(chainOfQ(state, chain), misfit, k) === undefined) {
      recorder.note(moves.closeFusion, k, chain);
      return;
    }
    recorder.note(moves.turnover, k + 1, chain);
  }
  state.queue.push({ row: row + state.chains, rotation: misfit.slice(), id: state.misfitId });
}

/** Makes one more column Hessenberg: what waits left of Q goes round, and then the first rotation of all chains but one. */
export function reduceColumn(state: GivensWeightState, column: number, recorder: Recorder): void {
  const { misfit, queue, size, triangles } = state;
  openLayer(triangles.r);
  if (triangles.t) openLayer(triangles.t);
  const send = (from: Rotations, slot: number, row: number, id: string): void => {
    copyRotation(misfit, 0, from, slot);
    state.misfitId = id;
    sendRound(state, row, recorder);
  };
  for (let waiting = queue.length; waiting > 0; waiting--) {
    const [{ rotation, row, id }] = queue.splice(0, 1);
    send(rotation, 0, row, id);
  }
  for (let chain = Math.min(state.chains, size - 1 - column) - 1; chain > 0; chain--) {
    const row = column + chain;
    state.firstSlots[chain] = row + 1;
    send(state.q, chainBase(state, chain) + row, row, `Q${chain}.${row}`);
  }
  if ((column + 1) % (2 * periodOf(state)) === 0 || column === size - 3) restore(state, column, recorder);
}

export function sweep(state: GivensWeightState, { first, last }: Range, shift: Shift, recorder: Recorder): void {
  const { q, misfit, inverse } = state;
  const active = chainOf(q, descending(first, last - 1));
  // The rotation above the block has lost its sine, but not its phase.
  const above = conjugate(cosineAt(state, first - 1));
  const [c, s] = [multiply(above, cosine(q, first)), sine(q, first)];
  // Without a shift the pivot cancels, so that a singular R does no harm.
  const d: Complex = isZero(shift.value) ? [1, 0] : pivot(state, first);
  generateFrom(misfit, 0, subtract(multiply(c, d), shift.value), multiply(s, d));
  copyRotation(inverse, 0, misfit, 0);
  invert(inverse, 0);
  state.misfitId = 'misfit';
  recorder.note(moves.open, first);
  setRotation(inverse, 0, cosine(inverse, 0), multiply(sine(inverse, 0), above));
  passRightward(active, inverse, first);
  recorder.note(moves.openFusion, first);

  for (let k = first; k < last - 1; k++) {
    throughTriangles(state, k, 'down', recorder);
    passLeftward(active, misfit, k);
    recorder.note(moves.turnover, k + 1);
    recorder.note(moves.similarity, k + 1);
  }
  throughTriangles(state, last - 1, 'down', recorder);
  setRotation(misfit, 0, cosine(misfit, 0), multiply(sine(misfit, 0), cosineAt(state, last)));
  passLeftward(active, misfit, last - 1);
  recorder.note(moves.closeFusion, last - 1);

  if (++state.sweepsSinceRestoration < periodOf(state)) return;
  state.sweepsSinceRestoration = 0;
  restore(state, last - 1, recorder);
}
