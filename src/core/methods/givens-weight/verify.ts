import { type Complex, divide } from '../../numeric/complex.ts';
import { entry } from '../../numeric/matrix.ts';
import { checkMatrixRoots, checkRoots } from '../companion/check.ts';
import type { GivensWeightState } from './state.ts';

export function verify({ coefficients }: GivensWeightState, eigenvalues: Complex[]): string | undefined {
  if (coefficients[0].height > 1) return checkMatrixRoots(coefficients, eigenvalues);
  const leading = entry(coefficients[coefficients.length - 1], 0, 0);
  return checkRoots(
    Float64Array.from(coefficients.slice(0, -1).flatMap((block) => divide(entry(block, 0, 0), leading))),
    eigenvalues,
  );
}
