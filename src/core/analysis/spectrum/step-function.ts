import { abs, type Complex, distance, EPS, isFiniteComplex, scale } from '../../numeric/complex.ts';
import type { SweepSummary } from '../../run/history.ts';

/** What decides the function that a sweep applies. */
export type Sweep = Pick<SweepSummary, 'block' | 'shift' | 'poles'>;

/** The factor (λ − point)^power. The power is positive for a shift, and negative for a pole. */
export interface Factor {
  point: Complex;
  power: number;
}

/** The product p(λ) of its factors. A sweep is a step of subspace iteration with p(A). */
export type StepFunction = Factor[];

export const shiftsOf = ({ shift }: Sweep): Complex[] => [shift.value, ...(shift.others ?? [])];

/**
 * The pole that acts on the columns up to this position. If Z + D has differing poles, Z⁻¹ and (A − dₖ₊₁I)⁻¹ take the
 * first k columns of I to the same subspace, so each position has the pole of the row below it.
 */
export function poleOf({ block, poles }: Sweep, position: number): Complex | undefined {
  return (Array.isArray(poles) && poles[poles.length === 1 ? 0 : position - block.first]) || undefined;
}

export const hasDifferingPoles = ({ poles }: Sweep): boolean => Array.isArray(poles) && poles.length > 1;

/** Whether the sweep is a QR step at some positions and a rational step at others. */
export const isZigzag = ({ poles }: Sweep): boolean => Array.isArray(poles) && poles.includes(null);

/** Whether these sweeps apply functions of the matrix at all. */
export const haveFunctions = (sweeps: Sweep[]): boolean => sweeps.every(({ poles }) => poles !== 'mixed');

export const NO_FUNCTION = 'the poles differ and the rank is above one, so a sweep is not a function p of the matrix';

/** The product of what these sweeps apply at a position, which counts only if it lies in their block. */
export function functionOf(sweeps: Sweep[], position: number): StepFunction {
  const factors = new Map<string, Factor>();
  const multiplyIn = (point: Complex, power: number): void => {
    const key = point.join();
    factors.set(key, { point, power: power + (factors.get(key)?.power ?? 0) });
  };
  for (const sweep of sweeps) {
    if (position < sweep.block.first || position >= sweep.block.last) continue;
    for (const shift of shiftsOf(sweep)) multiplyIn(shift, 1);
    const pole = poleOf(sweep, position);
    if (pole) multiplyIn(pole, -1);
  }
  return [...factors.values()].filter(({ power }) => power !== 0);
}

/**
 * What a sweep applies on average if its poles are taken in turn from a list. Each of them then visits every position,
 * so they all divide, by their geometric mean. An infinite one counts as 1.
 */
export const meanFunctionOf = (sweep: Sweep, poles: Complex[]): StepFunction => [
  ...shiftsOf(sweep).map((point) => ({ point, power: 1 })),
  ...poles.filter(isFiniteComplex).map((point) => ({ point, power: -1 / poles.length })),
];

/** An eigenvalue is known only to rounding, so no shift can be said to lie nearer than that. */
function logDistance(value: Complex, point: Complex): number {
  if (!isFiniteComplex(value) || !isFiniteComplex(point)) return Math.log10(Number.MAX_VALUE);
  const apart = Math.max(distance(value, point), EPS * abs(value), Number.MIN_VALUE);
  if (apart < Number.POSITIVE_INFINITY) return Math.log10(apart);
  return 1 + Math.log10(distance(scale(value, 0.1), scale(point, 0.1)));
}

/** log₁₀ |p(λ)|. */
export function logGain(value: Complex, p: StepFunction): number {
  let sum = 0;
  for (const { point, power } of p) sum += power * logDistance(value, point);
  return sum;
}
