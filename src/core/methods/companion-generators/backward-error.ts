import { abs, type Complex, divide, hypot } from '../../numeric/complex.ts';
import { largestMagnitude } from '../../numeric/scaling.ts';

// Coefficients are held as in `Monic`.

/** η = |p(x)| / Σ |pₖ| |x|ᵏ: the relative change in the coefficients that makes x a root. */
export function rootError(coefficients: Float64Array, root: Complex): number {
  const degree = coefficients.length / 2;
  // Outside the unit circle, the reversed polynomial at 1/x has the same η and cannot overflow.
  const outside = abs(root) > 1;
  const [x, y] = outside ? divide([1, 0], root) : root;
  const modulus = hypot(x, y);
  let re = 0;
  let im = 0;
  let size = 0;
  for (let step = 0; step <= degree; step++) {
    const k = outside ? step : degree - step;
    const termRe = k < degree ? coefficients[2 * k] : 1;
    const termIm = k < degree ? coefficients[2 * k + 1] : 0;
    const next = re * x - im * y + termRe;
    im = re * y + im * x + termIm;
    re = next;
    size = size * modulus + (termIm === 0 ? Math.abs(termRe) : hypot(termRe, termIm));
  }
  return hypot(re, im) / size;
}

/** pₖ ← pₖ + x · (its neighbour), for `count` entries from `start` on; `step` and `neighbour` are ±1. */
function recur(p: Float64Array, start: number, count: number, step: number, neighbour: number, [x, y]: Complex): void {
  for (let done = 0, at = 2 * start; done < count; done++, at += 2 * step) {
    const re = p[at + 2 * neighbour];
    const im = p[at + 2 * neighbour + 1];
    p[at] += re * x - im * y;
    p[at + 1] += re * y + im * x;
  }
}

/**
 * How far p is from a polynomial that has all these roots at once, relative to its largest coefficient: they are divided
 * out, the remainders dropped, and the rest multiplied up again. Unlike η, this notices a root found twice.
 */
export function jointError(coefficients: Float64Array, roots: Complex[]): number {
  const given = new Float64Array(coefficients.length + 2);
  given.set(coefficients);
  given[coefficients.length] = 1;
  const p = given.slice();
  let [low, high] = [0, coefficients.length / 2];
  // Division is stable from the top for a root inside the unit circle, and from the bottom for one outside.
  const factors = roots.map((root) => (abs(root) > 1 ? { x: divide([1, 0], root), step: 1 } : { x: root, step: -1 }));
  for (const { x, step } of factors) {
    const remainder = step > 0 ? high-- : low++;
    recur(p, step > 0 ? low + 1 : high - 1, high - low, step, -step, x);
    p.fill(0, 2 * remainder, 2 * remainder + 2);
  }
  for (const { x, step } of factors.toReversed()) {
    recur(p, step > 0 ? ++high : --low, high - low, -step, -step, [-x[0], -x[1]]);
  }
  const difference = p.reduce((most, part, at) => Math.max(most, Math.abs(part - given[at])), 0);
  return (Math.SQRT2 * difference) / largestMagnitude(given);
}
