import { type Complex, isZero } from '../../numeric/complex.ts';
import { SLOT } from '../../rotations/rotations.ts';
import { arithmeticOf } from './factor.ts';
import type { GeneratorState, Iterate, OnSolvedRow } from './state.ts';
import { updateUnscaled } from './unscaled.ts';

/** Is told of each part of an update, just after it. */
export interface UpdateWatcher {
  prepared(): void;
  solved: OnSolvedRow;
  recombined(): void;
}

/** Method 5: without a shift, the next w and the right-hand side for the next z are the cosines of Q. */
function takeCosines({ z, q, nextW, active }: GeneratorState): void {
  for (let i = 0; i < active; i++) {
    // The conjugate of the cosine above; the first row has the identity above it.
    z[2 * i] = i > 0 ? q[SLOT * (i - 1)] : 1;
    z[2 * i + 1] = i > 0 ? -q[SLOT * (i - 1) + 1] : 0;
    nextW[2 * i] = q[SLOT * i];
    nextW[2 * i + 1] = q[SLOT * i + 1];
  }
}

/** From Q and R to the generators of R Q + μI. Methods 1, 2 and 4 use up `before`, a copy from before the step. */
export function updateGenerators(
  state: GeneratorState,
  before: Iterate | undefined,
  shift: Complex,
  watcher?: UpdateWatcher,
): void {
  const { update = 3 } = state.input.options;
  const { multiplyFirstRow, solve, recombine } = arithmeticOf(state);
  if (update === 3) {
    (isZero(shift) ? takeCosines : multiplyFirstRow)(state);
    watcher?.prepared();
    solve(state, watcher?.solved);
  }
  recombine(state, shift);
  watcher?.recombined();
  if (before && update !== 3) updateUnscaled(update, before, state, shift);
}
