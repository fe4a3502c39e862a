import { type Complex, distance } from '../../numeric/complex.ts';
import { areConjugate, areDistinct } from '../spectrum/stalled-run.ts';
import { functionOf, logGain, poleOf, type Sweep, shiftsOf } from '../spectrum/step-function.ts';

/** How well one sweep parts the eigenvalues that it should bring to the bottom from the others. */
export interface Parting {
  /** The two that it has to tell apart, the one with the smaller |p| first. */
  eigenvalues: [Complex, Complex];
  /** The ratio of their |p|, which is the factor by which theory expects the coupling to shrink. */
  ratio: number;
  /** The pole that acts on the last row, if the step is rational. */
  pole?: Complex;
}

export type Obstacle = 'equally-far' | 'near-pole' | 'conjugate-pair';

/** At this ratio a split takes over 300 sweeps. */
const NEARLY_TIED = 0.9;
/** A pole is next to the shift if every eigenvalue is this many times further away. Each |p| is then near 1. */
const POLE_NEARER = 3;
/** Beside the imaginary part of a pair, a shift with a smaller one is real but for rounding. */
const NEARLY_REAL = 1e-9;

/** The best parting of the block's eigenvalues. As many rows may split off as the sweep has shifts, or two as a pair. */
export function partingOf(eigenvalues: Complex[], sweep: Sweep, keepsPairs: boolean): Parting {
  const position = sweep.block.last - 1;
  const [p, pole] = [functionOf([sweep], position), poleOf(sweep, position)];
  const ranked = eigenvalues.map((value) => ({ value, gain: logGain(value, p) })).sort((a, b) => a.gain - b.gain);
  return ranked
    .slice(1, 1 + Math.max(shiftsOf(sweep).length, keepsPairs ? 2 : 1))
    .map(
      ({ value, gain }, k): Parting => ({
        eigenvalues: [ranked[k].value, value],
        ratio: 10 ** (ranked[k].gain - gain),
        pole,
      }),
    )
    .reduce((best, parting) => (parting.ratio < best.ratio ? parting : best));
}

/** What keeps a sweep from making progress, if anything does. A method that `keepsPairs` need not part a conjugate pair. */
export function obstacleTo(
  parting: Parting,
  eigenvalues: Complex[],
  sweep: Sweep,
  keepsPairs: boolean,
): Obstacle | undefined {
  const {
    eigenvalues: [a, b],
    ratio,
    pole,
  } = parting;
  const shift = sweep.shift.value;
  if (pole && eigenvalues.every((value) => distance(value, shift) >= POLE_NEARER * distance(pole, shift)))
    return 'near-pole';
  if (ratio < NEARLY_TIED || !areDistinct(a, b)) return undefined;
  const real = [...shiftsOf(sweep), pole ?? shift].every(([, im]) => Math.abs(im) <= NEARLY_REAL * Math.abs(a[1]));
  return real && !keepsPairs && areConjugate(a, b) ? 'conjugate-pair' : 'equally-far';
}
