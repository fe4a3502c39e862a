import type { Range } from '../../numeric/matrix.ts';
import { UNDERFLOW } from '../hessenberg-qr/deflation.ts';
import type { DeflationTest } from '../method.ts';
import type { TridiagonalState } from './state.ts';

/** Each entry against the geometric mean of its diagonal neighbours, so that dropping it spares even the smaller. */
export function measureOffDiagonal(state: TridiagonalState, { first, last }: Range, test: DeflationTest): void {
  const { diagonal, offDiagonal, norm } = state;
  const floor = norm * (test.stagnant ? test.tolerance : UNDERFLOW);
  for (let k = first; k < last; k++) {
    test.couplings[k] = Math.abs(offDiagonal[k]);
    test.thresholds[k] = Math.max(test.tolerance * Math.sqrt(Math.abs(diagonal[k] * diagonal[k + 1])), floor);
  }
}
