import type { RunSpec } from '../../formats/run-spec.ts';
import { matrixAt, sweepSpan } from '../shared/frames.ts';
import type { LessonRun } from '../shared/lesson.ts';
import { coupling, realDiagonal } from '../shared/matrices.ts';

export const [ORDER, SHIFT, SWEEPS] = [4, 10, 10];
export const source = { example: 'min-ij', size: ORDER };
export const fixedShift = (method: 'qh' | 'qr-wedge', shift = SHIFT, pole = 0): RunSpec => ({
  source,
  options: {
    method,
    shift: { fixed: shift },
    maxSweeps: SWEEPS,
    balance: false,
    ...(pole !== 0 && { diagonal: { constant: pole } }),
  },
});

export const couplingAfter = (run: LessonRun, sweep: number, rows: number): number =>
  coupling(matrixAt(run, sweepSpan(run, sweep).until), rows);

/** The factor by which the last sweep shrank the block below these rows. */
export const rateOf = (run: LessonRun, rows: number): number =>
  couplingAfter(run, SWEEPS, rows) / couplingAfter(run, SWEEPS - 1, rows);

export const finalDiagonal = (run: LessonRun): number[] => realDiagonal(matrixAt(run, run.length - 1));

/** What subspace iteration predicts for that factor. */
export function predicted(eigenvalues: number[], p: (x: number) => number, rows: number): number {
  const sizes = eigenvalues.map((x) => Math.abs(p(x))).sort((x, y) => y - x);
  return sizes[rows] / sizes[rows - 1];
}

export const polynomial = (x: number): number => x - SHIFT;
export const rational = (x: number): number => (x - SHIFT) / x;
export const wholeRun = (run: LessonRun): { step: number; until: number } => ({
  step: sweepSpan(run, 1).step + 1,
  until: run.length - 1,
});
