import { abs, type Complex, isFiniteComplex, isZero } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { SLOT } from '../../rotations/rotations.ts';
import { Recorder } from '../../trace/recorder.ts';
import { MAX_MISFITS } from '../options.ts';
import { exceptionalShift, wilkinsonShift } from '../shared/corner-shifts.ts';
import { cornerOf } from './corner.ts';
import { eigenvalueAt, type Form, identityForm, sineAt, split } from './form.ts';
import { chase } from './sweep.ts';

const MAX_SWEEPS_PER_SHIFT = 10;
/** A longer copy gives better shifts: with three rows a shift, a run takes 15% fewer turnovers than with two. */
const ROWS_PER_SHIFT = 3;
/** The copy is cut off from the rows above, so its eigenvalues are not worth finding to the last digit. */
const ROUGH_TOLERANCE = 1e-10;

const tail = identityForm(ROWS_PER_SHIFT * MAX_MISFITS, true);
const unwatched = new Recorder();

/** The first `count` eigenvalues to converge in a copy of the block's last rows; fewer if they are slow. */
export function tailEigenvalues(form: Form, rows: Range, count: number): Complex[] {
  const end = rows.last + 1;
  // On a short block the copy stays short, or it would do all the work out of sight.
  const start = end - count * (end - rows.first >= 2 * ROWS_PER_SHIFT * count ? ROWS_PER_SHIFT : 2);
  for (const chain of ['q', 'l', 'b'] as const) tail[chain].set(form[chain].subarray(SLOT * start, SLOT * end));
  tail.d.set(form.d.subarray(2 * start, 2 * end));
  const found: Complex[] = [];
  for (let sweeps = 0; found.length < count && sweeps < MAX_SWEEPS_PER_SHIFT * count; ) {
    const last = end - start - 1 - found.length;
    let first = last;
    while (first > 0 && Math.abs(sineAt(tail.q, first - 1)) > ROUGH_TOLERANCE) first--;
    if (first > 0) split(tail, first - 1);
    if (first === last) found.push(eigenvalueAt(tail, last));
    else {
      const block = { first, last };
      const corner = cornerOf(tail, block);
      const shift = wilkinsonShift(corner);
      chase(tail, block, [isZero(shift) ? exceptionalShift(corner, abs(corner[2]), sweeps + 1) : shift], unwatched);
      sweeps++;
    }
  }
  return found.filter(isFiniteComplex);
}
