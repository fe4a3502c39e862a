import { abs, type Complex, divide, EPS, isFiniteComplex, isZero, subtract } from './complex.ts';
import { evaluateAt, exponentOf, type Polynomial } from './horner.ts';
import { nudged } from './root-starts.ts';

const MAX_PASSES = 500;
/** Steps of Horner's rule in all, which at a high degree leaves fewer passes, but at least MIN_PASSES. */
const MAX_WORK = 4e8;
const MIN_PASSES = 6;

/** A power of two that brings x near one. */
export const unitScale = (x: Complex): number => 2 ** -Math.max(-1000, exponentOf(x));

/** Σ x / (x − y) over the y ≠ x. */
export function repulsion(x: Complex, roots: Complex[]): Complex {
  const scale = unitScale(x);
  const [re, im] = [x[0] * scale, x[1] * scale];
  let sumRe = 0;
  let sumIm = 0;
  for (let j = 0; j < roots.length; j++) {
    const dRe = re - roots[j][0] * scale;
    const dIm = im - roots[j][1] * scale;
    const square = dRe * dRe + dIm * dIm;
    if (!(square > 1e-300 && square < 1e300)) continue;
    sumRe += dRe / square;
    sumIm -= dIm / square;
  }
  return [re * sumRe - im * sumIm, re * sumIm + im * sumRe];
}

/** Aberth's iteration, in place, on some or all of the roots. True if each reached the limit of the arithmetic. */
export function aberth(p: Polynomial, roots: Complex[], evaluate = evaluateAt, work = MAX_WORK): boolean {
  let unfinished = roots.map((_, k) => k);
  let evaluations = Math.max(MIN_PASSES * p.degree, work / p.degree);
  for (let pass = 0; pass < MAX_PASSES && unfinished.length > 0 && evaluations > 0; pass++) {
    evaluations -= unfinished.length;
    unfinished = unfinished.filter((k) => {
      const x = roots[k];
      const { logSlope, value, slope, noise } = evaluate(p, x);
      if (value <= noise) return false;
      const next = subtract(x, divide(x, subtract(logSlope, repulsion(x, roots))));
      roots[k] = isFiniteComplex(next) && !isZero(next) ? next : nudged(x, k + pass);
      // Newton's step decides: Aberth's is also small when two approximations merely lie close together.
      const resolution = Math.max(2 * EPS, (2 * Number.MIN_VALUE) / abs(x));
      if (value > resolution * slope) return true;
      if (abs(subtract(roots[k], x)) > 2 * resolution * abs(x)) roots[k] = x;
      return false;
    });
  }
  return unfinished.length === 0;
}
