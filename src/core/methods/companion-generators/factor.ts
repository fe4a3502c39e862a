import { type Complex, complexAt, setComplexAt, subtract } from '../../numeric/complex.ts';
import { rotateRowsBack } from '../../rotations/apply.ts';
import { setIdentity } from '../../rotations/rotations.ts';
import * as complexStep from './complex-step.ts';
import * as realStep from './real-step.ts';
import type { Iterate } from './state.ts';

export const arithmeticOf = ({ real }: Iterate): typeof complexStep => (real ? realStep : complexStep);

/** A − μI = Q R, which also turns U into Qᴴ U. `onRow` is told how many rotations there are so far. */
export function factor(iterate: Iterate, shift: Complex, onRow?: (rotations: number) => void): void {
  const { a, z, q, d, zeta, active, dropped } = iterate;
  const { factorRow } = arithmeticOf(iterate);
  setComplexAt(d, 0, subtract(complexAt(a, 0), shift));
  setComplexAt(zeta, 0, complexAt(z, 0));
  setIdentity(q, active - 1);
  onRow?.(0);
  for (let i = 0; i < active - 1; i++) {
    factorRow(iterate, i, shift);
    if (dropped) rotateRowsBack(dropped, q, i, i, active, dropped.width - 1);
    onRow?.(i + 1);
  }
}
