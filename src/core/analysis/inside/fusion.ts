import { abs, type Complex, conjugate, distance, multiply } from '../../numeric/complex.ts';
import { composed, inverseOf, type Rotation, rotationOf } from '../../rotations/single.ts';
import { exchangedRotations, type Step } from './step.ts';

export interface FusionInside {
  kind: 'fusion';
  row: number;
  left: Rotation;
  right: Rotation;
  /** The rotation that the run keeps. */
  fused: Rotation;
  /** Whether that is their product only up to phases, which the run keeps apart. */
  leavesPhases: boolean;
  /** Whether one of the two passed a phase on its way to the other, which its sine here includes. */
  passedPhase: boolean;
}

const TOLERANCE = 1e-12;

export function readFusion(step: Step): FusionInside | undefined {
  if (step.frame.op !== 'fusion') return undefined;
  const { gone, made } = exchangedRotations(step);
  if (gone.length !== 2 || made.length !== 1 || gone.some(({ row }) => row !== made[0].row)) return undefined;
  const [left, right, fused] = [...gone, ...made].map(rotationOf);
  const found = { kind: 'fusion', row: made[0].row, left, right, fused, leavesPhases: false } as const;
  const { c, s } = composed(left, right);
  if (Math.abs(abs(s) - abs(fused.s)) <= TOLERANCE)
    return { ...found, leavesPhases: distance(c, fused.c) + distance(s, fused.s) > TOLERANCE, passedPhase: false };
  // A rotation that has deflated is a pair of phases. Passing it changes the phase of a sine, and no cosine.
  const [newLeft, newRight] = [composed(fused, inverseOf(right)), composed(inverseOf(left), fused)];
  if (distance(newRight.c, right.c) <= TOLERANCE)
    return { ...found, right: { ...right, s: newRight.s }, passedPhase: true };
  if (distance(newLeft.c, left.c) <= TOLERANCE) return { ...found, left: { ...left, s: newLeft.s }, passedPhase: true };
  return undefined;
}

/** The two terms whose sum is the sine of the product: the addition formula, with complex numbers. */
export const termsOfSine = (left: Rotation, right: Rotation): [Complex, Complex] => [
  multiply(left.s, right.c),
  multiply(conjugate(left.c), right.s),
];
