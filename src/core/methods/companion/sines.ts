import { hypot } from '../../numeric/complex.ts';
import type { Range } from '../../numeric/matrix.ts';
import { type Rotations, SLOT } from '../../rotations/rotations.ts';
import type { DeflationTest } from '../method.ts';

/** A subdiagonal entry is a sine of the chain Q times at most the norm, so the sines alone decide. */
export function measureSines(q: Rotations, { first, last }: Range, test: DeflationTest): void {
  for (let i = first; i < last; i++) test.couplings[i] = hypot(q[SLOT * i + 2], q[SLOT * i + 3]);
  test.thresholds.fill(test.tolerance, first, last);
}
