import { zeros } from '../../numeric/matrix.ts';
import { vectorNorm } from '../../numeric/scaling.ts';
import type { Problem } from '../../problems/problem.ts';
import { identityRotations, type Rotations, setRotation } from '../../rotations/rotations.ts';
import type { Aim } from '../../trace/inner.ts';
import type { Options } from '../options.ts';
import { createReduction, type TridiagonalReduction } from '../tridiagonal-qr/state.ts';
import { diagonalForm, type GivensVector, givenForm } from './form.ts';

/** The row that a pass has reached. Its numbers are in the loop's variables, and its c, s and v are stale. */
export interface Seam {
  row: number;
  /** What c and s are in other rows: the shares of the earlier columns that lie in this row, and below it. */
  here: number;
  below: number;
  diagonal: number;
  /** The signed length of its own column below the diagonal. */
  tail: number;
}

/**
 * The dense matrix and the tridiagonal one serve only the reduction, in which `offDiagonal` holds the entries that the
 * growing block has yet to take in. `bulge` is the shift of a QH sweep. `seam`, `aim` and `misfit` serve only
 * pictures.
 */
export interface SemiseparableState extends TridiagonalReduction, GivensVector {
  /** The order of the finished leading block of a reduction; 0 if there is none. */
  grown: number;
  bulge: number;
  misfit: Rotations;
  seam: Seam;
  aim: Aim | undefined;
}

export function createState(problem: Problem, options: Options, eigenvaluesOnly: boolean): SemiseparableState {
  const isCompact = problem.kind === 'semiseparable';
  const form = isCompact ? givenForm(problem) : diagonalForm(new Float64Array(0));
  return {
    ...createReduction(isCompact ? { kind: 'matrix', rows: [] } : problem, options, eigenvaluesOnly),
    ...(isCompact && { size: form.v.length, norm: vectorNorm(form.v), balancing: new Int32Array(form.v.length) }),
    ...form,
    bulge: 0,
    misfit: identityRotations(1),
    grown: 0,
    seam: { row: 0, here: 1, below: 0, diagonal: 0, tail: 0 },
    aim: undefined,
  };
}

export const isDense = (state: SemiseparableState): boolean => state.matrix.height > 0;

export function adoptForm(state: SemiseparableState, form: GivensVector): void {
  Object.assign(state, form, { matrix: zeros(0) });
}

export function showRotation(state: SemiseparableState, cosine: number, sine: number): void {
  setRotation(state.misfit, 0, [cosine, 0], [sine, 0]);
}
