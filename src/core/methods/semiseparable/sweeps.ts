import type { Range } from '../../numeric/matrix.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { climb } from './climb.ts';
import { excessLength, found, givens } from './givens.ts';
import * as moves from './moves.ts';
import { type SemiseparableState, showRotation } from './state.ts';

/**
 * Chases the bulge down the diagonal, beginning with the rotation in `found`. In row k, `diagonal` is entry (k, k),
 * `tail` the signed length of the column below it, and (here, below) the direction that the earlier columns share.
 */
function chase(state: SemiseparableState, { first, last }: Range, step: number, recorder: Recorder): void {
  const { c, s, v } = state;
  const { watched } = recorder;
  let x = found[0];
  let y = found[1];
  let diagonal = c[first] * v[first];
  let tail = s[first] * v[first];
  // With no earlier columns, the direction is the one that the first will take. QH knows it without cancellation.
  if (step === moves.QH) givens(diagonal - state.bulge, tail);
  else givens(diagonal * x + tail * c[first + 1] * y, tail * x + v[first + 1] * y);
  let here = found[0];
  let below = found[1];
  if (watched) state.seam = { row: first, here, below, diagonal, tail };
  if (step === moves.QH) recorder.note(moves.enter, first, step);

  for (let k = first; k < last; k++) {
    const cosine = c[k + 1];
    const sine = s[k + 1];
    const next = v[k + 1];
    const beside = tail * cosine;
    if (k > first) {
      givens(here * next - below * beside, below * diagonal - here * tail);
      x = found[0];
      y = found[1];
    }
    if (watched) showRotation(state, x, y);
    recorder.note(k === first && step === moves.QR ? moves.open : moves.chase, k, step);
    // Whoever watches may have perturbed it.
    if (watched) [x, y] = [state.misfit[0], state.misfit[2]];

    v[k] = here * (diagonal * x + beside * y) + below * (tail * x + next * y);
    const upper = x * here + y * below * cosine;
    let lower = x * below * cosine - y * here;
    if (k + 1 < last) {
      lower = givens(lower, below * sine);
      here = found[0];
      below = found[1];
    } else {
      here = 1;
      below = 0;
    }
    // The pair has length one but for rounding, which a Newton step removes.
    const excess = excessLength(upper, lower);
    c[k] = upper - excess * upper;
    s[k] = lower - excess * lower;
    diagonal = y * y * diagonal - 2 * x * y * beside + x * x * cosine * next;
    tail = sine * (x * next - y * tail);
    if (watched) state.seam = { row: k + 1, here, below, diagonal, tail };
    recorder.note(moves.chased, k, step);
  }
  v[last] = diagonal;
  recorder.note(moves.close, last);
}

/** The similarity by the orthogonal factor of I − μS⁻¹: n − 1 rotations. */
export function qhSweep(state: SemiseparableState, block: Range, shift: number, recorder: Recorder): void {
  const { c, s, v } = state;
  const { first } = block;
  const tail = s[first] * v[first];
  state.bulge = shift;
  givens(c[first] * v[first] - shift, tail);
  givens(found[0] * v[first + 1] - found[1] * tail * c[first + 1], found[1] * shift);
  chase(state, block, moves.QH, recorder);
}

/** The similarity by the orthogonal factor of S − μI: n − 1 rotations up, and as many down. */
export function qrSweep(state: SemiseparableState, block: Range, shift: number, recorder: Recorder): void {
  const { c, s, v } = state;
  const { first, last } = block;
  givens(v[first] - shift * c[first], shift * s[first]);
  const x = found[0];
  const y = found[1];
  if (recorder.watched) showRotation(state, x, y);
  recorder.note(moves.aim, first);
  climb(state, first, last, 0, recorder);
  found[0] = x;
  found[1] = y;
  chase(state, block, moves.QR, recorder);
}
