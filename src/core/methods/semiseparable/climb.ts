import type { Recorder } from '../../trace/recorder.ts';
import { type GivensVector, storeDirection } from './form.ts';
import * as moves from './moves.ts';
import { type SemiseparableState, showRotation } from './state.ts';

/** Stores the direction of a column from its diagonal entry and the length below it, and returns its signed length. */
function storeColumn(form: GivensVector, k: number, diagonal: number, tail: number): number {
  if (tail !== 0) return storeDirection(form, k, diagonal, tail);
  form.c[k] = 1;
  form.s[k] = 0;
  return diagonal;
}

/**
 * A QR step without shift: the similarity by the stored rotations themselves, from the bottom up. In the reduction,
 * `link` is the entry below the block's last one, and the row that holds it joins the block.
 */
export function climb(state: SemiseparableState, first: number, last: number, link: number, recorder: Recorder): void {
  const { c, s, v } = state;
  const { watched } = recorder;
  const end = link === 0 ? last : last + 1;
  let diagonal = v[last];
  let tail = link;
  if (watched) state.seam = { row: last, here: 1, below: 0, diagonal, tail };
  for (let k = last - 1; k >= first; k--) {
    let cosine = c[k];
    let sine = s[k];
    if (watched) showRotation(state, cosine, sine);
    recorder.note(moves.climb, k, end);
    // Whoever watches may have perturbed it.
    if (watched) [cosine, sine] = [state.misfit[0], state.misfit[2]];

    const squared = sine * sine;
    const length = storeColumn(state, k + 1, cosine * diagonal - squared * v[k], tail);
    v[k + 1] = cosine * length;
    tail = sine * length;
    diagonal = (1 + squared) * cosine * v[k] + squared * diagonal;
    if (watched) state.seam = { row: k, here: 1, below: 0, diagonal, tail };
    recorder.note(moves.climbed, k, end);
  }
  v[first] = storeColumn(state, first, diagonal, tail);
}
