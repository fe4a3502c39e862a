import type { Matrix } from '../../numeric/matrix.ts';
import type { ProblemOf } from '../../problems/problem.ts';
import { descending } from '../../rotations/pattern.ts';
import type { Rotations } from '../../rotations/rotations.ts';
import type { MethodState } from '../method.ts';
import type { Options } from '../options.ts';
import { type Chain, chainOf } from '../shared/chain.ts';
import type { OpenRows } from './pass.ts';
import type { WeightForm } from './weight-form.ts';

export type PolynomialProblem = ProblemOf<'polynomial' | 'matrix-polynomial'>;

/** C = Q R T⁻¹, with Q = L_(p−1) ⋯ L₀ made of descending chains. A monic problem has no T. */
export interface GivensWeightState extends MethodState {
  readonly input: Readonly<{ problem: PolynomialProblem; options: Options }>;
  /** The block size p. */
  rank: number;
  /** The monic polynomial, or the pencil's coefficients, as they are solved: scaled, and lowest degree first. */
  coefficients: readonly Matrix[];
  /** Slot i of chain m is at m (N − 1) + i. */
  q: Rotations;
  chains: number;
  firstSlots: Int32Array;
  /** The triangles, from the end of the first stage of the set-up. */
  triangles: { r: WeightForm; t?: WeightForm };
  misfit: Rotations;
  /** While a sweep opens: the inverse of the misfit, on the left. */
  inverse: Rotations;
  /** Names the misfit in pictures. */
  misfitId: string;
  open?: OpenRows;
  /** In the reduction: rotations left of Q, oldest first. */
  queue: { row: number; rotation: Rotations; id: string }[];
  sweepsSinceRestoration: number;
  /** The width of the band before the last restoration. */
  widthBefore: number;
  /** R as it was, while a restoration is being noted. */
  unrestored?: WeightForm;
  skippedRestorations: number;
}

export const chainBase = (state: GivensWeightState, chain: number): number => chain * (state.size - 1);

export const chainOfQ = (state: GivensWeightState, chain: number): Chain =>
  chainOf(state.q, descending(chain, state.size - 2), chainBase(state, chain));
