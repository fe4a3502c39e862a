import type { Complex } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { generate } from '../../rotations/generate.ts';
import { fuseReal, sinkPhases } from '../../rotations/real-sines.ts';
import { copyRotation, invert, SLOT } from '../../rotations/rotations.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { crossQ, crossToQ, show } from './crossing.ts';
import { type Form, PLACE, pivot } from './form.ts';
import * as moves from './moves.ts';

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
