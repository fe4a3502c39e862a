import { type Complex, distance } from '../../core/numeric/complex.ts';
import type { Result } from '../../core/run/result.ts';
import type { Settings, Verdict } from './experiment.ts';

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

/** A shorter time says more about the compiler and the machine's other work than about the method. */
const MIN_SECONDS = 0.1;

/** A quick run is never judged by the clock, so that its verdicts depend on the seed alone. */
export const isLongEnough = (seconds: number, size: Settings['size']): boolean =>
  size === 'full' && seconds >= MIN_SECONDS;

/** The growth exponent of those times that are long enough to judge; undefined if there are fewer than three. */
export function timeExponent(points: [x: number, seconds: number][], size: Settings['size']): number | undefined {
  const long = points.filter(([, seconds]) => isLongEnough(seconds, size));
  if (long.length < 3) return undefined;
  return growthExponent(
    long.map(([x]) => x),
    long.map(([, seconds]) => seconds),
  );
}

export const tooShortToTime = (claim: string): Verdict => ({
  claim,
  measured: 'These solves are too short to time.',
  agreement: 'not comparable',
});

/** From the exponents of the counted operations and, if it could be measured, of the time. */
export function growthVerdict(
  claim: string,
  { counted, clocked }: { counted: number; clocked: number | undefined },
  power: number,
  margin: number,
): Verdict {
  const time =
    clocked === undefined ? ', and the solves are too short to time' : ` and ${clocked.toFixed(2)} for the time`;
  const exponents = [counted, clocked].filter((x): x is number => Number.isFinite(x));
  return {
    claim,
    measured: `The fitted exponent is ${counted.toFixed(2)} for the operations${time}. Within ${margin} of ${power} counts as agreement.`,
    agreement: agreementOf(exponents.map((x) => Math.abs(x - power) <= margin)),
  };
}

export const operationCount = ({ operations }: Result): number =>
  Object.values(operations).reduce((sum, count) => sum + count, 0);

/** From whether each of several comparisons bears the paper out. */
export function agreementOf(holds: boolean[]): Verdict['agreement'] {
  if (holds.length === 0) return 'not comparable';
  return holds.every(Boolean) ? 'agrees' : holds.some(Boolean) ? 'partly agrees' : 'differs';
}
