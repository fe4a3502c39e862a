import { numericalRank } from '../../core/analysis/numerical-rank.ts';
import { abs, divide, multiply, subtract } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import {
  adjoint,
  difference,
  entry,
  frobeniusNorm,
  identity,
  type Matrix,
  product,
  submatrix,
  tabulate,
  toRows,
} from '../../core/numeric/matrix.ts';
import { solve } from '../../core/results/api.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import type { Frame } from '../../core/trace/frame.ts';
import { nodesAt } from '../shared/frames.ts';
import type { LessonRun } from '../shared/lesson.ts';

/** Relative to the norm, what is smaller counts as rounding error. */
export const ROUNDING = 1e-11;

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

export const listed = (values: number[], digits = 3): string => values.map((x) => formatReal(x, digits)).join(', ');

export const framesAfter = (run: LessonRun, step: number, until: number): Frame[] =>
  upTo(until - step).map((k) => run.frame(step + 1 + k));

export const countOf = (run: LessonRun, op: string, step: number, until: number): number =>
  framesAfter(run, step, until).filter((frame) => frame.op === op).length;

/** Qᴴ A Q. */
export const transformed = (a: Matrix, q: Matrix): Matrix => product(adjoint(q), product(a, q));

/** The product of all the rotations in a picture. */
export const chainAt = (run: LessonRun, step: number): Matrix =>
  evaluate({ type: 'product', factors: nodesAt(run, step, 'rotation') }, run.frame(step).size);

/** By Gauss–Jordan elimination with pivoting. No method inverts a matrix: this only checks what the text says. */
export function inverse(a: Matrix): Matrix {
  const n = a.height;
  let rows = upTo(n).map((i) => [a, identity(n)].flatMap((m) => upTo(n).map((j) => entry(m, i, j))));
  for (const k of upTo(n)) {
    const [largest, ...rest] = rows.slice(k).sort((x, y) => abs(y[k]) - abs(x[k]));
    const pivot = largest.map((x) => divide(x, largest[k]));
    rows = [...rows.slice(0, k), ...rest]
      .map((row) => row.map((x, j) => subtract(x, multiply(row[k], pivot[j]))))
      .toSpliced(k, 0, pivot);
  }
  return tabulate(n, n, (i, j) => rows[i][n + j]);
}

export const agree = (a: Matrix, b: Matrix): boolean => frobeniusNorm(difference(a, b)) <= ROUNDING * frobeniusNorm(a);

export const moduli = (a: Matrix): Matrix => tabulate(a.height, a.width, (i, j) => abs(entry(a, i, j)));

export const hasSubdiagonals = (a: Matrix, most: number): boolean =>
  agree(
    a,
    tabulate(a.height, a.width, (i, j) => (i - j > most ? 0 : entry(a, i, j))),
  );

/** The largest rank of a lower left block whose corner is on the diagonal: 1 for a Hessenberg-like matrix. */
export const lowerRank = (a: Matrix): number =>
  Math.max(
    ...upTo(a.height).map((k) =>
      numericalRank(submatrix(a, { first: k, last: a.height - 1 }, { first: 0, last: k }), ROUNDING * frobeniusNorm(a)),
    ),
  );

/** The norm of the block below the first `rows` rows and left of the diagonal. */
export const coupling = (a: Matrix, rows: number): number =>
  frobeniusNorm(submatrix(a, { first: rows, last: a.height - 1 }, { first: 0, last: rows - 1 }));

export const realDiagonal = (a: Matrix): number[] => upTo(a.height).map((k) => entry(a, k, k)[0]);

/** Ascending, for a matrix whose eigenvalues are real. */
export const spectrum = (a: Matrix): number[] =>
  solve({ kind: 'matrix', rows: toRows(a) })
    .eigenvalues.map(([re]) => re)
    .sort((x, y) => x - y);

export const near = (x: number, y: number, tolerance = ROUNDING): boolean => Math.abs(x - y) <= tolerance * Math.abs(y);

export const allNear = (xs: number[], ys: number[], tolerance = ROUNDING): boolean =>
  xs.length === ys.length && xs.every((x, k) => near(x, ys[k], tolerance));

/** The frame before a sweep and its last one. Sweeps count from 1. */
export function sweepSpan(run: LessonRun, sweep: number): { step: number; until: number } {
  const { first, last } = run.sweeps[sweep - 1].frames;
  return { step: first - 1, until: last };
}
