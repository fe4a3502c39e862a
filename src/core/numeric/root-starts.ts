import { abs, type Complex, multiply, polar } from './complex.ts';
import { logCoefficient, type Polynomial } from './horner.ts';
import { newtonEdges } from './newton-polygon.ts';

/** Steps of the golden angle spread any run of consecutive points evenly, and never symmetrically. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/**
 * From the upper convex hull of the points (k, log |aₖ|), largest first: log₂ of a radius within a factor 2n of the
 * modulus of each root (Ostrowski), and an angle that spaces those of one radius equally.
 */
export function newtonPolygon(p: Polynomial): { logRadius: number; angle: number }[] {
  const logSizes = Array.from({ length: p.degree + 1 }, (_, k) => logCoefficient(p, k));
  return newtonEdges(logSizes).flatMap(({ slope, length }, edge) =>
    Array.from({ length }, (_, k) => ({
      logRadius: slope,
      angle: (2 * Math.PI * k) / length + 0.7 + edge * GOLDEN_ANGLE,
    })),
  );
}

/** Moves a start a little, so that equal or conjugate ones can part. */
export const nudged = (x: Complex, k: number): Complex =>
  multiply(x, [1 + 1e-9 * Math.cos(k + 1), 1e-9 * Math.sin(k + 1)]);

/** A start for every root. Guess k gives start k, unless it is missing or of a size that its root cannot have. */
export function startsFor(p: Polynomial, guesses: Complex[]): Complex[] {
  const slots = newtonPolygon(p);
  const logs = guesses.map((x) => Math.log2(abs(x)));
  const bySize = guesses.map((_, k) => k).sort((i, j) => abs(guesses[j]) - abs(guesses[i]));
  const starts = new Array<Complex>(p.degree);
  let [taken, added] = [0, guesses.length];
  for (const { logRadius, angle } of slots) {
    const skips = taken === guesses.length || (added < p.degree && logs[bySize[taken]] < logRadius - 1);
    const k = skips ? added++ : bySize[taken++];
    const plausible = !skips && Math.abs(logs[k] - logRadius) <= Math.log2(2 * p.degree);
    starts[k] = plausible ? nudged(guesses[k], k) : polar(2 ** Math.max(-1073, Math.min(1023, logRadius)), angle);
  }
  return starts;
}
