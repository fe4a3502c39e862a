import { abs, add, type Complex, complexAt, multiply, polar, setComplexAt, subtract } from '../../numeric/complex.ts';
import { exponentOf } from '../../numeric/horner.ts';
import { ldexp, ldexpComplex, vectorNorm } from '../../numeric/scaling.ts';

// Each step of Horner's rule or of a product waits for the one before. So both are taken at several points at once,
// whose steps the processor overlaps. Points and values are complex vectors.

/** Partial products are brought back within 2^±RANGE after this many factors, none of which is below 2^−100 but zero. */
const FACTORS_PER_CHECK = 8;
const RANGE = 200;
const [LARGE, SMALL] = [2 ** RANGE, 2 ** -RANGE];

/** Equally spaced points of the unit circle, from this angle on. Each quarter of them is exactly i times the last. */
function pointsOnCircle(quarter: number, angle: number): Float64Array {
  const points = new Float64Array(8 * quarter);
  for (let j = 0; j < quarter; j++) setComplexAt(points, j, polar(1, angle + (Math.PI * j) / (2 * quarter)));
  for (let at = 0; at < 6 * quarter; at += 2) {
    points[at + 2 * quarter] = -points[at + 1];
    points[at + 2 * quarter + 1] = points[at];
  }
  return points;
}

/** The p₀ … p₃ of p(z) = Σ zᵏ pₖ(z⁴), at z⁴ = x + iy, by Horner's rule. */
// biome-ignore format: one polynomial to a line
function fourParts(a: Float64Array, [x, y]: Complex): Complex[] {
  let re0 = 0, im0 = 0, re1 = 0, im1 = 0, re2 = 0, im2 = 0, re3 = 0, im3 = 0;
  for (let at = a.length - 8; at >= 0; at -= 8) {
    const next0 = re0 * x - im0 * y + a[at]; im0 = re0 * y + im0 * x + a[at + 1]; re0 = next0;
    const next1 = re1 * x - im1 * y + a[at + 2]; im1 = re1 * y + im1 * x + a[at + 3]; re1 = next1;
    const next2 = re2 * x - im2 * y + a[at + 4]; im2 = re2 * y + im2 * x + a[at + 5]; re2 = next2;
    const next3 = re3 * x - im3 * y + a[at + 6]; im3 = re3 * y + im3 * x + a[at + 7]; re3 = next3;
  }
  return [[re0, im0], [re1, im1], [re2, im2], [re3, im3]];
}

/** There are as many coefficients as points, lowest degree first. z, iz, −z and −iz share z⁴, and so most of the work. */
function valuesAt(coefficients: Float64Array, points: Float64Array): Float64Array {
  const values = new Float64Array(points.length);
  const quarter = points.length / 8;
  for (let first = 0; first < quarter; first++) {
    const square = multiply(complexAt(points, first), complexAt(points, first));
    const parts = fourParts(coefficients, multiply(square, square));
    for (let j = first; j < 4 * quarter; j += quarter) {
      const z = complexAt(points, j);
      setComplexAt(
        values,
        j,
        parts.reduceRight((sum, part) => add(multiply(sum, z), part)),
      );
    }
  }
  return values;
}

/** Multiplies the product at each point by the next four factors. */
// biome-ignore format: one factor to a line
function multiplyByFour(products: Float64Array, points: Float64Array, factors: Float64Array, at: number): void {
  const w0 = factors[at], a0 = factors[at + 1], b0 = factors[at + 2];
  const w1 = factors[at + 3], a1 = factors[at + 4], b1 = factors[at + 5];
  const w2 = factors[at + 6], a2 = factors[at + 7], b2 = factors[at + 8];
  const w3 = factors[at + 9], a3 = factors[at + 10], b3 = factors[at + 11];
  for (let j = 0; j < points.length; j += 2) {
    const x = points[j], y = points[j | 1];
    const p0 = w0 * x - a0, q0 = w0 * y - b0, p1 = w1 * x - a1, q1 = w1 * y - b1;
    const p01 = p0 * p1 - q0 * q1, q01 = p0 * q1 + q0 * p1;
    const p2 = w2 * x - a2, q2 = w2 * y - b2, p3 = w3 * x - a3, q3 = w3 * y - b3;
    const p23 = p2 * p3 - q2 * q3, q23 = p2 * q3 + q2 * p3;
    const p = p01 * p23 - q01 * q23, q = p01 * q23 + q01 * p23;
    const re = products[j], im = products[j | 1];
    products[j] = re * p - im * q; products[j | 1] = re * q + im * p;
  }
}

/** Divides entry j by a power of two near its size, and returns the exponent. */
function takeOutPower(products: Float64Array, j: number): number {
  const power = exponentOf(complexAt(products, j));
  setComplexAt(products, j, ldexpComplex(complexAt(products, j), -power));
  return power;
}

function keepInRange(products: Float64Array, powers: Int32Array): void {
  for (let j = 0; j < powers.length; j++) {
    const size = Math.abs(products[2 * j]) + Math.abs(products[2 * j + 1]);
    if (size > LARGE || (size < SMALL && size > 0)) {
      powers[j] += takeOutPower(products, j);
    }
  }
}

/** 2^exponent Π(z − λ) at each point. Partial products may be far out of range. */
function productsAt(roots: Complex[], exponent: number, points: Float64Array): Float64Array {
  // Each factor is scaled to w z − λ of at most ordinary size, and held as (w, Re λ, Im λ). Ones fill up the list.
  const factors = new Float64Array(3 * FACTORS_PER_CHECK * Math.ceil(roots.length / FACTORS_PER_CHECK));
  let power = exponent;
  roots.forEach((root, k) => {
    const size = Math.max(0, exponentOf(root));
    factors[3 * k] = ldexp(1, -size);
    factors[3 * k + 1] = ldexp(root[0], -size);
    factors[3 * k + 2] = ldexp(root[1], -size);
    power += size;
  });
  for (let at = 3 * roots.length; at < factors.length; at += 3) factors[at + 1] = -1;

  const products = points.map((_, k) => 1 - (k % 2));
  const powers = new Int32Array(points.length / 2);
  for (let k = 0; 3 * k < factors.length; k += 4) {
    multiplyByFour(products, points, factors, 3 * k);
    if ((k + 4) % FACTORS_PER_CHECK === 0) keepInRange(products, powers);
  }
  for (const [j, own] of powers.entries()) setComplexAt(products, j, ldexpComplex(complexAt(products, j), power + own));
  return products;
}

/**
 * The coefficient error of all the roots, to about n·eps, from the values of p(z) − p₀ Π(z − λ) at more than n equally
 * spaced points of the unit circle. A figure below `enough` may be too large.
 * The coefficients come highest degree first.
 */
export function errorOnCircle(coefficients: Complex[], roots: Complex[], enough: number): number {
  const quarter = Math.ceil(coefficients.length / 4);
  const count = 4 * quarter;
  const unit = coefficients.reduce((most, a) => Math.max(most, exponentOf(a)), Number.NEGATIVE_INFINITY);
  const scaled = new Float64Array(2 * count);
  let largest = 0;
  for (const [k, a] of coefficients.toReversed().entries()) {
    setComplexAt(scaled, k, ldexpComplex(a, -unit));
    largest = Math.max(largest, abs(complexAt(scaled, k)));
  }
  const leading = ldexpComplex(coefficients[0], -exponentOf(coefficients[0]));
  // Off the axes, z − λ is zero or far from underflow.
  const points = pointsOnCircle(quarter, 1 / count);
  const products = productsAt(roots, exponentOf(coefficients[0]) - unit, points);
  const differences = valuesAt(scaled, points);
  for (let j = 0; j < count; j++) {
    setComplexAt(differences, j, subtract(complexAt(differences, j), multiply(leading, complexAt(products, j))));
  }
  // By Parseval, the root mean square of the values is the 2-norm of the coefficients.
  const bound = vectorNorm(differences) / Math.sqrt(count) / largest;
  if (!Number.isFinite(bound)) return Number.POSITIVE_INFINITY;
  if (bound <= enough) return bound;
  // That can be √n too much. The Fourier transform gives the coefficients themselves, up to phases and order.
  const transform = valuesAt(differences, pointsOnCircle(quarter, 0));
  let worst = 0;
  for (let k = 0; k < count; k++) worst = Math.max(worst, abs(complexAt(transform, k)));
  return worst / count / largest;
}
