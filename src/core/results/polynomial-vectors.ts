import { abs, type Complex, complexAt, divide, EPS, isZero, multiply, setComplexAt } from '../numeric/complex.ts';
import { exponentOf } from '../numeric/horner.ts';
import { generateReflector, reflectRows } from '../numeric/householder.ts';
import {
  copy,
  frobeniusNorm,
  fromRows,
  type Matrix,
  product,
  type Rows,
  rowOf,
  stackRows,
  tabulate,
  zeros,
} from '../numeric/matrix.ts';
import { seededRandom } from '../numeric/random.ts';
import { largestMagnitude, ldexp, ldexpComplex, vectorNorm } from '../numeric/scaling.ts';
import { leastSingularVector, mirrorImage } from '../numeric/triangular.ts';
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

/** The coefficient of λ^power is `unit` times 2^exponent, so that no scale can overflow. */
interface Term {
  power: number;
  unit: Matrix;
  norm: number;
  exponent: number;
}

/** The nonzero terms, lowest power first. */
const termsOf = (coefficients: Rows[]): Term[] =>
  coefficients.toReversed().flatMap((rows, power) => {
    const a = fromRows(rows);
    const exponent = Math.round(Math.log2(largestMagnitude(a.data)));
    const unit = { ...a, data: a.data.map((x) => ldexp(x, -exponent)) };
    return Number.isFinite(exponent) ? [{ power, unit, norm: frobeniusNorm(unit), exponent }] : [];
  });

interface Value {
  /** P(λ) / Σ ‖Pᵢ‖_F |λ|ⁱ, with which a residual is measured against each coefficient's own norm. */
  value: Matrix;
  /** Turns such a residual into one measured against the largest coefficient. At most 1. */
  leniency: number;
}

function evaluate(all: Term[], root: Complex): Value {
  const value = zeros(all[0].unit.height);
  const terms = isZero(root) ? all.filter(({ power }) => power === 0) : all;
  if (terms.length === 0) return { value, leniency: 1 };
  const step = isZero(root) ? 0 : exponentOf(root);
  const mantissa = ldexpComplex(root, -step);
  const logModulus = isZero(root) ? 0 : Math.log2(abs(mantissa)) + step;
  const top = Math.round(Math.max(...terms.map(({ power, exponent }) => exponent + power * logModulus)));
  // λ^reached is `factor` times 2^scale.
  let [factor, scale, reached, weight] = [[1, 0] as Complex, 0, 0, 0];
  for (const { power, unit, norm, exponent } of terms) {
    for (; reached < power; reached++) {
      const next = multiply(factor, mantissa);
      const drift = exponentOf(next);
      [factor, scale] = [ldexpComplex(next, -drift), scale + step + drift];
    }
    const [re, im] = ldexpComplex(factor, scale + exponent - top);
    weight += abs([re, im]) * norm;
    for (let at = 0; at < unit.data.length; at += 2) {
      value.data[at] += re * unit.data[at] - im * unit.data[at + 1];
      value.data[at + 1] += re * unit.data[at + 1] + im * unit.data[at];
    }
  }
  const largest = Math.max(...all.map(({ norm, exponent }) => Math.log2(norm) + exponent));
  const logPowers = all[all.length - 1].power * Math.max(0, logModulus);
  return {
    value: { ...value, data: value.data.map((x) => x / weight) },
    leniency: Math.min(1, weight * 2 ** (top - largest - logPowers)),
  };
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
 * vector if either meets the tolerance, and otherwise comes from P(λ) itself.
 */
export function repairPolynomialVectors(
  coefficients: Rows[],
  eigenvalues: Complex[],
  given: Matrix,
  tolerance: number,
): CheckedVectors {
  const [terms, block, random] = [termsOf(coefficients), coefficients[0].length, seededRandom(1)];
  const repaired = eigenvalues.map((root, k) => {
    const { value, leniency } = evaluate(terms, root);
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
    return { vector: unitVector(stackedPowers(found.v, root, given.width)), residual: found.residual * leniency };
  });
  return {
    vectors: stackRows(repaired.map(({ vector }) => vector)),
    residuals: repaired.map(({ residual }) => residual),
  };
}
