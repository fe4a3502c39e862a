import { type Complex, distance } from '../core/numeric/complex.ts';
import type { Verdict } from './experiment.ts';

export const mean = (values: number[]): number => values.reduce((sum, x) => sum + x, 0) / values.length;

/** What the work gave, and the seconds that it took. */
export function timed<T>(work: () => T): [value: T, seconds: number] {
  const start = performance.now();
  const value = work();
  return [value, (performance.now() - start) / 1000];
}

/** Maps the cases, reporting the share done after each. */
export const eachCase = <Case, Row>(
  cases: Case[],
  onProgress: (share: number) => void,
  run: (item: Case) => Row,
): Row[] =>
  cases.map((item, k) => {
    const row = run(item);
    onProgress((k + 1) / cases.length);
    return row;
  });

const farthest = (from: Complex[], to: Complex[]): number =>
  from.reduce(
    (most, a) =>
      Math.max(
        most,
        to.reduce((least, b) => Math.min(least, distance(a, b)), Number.POSITIVE_INFINITY),
      ),
    0,
  );

/** The Hausdorff distance. */
export const setDistance = (a: Complex[], b: Complex[]): number => Math.max(farthest(a, b), farthest(b, a));

/** The exponent p of the power law y = C xᵖ that fits best. */
export function growthExponent(xs: number[], ys: number[]): number {
  const [u, v] = [xs.map(Math.log), ys.map(Math.log)];
  const [meanU, meanV] = [mean(u), mean(v)];
  return mean(u.map((x, k) => (x - meanU) * (v[k] - meanV))) / mean(u.map((x) => (x - meanU) ** 2));
}

/** From whether each of several comparisons bears the paper out. */
export function agreementOf(holds: boolean[]): Verdict['agreement'] {
  if (holds.length === 0) return 'not comparable';
  return holds.every(Boolean) ? 'agrees' : holds.some(Boolean) ? 'partly agrees' : 'differs';
}
