import { unitScale } from './aberth.ts';
import { abs, type Complex, distance, EPS } from './complex.ts';
import { logCoefficient, type Polynomial, type Residual } from './horner.ts';

const GROWTH = 1.25;
const MAX_WIDENINGS = 200;
/** At a simple root p′ equals a₀ Π(x − y). A root found twice makes the product smaller by about 50 bits. */
const MISMATCH_BITS = 20;
/** Near a multiple root p is all rounding error, so that starts bunched there look finished, however many they are. */
const MAX_CROWDING = 1e3;

const isCrowded = (x: Complex, nearest: number, correction: number): boolean =>
  correction > MAX_CROWDING * EPS * abs(x) && MAX_CROWDING * nearest < correction;

/** Squared distances and their partial products are kept within these, so that no product of two is out of range. */
const [SMALL, LARGE] = [1e-150, 1e150];

/** log₂ Π |x − y| over the other roots y, and a lower bound on the least |x − y|. Squares spare a square root for each. */
function separation(roots: Complex[], k: number): { log: number; nearest: number } {
  const x = roots[k];
  const scale = unitScale(x);
  const floor = ((EPS / 2) * (abs(x) * scale)) ** 2;
  let log = -(roots.length - 1) * Math.log2(scale);
  let product = 1;
  let least = LARGE;
  for (let j = 0; j < roots.length; j++) {
    if (j === k) continue;
    const re = (x[0] - roots[j][0]) * scale;
    const im = (x[1] - roots[j][1]) * scale;
    const square = re * re + im * im;
    if (square < least) least = square;
    if (square < LARGE) product *= Math.max(square, floor);
    else log += Math.min(1025, Math.log2(distance(x, roots[j]))) + Math.log2(scale);
    if (product > LARGE || product < SMALL) {
      log += Math.log2(product) / 2;
      product = 1;
    }
  }
  return { log: log + Math.log2(product) / 2, nearest: Math.sqrt(least) / scale };
}

/**
 * For each approximation, the radius of a disc around it that holds as many roots as approximations; undefined if a
 * root was found too often. With Weierstrass's corrections Wⱼ = p(xⱼ) / (a₀ Π(xⱼ − xᵢ)), p(z) is
 * a₀ Π(z − xⱼ) · (1 + Σ Wⱼ / (z − xⱼ)), so by Rouché's theorem any circle will do on which that sum is below one.
 */
export function errorBounds(p: Polynomial, roots: Complex[], residuals: Residual[]): number[] | undefined {
  const corrections: number[] = [];
  const gaps: number[] = [];
  for (const [k, x] of roots.entries()) {
    const { value, slope, noise, exponent } = residuals[k];
    const { log, nearest } = separation(roots, k);
    const logUnit = exponent - logCoefficient(p, 0) - log;
    if (noise < 1e-3 * EPS * slope && Math.log2(slope) + logUnit - Math.log2(abs(x)) > MISMATCH_BITS) return undefined;
    corrections.push(2 ** (Math.log2(value + noise) + logUnit));
    gaps.push(nearest);
    if (isCrowded(x, nearest, corrections[k])) return undefined;
  }
  const total = corrections.reduce((sum, correction) => sum + correction, 0);
  return roots.map((x, k) => {
    let radius = Math.max(GROWTH * corrections[k], (EPS / 4) * abs(x), 4 * Number.MIN_VALUE);
    // Most roots are so far from the others that the sum would be below one even if all were as near as the nearest.
    if (gaps[k] > radius && corrections[k] / radius + total / (gaps[k] - radius) < 1) return radius;
    for (let widening = 0; widening < MAX_WIDENINGS; widening++, radius *= GROWTH) {
      let sum = 0;
      for (let j = 0; j < roots.length && sum < 1; j++)
        sum += corrections[j] / Math.abs(distance(x, roots[j]) - radius);
      if (sum < 1) return radius;
    }
    return Number.POSITIVE_INFINITY;
  });
}
