import { abs, type Complex, divide, isZero, multiply, negate, phase, polar, subtract } from '../../numeric/complex.ts';
import { solveLinear } from '../../numeric/linear-solve.ts';
import { adjoint, copy, entry, frobeniusNorm, type Matrix, tabulate, zeros } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { largestMagnitude, ldexp, vectorNorm } from '../../numeric/scaling.ts';

const POINTS = 8;
const PROBES = 4;
/** Beyond this, first-order theory says nothing of how far a determinant may move. */
const MAX_ALLOWANCE = 0.25;

/** Scaled together to a Frobenius norm of one. */
function normalized(coefficients: readonly Matrix[]): Matrix[] {
  const largest = coefficients.reduce((most, { data }) => Math.max(most, largestMagnitude(data)), 0);
  const exponent = Math.round(Math.log2(largest));
  const scaled = coefficients.map((a) => ({ ...a, data: a.data.map((x) => ldexp(x, -exponent)) }));
  const norm = vectorNorm(Float64Array.from(scaled, frobeniusNorm));
  return scaled.map((a) => ({ ...a, data: a.data.map((x) => x / norm) }));
}

/** P(z) and ‖(1, z, …, z^d)‖. Outside the unit circle both are divided by z^d, so that nothing overflows. */
function evaluate(coefficients: Matrix[], z: Complex): { value: Matrix; weight: number } {
  const outside = abs(z) > 1;
  const [x, y] = outside ? divide([1, 0], z) : z;
  const value = zeros(coefficients[0].height);
  const { data } = value;
  let squares = 0;
  for (const { data: next } of outside ? coefficients : coefficients.toReversed()) {
    for (let at = 0; at < data.length; at += 2) {
      const re = data[at] * x - data[at + 1] * y + next[at];
      data[at + 1] = data[at] * y + data[at + 1] * x + next[at + 1];
      data[at] = re;
    }
    squares = squares * (x * x + y * y) + 1;
  }
  return { value, weight: Math.sqrt(squares) };
}

function probes(height: number, width: number): Matrix {
  const random = seededRandom(1);
  return tabulate(height, width, () => random.complexNormal());
}

/** An upper bound on σ_min by inverse iteration, which stops as soon as it is below `enough`. */
function smallestSingularValue(a: Matrix, start: Matrix, enough: number): number {
  let [x, bound] = [start, Number.POSITIVE_INFINITY];
  for (let pass = 0; pass < 4 && bound > enough; pass++) {
    const solution = solveLinear(pass % 2 === 0 ? a : adjoint(a), x);
    if (!solution) return 0;
    const length = frobeniusNorm(solution);
    bound = frobeniusNorm(x) / length;
    x = { ...solution, data: solution.data.map((part) => part / length) };
  }
  return bound;
}

/** The first σ_min(P(λ)) / (‖[P_0 … P_d]‖_F ‖(1, λ, …, λ^d)‖) that exceeds the tolerance. */
export function residualAbove(given: readonly Matrix[], eigenvalues: Complex[], tolerance: number): number | undefined {
  const coefficients = normalized(given);
  const start = probes(given[0].height, 1);
  for (const eigenvalue of eigenvalues) {
    const { value, weight } = evaluate(coefficients, eigenvalue);
    const residual = smallestSingularValue(value, start, tolerance * weight) / weight;
    if (!(residual <= tolerance)) return residual;
  }
  return undefined;
}

/** A product held as the logarithm of its modulus, and its phase. */
interface Product {
  log: number;
  phase: Complex;
}

const times = (a: Product, z: Complex): Product => ({
  log: a.log + Math.log(abs(z)),
  phase: multiply(a.phase, phase(z)),
});

/** By elimination with row exchanges. */
function determinant(matrix: Matrix): Product {
  const a = copy(matrix);
  const { data, width } = a;
  const rows = Array.from({ length: width }, (_, i) => i);
  let result: Product = { log: 0, phase: [1, 0] };
  for (let k = 0; k < width; k++) {
    const top = rows.reduce((best, i) => (abs(entry(a, i, k)) > abs(entry(a, best, k)) ? i : best));
    const [pivot, place] = [entry(a, top, k), rows.indexOf(top)];
    rows.splice(place, 1);
    result = times(result, place % 2 === 0 ? pivot : negate(pivot));
    if (isZero(pivot)) break;
    for (const i of rows) {
      const [re, im] = divide(entry(a, i, k), pivot);
      for (let j = k + 1; j < width; j++) {
        const [to, from] = [2 * (i * width + j), 2 * (top * width + j)];
        data[to] -= re * data[from] - im * data[from + 1];
        data[to + 1] -= re * data[from + 1] + im * data[from];
      }
    }
  }
  return result;
}

/**
 * Whether det P(z) / Π(z − λ), which should equal det P_d everywhere, varies by more than a change of `tolerance` in the
 * coefficients explains. The points lie at the scales of the eigenvalues, and are compared with each other too, because
 * det P_d says nothing when P_d is ill conditioned.
 */
export function determinantMismatch(given: readonly Matrix[], eigenvalues: Complex[], tolerance: number): boolean {
  const coefficients = normalized(given);
  const probe = probes(given[0].height, PROBES);
  const sample = (value: Matrix, weight: number, factors: Complex[]) => {
    const inverse = solveLinear(value, probe);
    if (!inverse) return [];
    // log det A moves by at most ‖A⁻¹‖_F ‖ΔA‖_F. The 2 covers the error of the estimate.
    const allowance =
      (2 * tolerance * weight * Math.sqrt(value.height) * frobeniusNorm(inverse)) / frobeniusNorm(probe);
    if (!(allowance < MAX_ALLOWANCE)) return [];
    const ratio = factors.reduce((product, factor) => times(product, divide([1, 0], factor)), determinant(value));
    return [{ ...ratio, allowance }];
  };
  const moduli = eigenvalues.map(abs).sort((a, b) => a - b);
  const radii = Array.from({ length: POINTS }, (_, k) => moduli[Math.round((k * (moduli.length - 1)) / (POINTS - 1))]);
  const samples = [...radii, 1].flatMap((radius, k) => {
    const z = polar(1.1 * radius, 1 + 2.4 * k);
    const { value, weight } = evaluate(coefficients, z);
    const factors = eigenvalues.map((root) => (abs(z) > 1 ? divide(subtract(z, root), z) : subtract(z, root)));
    return sample(value, weight, factors);
  });
  samples.push(...sample(coefficients[coefficients.length - 1], 1, []));
  return samples.some((a) =>
    samples.some((b) => !(Math.hypot(a.log - b.log, ...subtract(a.phase, b.phase)) <= a.allowance + b.allowance)),
  );
}
