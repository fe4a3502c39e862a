import { abs, type Complex, distance, hypot, type Scalar, toComplex } from '../../numeric/complex.ts';
import { multiplyAdd, WIDE } from '../../numeric/double-double.ts';
import { exponentOf } from '../../numeric/horner.ts';
import { largestMagnitude, ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import { withoutLeadingZeros } from '../problem.ts';

/**
 * Leja's order: each root is the farthest from those before it, by the product of the distances. In a careless order
 * the partial products grow like 2ⁿ and then cancel, which no fixed precision survives.
 */
function inLejaOrder(roots: Complex[]): Complex[] {
  const rest = roots.map((root) => ({ root, score: 0 }));
  const ordered: Complex[] = [];
  let best = roots.reduce((top, x, k) => (abs(x) > abs(roots[top]) ? k : top), 0);
  while (rest.length > 0) {
    const [{ root }] = rest.splice(best, 1);
    ordered.push(root);
    // Without a floor, the copies of a multiple root would all tie at −∞.
    const floor = Math.max(1e-16 * abs(root), Number.MIN_VALUE);
    best = 0;
    for (let k = 0; k < rest.length; k++) {
      rest[k].score += Math.log(Math.max(floor, distance(root, rest[k].root)));
      if (rest[k].score > rest[best].score) best = k;
    }
  }
  return ordered;
}

/** max |pₖ − qₖ| / max |pₖ|, where q has p's leading coefficient and these roots, and is formed in double-double. */
export function coefficientError(coefficients: Scalar[], roots: Complex[]): number {
  const p = withoutLeadingZeros(coefficients).map(toComplex);
  if (roots.length !== p.length - 1) throw new Error('The coefficient error needs all the roots.');
  // q is held divided by 2^exponent, with a spare place at the end for a scaled coefficient.
  const spare = WIDE * p.length;
  const q = new Float64Array(spare + WIDE);
  let exponent = exponentOf(p[0]);
  [q[0], q[2]] = ldexpComplex(p[0], -exponent);
  for (const [count, root] of inLejaOrder(roots).entries()) {
    const growth = Math.max(0, exponentOf(root));
    const [re, im] = ldexpComplex(root, -growth);
    const shrink = 2 ** -growth;
    for (let at = WIDE * (count + 1); at > 0; at -= WIDE) {
      for (let i = 0; i < WIDE; i++) q[spare + i] = q[at + i] * shrink;
      multiplyAdd(q, at, at - WIDE, -re, -im, spare);
    }
    for (let i = 0; i < WIDE; i++) q[i] *= shrink;
    const used = q.subarray(0, WIDE * (count + 2));
    const drift = Math.round(Math.log2(largestMagnitude(used)));
    const factor = 2 ** -drift;
    for (let i = 0; i < used.length; i++) used[i] *= factor;
    exponent += growth + drift;
  }
  const top = p.reduce((most, a) => Math.max(most, exponentOf(a)), Number.NEGATIVE_INFINITY);
  let [error, norm] = [0, 0];
  for (const [k, a] of p.entries()) {
    const [re, im] = ldexpComplex(a, -top);
    const part = (i: number): number => ldexp(q[WIDE * k + i], exponent - top);
    error = Math.max(error, hypot(re - part(0) - part(1), im - part(2) - part(3)));
    norm = Math.max(norm, hypot(re, im));
  }
  return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error / norm;
}
