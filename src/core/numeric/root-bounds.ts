import { unitScale } from './aberth.ts';
import { abs, type Complex, distance, EPS } from './complex.ts';
import { evaluateAt, logCoefficient, type Polynomial } from './horner.ts';

const GROWTH = 1.25;
const MAX_WIDENINGS = 200;
/** At a simple root p′ equals a₀ Π(x − y). A root found twice makes the product smaller by about 50 bits. */
const MISMATCH_BITS = 20;
/** Near a multiple root p is all rounding error, so that starts bunched there look finished, however many they are. */
const MAX_CROWDING = 1e3;

const isCrowded = (roots: Complex[], k: number, correction: number): boolean =>
  correction > MAX_CROWDING * EPS * abs(roots[k]) &&
  roots.some((y, j) => j !== k && MAX_CROWDING * distance(roots[k], y) < correction);

/** log₂ Π |x − y| over the other roots y. */
function logSeparation(roots: Complex[], k: number): number {
  const x = roots[k];
  const scale = unitScale(x);
  const floor = (EPS / 2) * abs(x) * scale;
  let [log, product] = [-(roots.length - 1) * Math.log2(scale), 1];
  for (let j = 0; j < roots.length; j++) {
    if (j === k) continue;
    const gap = distance(x, roots[j]);
    const scaled = Math.max(floor, gap * scale);
    if (scaled < 1e100) product *= scaled;
    else log += Math.min(1025, Math.log2(gap)) + Math.log2(scale);
    if (product > 1e100 || product < 1e-100) [log, product] = [log + Math.log2(product), 1];
  }
  return log + Math.log2(product);
}

/**
 * For each approximation, the radius of a disc around it that holds as many roots as approximations; undefined if a
 * root was found too often. With Weierstrass's corrections Wⱼ = p(xⱼ) / (a₀ Π(xⱼ − xᵢ)), p(z) is
 * a₀ Π(z − xⱼ) · (1 + Σ Wⱼ / (z − xⱼ)), so by Rouché's theorem any circle will do on which that sum is below one.
 */
export function errorBounds(p: Polynomial, roots: Complex[]): number[] | undefined {
  const corrections: number[] = [];
  for (const [k, x] of roots.entries()) {
    const { value, slope, noise, exponent } = evaluateAt(p, x);
    const logUnit = exponent - logCoefficient(p, 0) - logSeparation(roots, k);
    if (noise < 1e-3 * EPS * slope && Math.log2(slope) + logUnit - Math.log2(abs(x)) > MISMATCH_BITS) return undefined;
    corrections.push(2 ** (Math.log2(value + noise) + logUnit));
    if (isCrowded(roots, k, corrections[k])) return undefined;
  }
  return roots.map((x, k) => {
    let radius = Math.max(GROWTH * corrections[k], (EPS / 4) * abs(x), 4 * Number.MIN_VALUE);
    for (let widening = 0; widening < MAX_WIDENINGS; widening++, radius *= GROWTH) {
      let sum = 0;
      for (let j = 0; j < roots.length && sum < 1; j++)
        sum += corrections[j] / Math.abs(distance(x, roots[j]) - radius);
      if (sum < 1) return radius;
    }
    return Number.POSITIVE_INFINITY;
  });
}
