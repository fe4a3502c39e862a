import { type Complex, isFiniteComplex } from '../numeric/complex.ts';
import { pairFrom } from '../numeric/matrix.ts';
import { ldexpComplex } from '../numeric/scaling.ts';
import { OPS } from '../trace/move.ts';
import type { RunSoFar } from './progress.ts';
import type { Result } from './result.ts';

/** The eigenvalues found so far, by row from the top, in the scale of the matrix held. */
export function solvedRows({ method, progress, state }: RunSoFar): Map<number, Complex> {
  const { splits } = progress;
  const pairs = new Set(progress.pairs);
  const found = new Map<number, Complex>();
  for (let row = 0; row < splits.length; row++) {
    const pair = pairs.has(row) && method.results?.pair?.(state, pairFrom(row));
    if (pair) found.set(row, pair[0]).set(row + 1, pair[1]);
    else if (splits[row] === 1 && (row === 0 || splits[row - 1] === 1)) found.set(row, method.eigenvalue(state, row));
  }
  // Zero roots take the rows that they would have had, below all others.
  for (let k = 0; k < (state.zeroRoots ?? 0); k++) found.set(state.size + k, [0, 0]);
  return found;
}

/** Under any other method, an infinite value has overflowed. */
const isInfinite = ({ method }: RunSoFar, [re]: Complex): boolean =>
  method.takesPencils === true && re === Number.POSITIVE_INFINITY;

/** How many of the eigenvalues below this row, which have all split off, count towards the option `count`. */
export function finiteCountBelow(run: RunSoFar, row: number): number {
  const { method, state } = run;
  let count = state.size - 1 - row + (state.zeroRoots ?? 0);
  if (!method.takesPencils) return count;
  for (let below = row + 1; below < state.size; below++) if (isInfinite(run, method.eigenvalue(state, below))) count--;
  return count;
}

/** The row of each eigenvalue of the result. A run that was asked for only a few keeps the lowest. */
export function resultRows(run: RunSoFar): number[] {
  const finite = [...solvedRows(run)].filter(([, value]) => isFiniteComplex(ldexpComplex(value, run.state.exponent)));
  return finite.map(([row]) => row).slice(-(run.options.count ?? finite.length));
}

/** `counts` are the recorder's, and `reason` is why `auto` chose the method. */
export function resultOf(run: RunSoFar, counts: Float64Array, reason?: string): Result {
  const { method, progress, state } = run;
  const solved = [...solvedRows(run).values()];
  const all = solved.filter((value) => !isInfinite(run, value)).map((value) => ldexpComplex(value, state.exponent));
  // Adding zero turns −0 into 0.
  const finite = all.filter(isFiniteComplex).map(([re, im]): Complex => [re + 0, im + 0]);
  const overflow = { status: 'breakdown', message: 'An eigenvalue is too large for double precision.' } as const;
  const remark = method.accuracy?.remark?.(state);
  const operations: Result['operations'] = {};
  OPS.forEach((op, i) => {
    const count = counts[i] - (progress.setUpCounts ?? counts)[i];
    if (count > 0) operations[op] = count;
  });
  return {
    method: method.id,
    ...(reason && { reason }),
    ...(finite.length < all.length ? overflow : (progress.outcome ?? { status: 'stalled' })),
    ...(remark && { remark }),
    eigenvalues: finite.slice(-(run.options.count ?? finite.length)),
    ...(method.takesPencils && !progress.outcome?.singular && { infinite: solved.length - all.length }),
    sweeps: progress.sweeps,
    operations,
  };
}
