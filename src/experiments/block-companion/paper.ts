import type { Scalar } from '../../core/numeric/complex.ts';
import type { Random } from '../../core/numeric/random.ts';
import { listOf } from '../../core/problems/gallery/example.ts';
import * as formulas from '../../core/problems/gallery/test-polynomials.ts';
import type { Problem } from '../../core/problems/problem.ts';

export const PAPER = 'Delvaux, Frederix and Van Barel, 2009';

export const DEGREE = 20;

export const UNBALANCED = { method: 'givens-weight', scaleExponent: 0 } as const;

/** The polynomials of Experiment 1, with log₂ β and the largest coefficient error from Table 2. */
export const EIGHT_POLYNOMIALS = [
  { name: '1. Wilkinson', build: formulas.wilkinson, exponent: 3, printed: 1e-11 },
  { name: '2. Equally spaced', build: formulas.equallySpacedRoots, exponent: 0, printed: 1e-11 },
  { name: '3. Roots 2ᵏ', build: formulas.powersOfTwo, exponent: -2, printed: 1e-6 },
  { name: '4. Scaled Wilkinson', build: formulas.scaledWilkinson, exponent: -1, printed: 1e-11 },
  { name: '5. Reversed Wilkinson', build: formulas.reversedWilkinson, exponent: -3, printed: 1e-11 },
  { name: '6. Roots 2⁻ᵏ', build: formulas.powersOfHalf, exponent: -12, printed: 1e-6 },
  { name: '7. Truncated exponential', build: formulas.truncatedExponential, exponent: 3, printed: 1e-13 },
  { name: '8. All ones', build: formulas.allOnes, exponent: 0, printed: 1e-14 },
];

/** Monic, with `order` eigenvalues and complex normal p × p coefficients. */
export function randomProblem(order: number, p: number, random: Random): Problem {
  if (p === 1) return { kind: 'polynomial', coefficients: [1, ...listOf(order, random.complexNormal)] };
  const block = (entry: (i: number, j: number) => Scalar): Scalar[][] =>
    listOf(p, (i) => listOf(p, (j) => entry(i, j)));
  return {
    kind: 'matrix-polynomial',
    coefficients: [block((i, j) => Number(i === j)), ...listOf(order / p, () => block(random.complexNormal))],
  };
}
