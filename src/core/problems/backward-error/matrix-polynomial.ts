import { abs, type Complex, divide, isFiniteComplex, multiply, phase, polar, subtract } from '../../numeric/complex.ts';
import { hessenbergForm } from '../../numeric/hessenberg.ts';
import { determinantFactors, factorInPlace, smallestSingularValue, solveInPlace } from '../../numeric/lu.ts';
import { copy, frobeniusNorm, identity, ldexpMatrix, type Matrix, tabulate, zeros } from '../../numeric/matrix.ts';
import { seededRandom } from '../../numeric/random.ts';
import { largestMagnitude, ldexp, ldexpComplex, vectorNorm } from '../../numeric/scaling.ts';
import type { Pencil } from '../pencil.ts';
import { hessenbergTriangularForm } from './hessenberg-triangular.ts';

/** How hard to look. */
export interface Effort {
  /** A figure below this need not be sharp. */
  enough: number;
  /** The multiplications to spend on single eigenvalues. Those that it does not cover are judged by the determinant. */
  budget: number;
}

/** P(z), and what a change of norm one in the problem can add to it. Outside the unit circle both are divided by z^d. */
interface Perturbable {
  /** Highest degree first. */
  coefficients: Matrix[];
  /** Of |z| or 1/|z|, whichever is at most one. */
  weight(modulus: number, outside: boolean): number;
  /** The multiplications in one evaluation and factorization. */
  cost: number;
  /** How many are not zero, if not all. */
  subdiagonals?: number;
}

const FEWEST_EIGENVALUES = 24;
const RADII = 6;
const PROBES = 4;
/** Beyond this, first-order theory says nothing of how far the logarithm of a determinant may move. */
const MAX_DISCREPANCY = 0.5;

/** One step of Horner's rule: into ← from · (x + iy) + next, down to so many subdiagonals. */
// biome-ignore format: real and imaginary parts side by side
function hornerStep({ data, width }: Matrix, from: Float64Array, [x, y]: Complex, next: Float64Array, subdiagonals: number): void {
  for (let i = 0; i < width; i++) {
    const end = 2 * (i + 1) * width;
    for (let at = 2 * (i * width + Math.max(0, i - subdiagonals)); at < end; at += 2) {
      const re = from[at], im = from[at + 1];
      data[at] = re * x - im * y + next[at]; data[at + 1] = re * y + im * x + next[at + 1];
    }
  }
}

/**
 * P(z), or outside the unit circle P(z) / z^d, so that nothing overflows. The degree is at least one. Only the entries
 * of `value` down to so many `subdiagonals` are written.
 */
export function valueAt(
  coefficients: Matrix[],
  z: Complex,
  value: Matrix = zeros(coefficients[0].height),
  subdiagonals: number = value.height,
): Matrix {
  const outside = abs(z) > 1;
  const point = outside ? divide([1, 0], z) : z;
  const ordered = outside ? coefficients.toReversed() : coefficients;
  for (let k = 1; k < ordered.length; k++)
    hornerStep(value, (k === 1 ? ordered[0] : value).data, point, ordered[k].data, subdiagonals);
  return value;
}

const weightAt = ({ weight }: Perturbable, z: Complex): number => weight(Math.min(abs(z), 1 / abs(z)), abs(z) > 1);

export function probes(height: number, width: number): Matrix {
  const random = seededRandom(1);
  return tabulate(height, width, () => random.complexNormal());
}

/** At most `count` of a list, evenly spread, with both ends. */
const spreadOver = <Item>(list: Item[], count: number): Item[] =>
  list.length <= count
    ? list
    : Array.from({ length: count }, (_, k) => list[Math.round((k * (list.length - 1)) / (count - 1))]);

/** As many of a list as are affordable, but never very few. */
export const sampleOf = <Item>(list: Item[], affordable: number): Item[] =>
  spreadOver(list, Math.max(FEWEST_EIGENVALUES, Math.floor(affordable)));

/** Infinite values come last. */
export const byRisingModulus = (values: Complex[]): Complex[] => values.toSorted((a, b) => abs(a) - abs(b) || 0);

/** The least change that makes λ an eigenvalue, for the λ that needs most. */
function singlyError(p: Perturbable, eigenvalues: Complex[], enough: number): number {
  const start = probes(p.coefficients[0].height, 1).data;
  const room = zeros(p.coefficients[0].height);
  return eigenvalues.reduce((worst, z) => {
    const weight = weightAt(p, z);
    const factors = factorInPlace(valueAt(p.coefficients, z, room, p.subdiagonals), p.subdiagonals);
    const smallest = smallestSingularValue(factors, start.slice(), enough * weight);
    return Math.max(worst, smallest && smallest / weight);
  }, 0);
}

/** A product held as the logarithm of its modulus, and its phase. */
function logProduct(factors: Complex[]): { log: number; turn: Complex } {
  let [log, turn]: [number, Complex] = [0, [1, 0]];
  for (const z of factors) [log, turn] = [log + Math.log(abs(z)), multiply(turn, phase(z))];
  return { log, turn };
}

/**
 * det P(z) / Π(z − λ) should be the same everywhere. Its variation gives a lower bound on the change that makes all the
 * λ eigenvalues at once, which notices one that was found twice. The points lie at the scales of the eigenvalues, and
 * are compared with each other, because det P_d says nothing when P_d is ill conditioned. An infinite λ has no factor.
 */
function jointError(p: Perturbable, byModulus: Complex[]): number {
  const probe = probes(p.coefficients[0].height, PROBES);
  const sample = (value: Matrix, weight: number, distances: Complex[]) => {
    const [factors, inverse] = [factorInPlace(value), copy(probe)];
    if (!factors) return [];
    solveInPlace(factors, inverse);
    // log det A moves by at most ‖A⁻¹‖_F ‖ΔA‖_F. The 2 covers the error of the estimate.
    const sensitivity = (2 * weight * Math.sqrt(value.height) * frobeniusNorm(inverse)) / frobeniusNorm(probe);
    const [above, below] = [logProduct(determinantFactors(factors)), logProduct(distances)];
    const [log, turn] = [above.log - below.log, divide(above.turn, below.turn)];
    // Each logarithm is rounded relative to its own size.
    const noise = 4 * Number.EPSILON * Math.sqrt(byModulus.length) * (Math.abs(above.log) + Math.abs(below.log));
    return Number.isFinite(log + sensitivity) ? [{ log, turn, sensitivity, noise }] : [];
  };
  const finite = byModulus.filter(isFiniteComplex);
  const samples = [...spreadOver(finite, RADII).map(abs), 0.8, 1].flatMap((radius, k) => {
    const z = polar(1.1 * radius, 1 + 2.4 * k);
    const distances = byModulus
      .map((root): Complex => (isFiniteComplex(root) ? subtract(z, root) : [1, 0]))
      .map((factor) => (abs(z) > 1 ? divide(factor, z) : factor));
    return sample(valueAt(p.coefficients, z), weightAt(p, z), distances);
  });
  if (finite.length === byModulus.length) samples.push(...sample(copy(p.coefficients[0]), p.weight(0, true), []));
  let worst = 0;
  for (const [k, a] of samples.entries()) {
    for (const b of samples.slice(0, k)) {
      const discrepancy = Math.hypot(a.log - b.log, ...subtract(a.turn, b.turn)) - a.noise - b.noise;
      worst = Math.max(worst, Math.min(MAX_DISCREPANCY, discrepancy) / (a.sensitivity + b.sensitivity));
    }
  }
  return worst;
}

function errorOf(p: Perturbable, eigenvalues: Complex[], { enough, budget }: Effort): number {
  const byModulus = byRisingModulus(eigenvalues);
  const complete = eigenvalues.length === (p.coefficients.length - 1) * p.coefficients[0].height;
  return Math.max(
    singlyError(p, sampleOf(byModulus, budget / p.cost), enough),
    complete ? jointError(p, byModulus) : 0,
  );
}

/** The coefficients of P(2^exponent z), highest degree first, divided by a power of two so that no entry is far above one. */
export function rescaledCoefficients(coefficients: readonly Matrix[], exponent = 0): Matrix[] {
  const sizes = coefficients.map(({ data }, k) => Math.log2(largestMagnitude(data)) - k * exponent);
  const top = Math.round(sizes.reduce((a, b) => Math.max(a, b)));
  return coefficients.map((a, k) => ldexpMatrix(a, -k * exponent - top));
}

/** Relative to ‖[P_d … P_0]‖_F. The coefficients come highest degree first. */
export function matrixPolynomialError(given: readonly Matrix[], eigenvalues: Complex[], effort: Effort): number {
  const coefficients = rescaledCoefficients(given);
  const norm = vectorNorm(Float64Array.from(coefficients, frobeniusNorm));
  const weight = (modulus: number): number =>
    norm * Math.sqrt(coefficients.reduce((squares) => squares * modulus * modulus + 1, 0));
  const size = given[0].height;
  return errorOf({ coefficients, weight, cost: size * size * (given.length + size / 3) }, eigenvalues, effort);
}

/** Relative to `norm`. One reduction to Hessenberg form makes each eigenvalue cost O(n²). */
export function matrixError(a: Matrix, norm: number, eigenvalues: Complex[], effort: Effort): number {
  if (norm === 0) return eigenvalues.every((z) => abs(z) === 0) ? 0 : Number.POSITIVE_INFINITY;
  const exponent = -Math.round(Math.log2(Math.min(norm, Number.MAX_VALUE)));
  const scaled = ldexpMatrix(a, exponent);
  const unit = Number.isFinite(norm) ? ldexp(norm, exponent) : frobeniusNorm(scaled);
  const h = hessenbergForm(scaled);
  const p: Perturbable = {
    coefficients: [identity(a.height), { ...h, data: h.data.map((x) => -x) }],
    weight: (modulus, outside) => unit * (outside ? modulus : 1),
    cost: 4 * a.height ** 2,
    subdiagonals: 1,
  };
  return errorOf(
    p,
    eigenvalues.map((z) => ldexpComplex(z, exponent)),
    effort,
  );
}

/** A and B may each change relative to its own norm. One reduction makes each eigenvalue cost O(n²). */
export function pencilError(given: Pencil, eigenvalues: Complex[], effort: Effort): number {
  const [ofA, ofB] = [given.a, given.b].map(({ data }) => Math.round(Math.log2(largestMagnitude(data) || 1)));
  const { a, b } = hessenbergTriangularForm(ldexpMatrix(given.a, -ofA), ldexpMatrix(given.b, -ofB));
  const [normA, normB] = [a, b].map(frobeniusNorm);
  const p: Perturbable = {
    coefficients: [b, { ...a, data: a.data.map((x) => -x) }],
    weight: (modulus, outside) => (outside ? normB + modulus * normA : normA + modulus * normB),
    cost: 4 * a.height ** 2,
    subdiagonals: 1,
  };
  return errorOf(
    p,
    eigenvalues.map((z) => (isFiniteComplex(z) ? ldexpComplex(z, ofB - ofA) : z)),
    effort,
  );
}
