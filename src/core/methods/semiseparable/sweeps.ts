import { toComplex } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { givens } from '../../rotations/real.ts';
import { identityRotations, type Rotations } from '../../rotations/rotations.ts';
import type { Aim } from '../../trace/inner.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { climb } from './climb.ts';
import { excessLength } from './form.ts';
import * as moves from './moves.ts';
import { type SemiseparableState, showRotation } from './state.ts';

const workspace = identityRotations(1);

/**
 * Chases the bulge down the diagonal, beginning with the rotation `opening`. In row k, `diagonal` is entry (k, k),
 * `tail` the signed length of the column below it, and (here, below) the direction that the earlier columns share.
 */
function chase(
  state: SemiseparableState,
  { first, last }: Range,
  opening: Rotations,
  step: number,
  recorder: Recorder,
): void {
  const { c, s, v } = state;
  const { watched } = recorder;
  let x = opening[0];
  let y = opening[2];
  let diagonal = c[first] * v[first];
  let tail = s[first] * v[first];
  // With no earlier columns, the direction is the one that the first will take. QH knows it without cancellation.
  if (step === moves.QH) givens(workspace, 0, diagonal - state.bulge, tail);
  else givens(workspace, 0, diagonal * x + tail * c[first + 1] * y, tail * x + v[first + 1] * y);
  let here = workspace[0];
  let below = workspace[2];
  if (watched) state.seam = { row: first, here, below, diagonal, tail };
  if (step === moves.QH) recorder.note(moves.enter, first, step);

  for (let k = first; k < last; k++) {
    const cosine = c[k + 1];
    const sine = s[k + 1];
    const next = v[k + 1];
    const beside = tail * cosine;
    if (k > first) {
      givens(workspace, 0, here * next - below * beside, below * diagonal - here * tail);
      x = workspace[0];
      y = workspace[2];
    }
    if (watched) showRotation(state, x, y);
    recorder.note(k === first && step === moves.QR ? moves.open : moves.chase, k, step);
    // Whoever watches may have perturbed it.
    if (watched) [x, y] = [state.misfit[0], state.misfit[2]];

    v[k] = here * (diagonal * x + beside * y) + below * (tail * x + next * y);
    const upper = x * here + y * below * cosine;
    let lower = x * below * cosine - y * here;
    if (k + 1 < last) {
      lower = givens(workspace, 0, lower, below * sine);
      here = workspace[0];
      below = workspace[2];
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

function realAim(of: string, shift: number, column: number[], slope: number[]): Aim {
  return { kind: 'aim', of, shift: [shift, 0], column: column.map(toComplex), slope: slope.map(toComplex), real: true };
}

/** The similarity by the orthogonal factor of I − μS⁻¹: n − 1 rotations. */
export function qhSweep(state: SemiseparableState, block: Range, shift: number, recorder: Recorder): void {
  const { c, s, v } = state;
  const { first } = block;
  const tail = s[first] * v[first];
  state.bulge = shift;
  const opening = identityRotations(1);
  const length = givens(opening, 0, c[first] * v[first] - shift, tail);
  const [top, below] = [opening[0] * v[first + 1] - opening[2] * tail * c[first + 1], opening[2] * shift];
  givens(opening, 0, top, below);
  if (recorder.watched)
    state.aim = realAim('$I$ − $μS⁻¹$', shift, [length * top, length * below], [-v[first + 1], tail]);
  chase(state, block, opening, moves.QH, recorder);
}

/** The similarity by the orthogonal factor of S − μI: n − 1 rotations up, and as many down. */
export function qrSweep(state: SemiseparableState, block: Range, shift: number, recorder: Recorder): void {
  const { c, s, v } = state;
  const { first, last } = block;
  const opening = identityRotations(1);
  const [top, below] = [v[first] - shift * c[first], shift * s[first]];
  givens(opening, 0, top, below);
  if (recorder.watched) {
    showRotation(state, opening[0], opening[2]);
    state.aim = realAim('$Qᵀ$($S$ − $μI$)', shift, [top, below], [-c[first], s[first]]);
  }
  recorder.note(moves.aim, first);
  climb(state, first, last, 0, recorder);
  chase(state, block, opening, moves.QR, recorder);
}
