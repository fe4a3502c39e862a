import { abs, type Complex, complexAt, EPS, equals, toComplex } from '../../numeric/complex.ts';
import { copy, frobeniusNorm, type Range } from '../../numeric/matrix.ts';
import { largestMagnitude, ldexp, ldexpComplex } from '../../numeric/scaling.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Problem } from '../../problems/problem.ts';
import { refuseLargeDiagonal } from '../factorizations/set-up.ts';
import { createFactoredState, type FactoredState, type Placed } from '../factorizations/state.ts';
import type { Options } from '../options.ts';
import { balance } from '../shared/dense/balance.ts';
import { MAX_POLE_OVER_NORM } from '../shared/dense/state.ts';

/** Between sweeps `matrix` is A, and there are no rotations. */
export interface ExplicitState extends FactoredState {
  /** The semiseparability rank p of the input's Z. */
  rank: number;
  /** The pole κ of a rational step in the scale of the problem, and undefined for infinity. */
  pole?: Complex;
  /** False once A − D has lost the rank p, as it does in one sweep when p > 1 and D is not constant. */
  diagonalSplitsOff: boolean;
  /** The rotations that have gone round in this sweep. */
  round: Placed[];
}

export function createState(problem: Problem, options: Options): ExplicitState {
  const state = createFactoredState(problem, options);
  const { shift, pole = 0 } = options;
  const fixedShift = typeof shift === 'object' && 'fixed' in shift ? abs(toComplex(shift.fixed)) : 0;
  refuseLargeDiagonal(state);
  if (state.norm > 0 && fixedShift > MAX_POLE_OVER_NORM * state.norm) {
    throw new InputError(
      `The shift is over ${MAX_POLE_OVER_NORM} times the norm of the matrix. An explicit step forms A − μI, which would lose the digits of A.`,
    );
  }
  // Balancing can shrink the matrix until the diagonal that is subtracted from it drowns it.
  const subtracted = largestMagnitude(state.poles);
  if (state.mayBalance && subtracted > 0) {
    const trial = copy(state.matrix);
    balance(trial, new Int32Array(state.size));
    state.mayBalance = subtracted <= MAX_POLE_OVER_NORM * frobeniusNorm(trial);
  }
  return {
    ...state,
    rank: state.width,
    pole: pole === 'infinity' ? undefined : toComplex(pole),
    diagonalSplitsOff: true,
    round: [],
  };
}

export function scalePoles(state: ExplicitState): void {
  state.poles = state.poles.map((part) => ldexp(part, -state.exponent));
}

/** κ in the scale of the matrix held; undefined if it is so large that A − κI rounds to −κI. */
export function finitePole({ pole, exponent, norm }: ExplicitState): Complex | undefined {
  const scaled = pole && ldexpComplex(pole, -exponent);
  return scaled && abs(scaled) * EPS <= norm ? scaled : undefined;
}

export function hasConstantDiagonal({ poles }: ExplicitState, { first, last }: Range): boolean {
  for (let i = first; i < last; i++) if (!equals(complexAt(poles, i), complexAt(poles, last))) return false;
  return true;
}
