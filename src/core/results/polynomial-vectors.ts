import { abs, type Complex, complexAt, divide, EPS, multiply, setComplexAt } from '../numeric/complex.ts';
import { generateReflector, reflectRows } from '../numeric/householder.ts';
import { copy, frobeniusNorm, type Matrix, product, rowOf, stackRows, tabulate } from '../numeric/matrix.ts';
import { seededRandom } from '../numeric/random.ts';
import { vectorNorm } from '../numeric/scaling.ts';
import { leastSingularVector, mirrorImage } from '../numeric/triangular.ts';
import { relativeValue, termsOf } from '../problems/backward-error/terms.ts';
import type { CheckedVectors } from './matrix-vectors.ts';
import { unitVector } from './unit-vector.ts';

/** (λᵈ⁻¹ v, …, λ v, v), the eigenvector of the block companion matrix, built from its large end. */
export function stackedPowers(v: Float64Array, root: Complex, order: number): Float64Array {
  const [block, large] = [v.length / 2, abs(root) > 1];
  const vector = new Float64Array(2 * order);
  let power: Complex = [1, 0];
  for (let start = 0; start < order; start += block) {
    for (let i = 0; i < block; i++)
      setComplexAt(vector, (large ? start : order - block - start) + i, multiply(power, complexAt(v, i)));
    power = large ? divide(power, root) : multiply(power, root);
  }
  return vector;
}

function residualOf(value: Matrix, v: Float64Array): number {
  const residual = frobeniusNorm(product(value, { height: value.width, width: 1, data: v })) / vectorNorm(v);
  return Number.isNaN(residual) ? Number.POSITIVE_INFINITY : residual;
}

/** By inverse iteration with the triangular factor of a QR factorization, from each start. */
function nullVectors(value: Matrix, starts: Float64Array[]): Float64Array[] {
  const r = copy(value);
  const reflector = new Float64Array(2 * r.height);
  for (let k = 0; k + 1 < r.height; k++) if (generateReflector(reflector, r, k, k)) reflectRows(r, reflector, k, k);
  const mirror = mirrorImage(r);
  return starts.map((start) => leastSingularVector(r, mirror, [0, 0], start, { leastPivot: EPS }));
}

/**
 * Makes each vector (λᵈ⁻¹ v, …, λ v, v) for a v with a small ‖P(λ) v‖. That v is the first or last block of the given
 * vector if either meets the tolerance, and otherwise comes from P(λ) itself. The residuals returned are relative to the
 * largest coefficient, or with `termwise` to each coefficient's own norm.
 */
export function repairPolynomialVectors(
  coefficients: Matrix[],
  eigenvalues: Complex[],
  given: Matrix,
  tolerance: number,
  termwise = false,
): CheckedVectors {
  const [terms, block, random] = [termsOf(coefficients), coefficients[0].height, seededRandom(1)];
  const repaired = eigenvalues.map((root, k) => {
    const { value, leniency } = relativeValue(terms, root);
    const best = (candidates: Float64Array[]) =>
      candidates
        .map((v) => ({ v, residual: residualOf(value, v) }))
        .reduce((a, b) => (b.residual < a.residual ? b : a));
    const vector = rowOf(given, k);
    let found = best([vector.subarray(0, 2 * block), vector.subarray(-2 * block)].map((v) => unitVector(v)));
    if (found.residual > tolerance) {
      const [near, fresh] = nullVectors(value, [found.v, tabulate(1, block, random.complexNormal).data]);
      found = best(residualOf(value, near) <= tolerance ? [near] : [found.v, near, fresh]);
    }
    return {
      vector: unitVector(stackedPowers(found.v, root, given.width)),
      residual: found.residual * (termwise ? 1 : leniency),
    };
  });
  return {
    vectors: stackRows(repaired.map(({ vector }) => vector)),
    residuals: repaired.map(({ residual }) => residual),
  };
}
