import type { Complex } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { generate } from '../../rotations/generate.ts';
import { fuseReal, passPhases, sinkPhases, turnoversLeftward } from '../../rotations/real-sines.ts';
import { copyRotation, invert, SLOT } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type Form, PLACE, pivot } from './form.ts';
import * as moves from './moves.ts';

// V8 folds a constant of this module into the inner loops, but loads an imported one at each use.
const { throughB, throughL, pastD, throughQ, similarity } = moves;

/** Tells the picture where misfit j stands. Under a watcher the misfits move one at a time. */
function show(form: Form, j: number, place: number, row: number): void {
  form.places[j] = place;
  form.rows[j] = row;
}

/** Makes misfit j from the first column of A − μI, and fuses its inverse into Q. */
function open(form: Form, row: number, j: number, shift: Complex, recorder: Recorder): void {
  const { q, d, misfits, opening, leftOver } = form;
  // Dividing the column by the phase in D makes its second entry real.
  const r = pivot(form, row);
  const re = r * q[SLOT * row] - (shift[0] * d[2 * row] + shift[1] * d[2 * row + 1]);
  const im = r * q[SLOT * row + 1] - (shift[1] * d[2 * row] - shift[0] * d[2 * row + 1]);
  generate(misfits, j, re, im, r * q[SLOT * row + 2], 0);
  copyRotation(opening, 0, misfits, j);
  invert(opening, 0);
  if (recorder.watched) show(form, j, PLACE.right, row);
  recorder.note(moves.open, row, j);
  fuseReal(q, row, opening, 0, q, row, leftOver);
  recorder.note(moves.openFusion, row, j);
  recorder.note(moves.openPhases, row, sinkPhases(q, d, row, leftOver));
}

function close(form: Form, row: number, j: number, recorder: Recorder): void {
  const { q, d, misfits, leftOver } = form;
  fuseReal(q, row, q, row, misfits, j, leftOver);
  if (recorder.watched) show(form, j, PLACE.gone, row);
  recorder.note(moves.closeFusion, row, j);
  recorder.note(moves.closePhases, row, sinkPhases(q, d, row, leftOver));
}

/** Takes misfits `from` up to `to` from the right end through R and D. Misfit j is on row lead − 2j. */
function crossToQ(form: Form, lead: number, from: number, to: number, recorder: Recorder): void {
  const { d, l, b, misfits } = form;
  const { watched } = recorder;
  const count = recorder.batchSize(to - from);
  if (form.hasTriangle) {
    for (let j = from, row = lead - 2 * j; j < to; j += count, row -= 2) {
      turnoversLeftward(misfits, j, count, b, row, row + 1);
      if (watched) show(form, j, PLACE.leftOfB, row + 1);
      recorder.noteBatch(throughB, count, row + 1, j);
    }
    for (let j = from, row = lead - 2 * j; j < to; j += count, row -= 2) {
      turnoversLeftward(misfits, j, count, l, row + 1, row);
      if (watched) show(form, j, PLACE.leftOfL, row);
      recorder.noteBatch(throughL, count, row, j);
    }
  }
  for (let j = from, row = lead - 2 * j; j < to; j += count, row -= 2) {
    passPhases(misfits, j, count, d, row);
    if (watched) show(form, j, PLACE.leftOfD, row);
    recorder.noteBatch(pastD, count, row, j);
  }
}

/** Takes them on through Q, one row down, and round to the right end. */
function crossQ(form: Form, lead: number, from: number, to: number, recorder: Recorder): void {
  const { watched } = recorder;
  const count = recorder.batchSize(to - from);
  for (let j = from, row = lead - 2 * j; j < to; j += count, row -= 2) {
    turnoversLeftward(form.misfits, j, count, form.q, row, row + 1);
    if (watched) show(form, j, PLACE.leftOfQ, row + 1);
    recorder.noteBatch(throughQ, count, row + 1, j);
  }
  for (let j = from; j < to; j += count) {
    if (watched) show(form, j, PLACE.right, lead - 2 * j + 1);
    recorder.noteBatch(similarity, count, lead - 2 * j + 1, j);
  }
}

/** One QR step for each shift. Their misfits follow each other down the block, two rows apart. */
export function chase(form: Form, { first, last }: Range, shifts: Complex[], recorder: Recorder): void {
  let [closed, opened] = [0, 0];
  for (let lead = first; lead < last + 2 * (shifts.length - 1); lead++) {
    if (opened < shifts.length && lead - 2 * opened === first) {
      open(form, first, opened, shifts[opened], recorder);
      opened++;
    }
    crossToQ(form, lead, closed, opened, recorder);
    if (lead - 2 * closed === last - 1) close(form, last - 1, closed++, recorder);
    crossQ(form, lead, closed, opened, recorder);
  }
}

/** The QR step without a shift, which is the similarity by Q: each rotation goes round and back into its own slot. */
export function sendChainRound(form: Form, { first, last }: Range, recorder: Recorder): void {
  const { q, misfits } = form;
  for (let row = first; row < last; row++) {
    copyRotation(misfits, 0, q, row);
    if (recorder.watched) show(form, 0, PLACE.right, row);
    recorder.note(moves.lift, row, 0);
    crossToQ(form, row, 0, 1, recorder);
    copyRotation(q, row, misfits, 0);
  }
  form.places[0] = PLACE.gone;
}
