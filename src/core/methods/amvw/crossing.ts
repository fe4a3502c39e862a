import { passPhases, turnoversLeftward } from '../../rotations/real-sines.ts';
import type { Move } from '../../trace/move.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { type Form, type FormState, PLACE } from './form.ts';
import * as moves from './moves.ts';

/*
 * The way of the misfits from the right end of the product round to it again. Misfits `from` up to `to` are under way, and
 * misfit j is on row lead − 2j. All cross one factor before any crosses the next: together, or singly under a watcher.
 */

/** Tells the picture where misfit j stands. */
export function show(form: Form, j: number, place: number, row: number): void {
  form.places[j] = place;
  form.rows[j] = row;
}

/** Takes `count` misfits across one factor. The first is misfit j, on this row. */
type Cross = (form: Form, j: number, count: number, row: number) => void;

const throughB: Cross = ({ misfits, b }, j, count, row) => turnoversLeftward(misfits, j, count, b, row, row + 1);
const throughL: Cross = ({ misfits, l }, j, count, row) => turnoversLeftward(misfits, j, count, l, row + 1, row);
const pastD: Cross = ({ misfits, d }, j, count, row) => passPhases(misfits, j, count, d, row);
const throughQ: Cross = ({ misfits, q }, j, count, row) => turnoversLeftward(misfits, j, count, q, row, row + 1);

/** A misfit arrives at `place`, `drop` rows below the one from which it set out at the right end. */
interface Leg {
  cross?: Cross;
  move: Move<FormState>;
  place: number;
  drop: number;
}

const B: Leg = { cross: throughB, move: moves.throughB, place: PLACE.leftOfB, drop: 1 };
const L: Leg = { cross: throughL, move: moves.throughL, place: PLACE.leftOfL, drop: 0 };
const D: Leg = { cross: pastD, move: moves.pastD, place: PLACE.leftOfD, drop: 0 };
const Q: Leg = { cross: throughQ, move: moves.throughQ, place: PLACE.leftOfQ, drop: 1 };
const ROUND: Leg = { move: moves.similarity, place: PLACE.right, drop: 1 };

function singly(legs: Leg[], form: Form, lead: number, from: number, to: number, recorder: Recorder): void {
  for (const { cross, move, place, drop } of legs) {
    for (let j = from, row = lead - 2 * j; j < to; j++, row -= 2) {
      cross?.(form, j, 1, row);
      show(form, j, place, row + drop);
      recorder.note(move, row + drop, j);
    }
  }
}

/** From the right end through R and D. */
export function crossToQ(form: Form, lead: number, from: number, to: number, recorder: Recorder): void {
  if (recorder.watched) {
    singly(form.hasTriangle ? [B, L, D] : [D], form, lead, from, to, recorder);
    return;
  }
  const count = to - from;
  const row = lead - 2 * from;
  if (form.hasTriangle) {
    throughB(form, from, count, row);
    throughL(form, from, count, row);
    recorder.count(B.move, count);
    recorder.count(L.move, count);
  }
  pastD(form, from, count, row);
  recorder.count(D.move, count);
}

/** On through Q, one row down, and round to the right end. */
export function crossQ(form: Form, lead: number, from: number, to: number, recorder: Recorder): void {
  if (recorder.watched) {
    singly([Q, ROUND], form, lead, from, to, recorder);
    return;
  }
  throughQ(form, from, to - from, lead - 2 * from);
  recorder.count(Q.move, to - from);
  recorder.count(ROUND.move, to - from);
}
