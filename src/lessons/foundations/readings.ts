import { abs, EPS } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { difference, entry, frobeniusNorm, type Matrix, toRows } from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { type MatrixNode, nodesOf, type RotationNode } from '../../core/trace/expression.ts';
import { denseOf } from '../../core/trace/matrix-node.ts';
import type { LessonRun } from '../lesson.ts';

/** A number for use between dollar signs. */
export const tex = (x: number, digits = 3): string =>
  formatReal(x, digits)
    .replaceAll('−', '-')
    .replace(/e(.+)/, '\\cdot10^{$1}')
    .replace(/^1\\cdot/, '');

export const real = (a: Matrix, i: number, j: number): number => entry(a, i, j)[0];

export const near = (x: number, y: number): boolean => Math.abs(x - y) <= 100 * EPS * Math.max(1, Math.abs(y));

/** The whole picture, multiplied out. */
export function productAt(run: LessonRun, step: number): Matrix {
  const { expression, size } = run.frame(step);
  return evaluate(expression, size);
}

/** The one matrix that is drawn by its entries. */
export const blockAt = (run: LessonRun, step: number): Matrix =>
  denseOf(nodesOf(run.frame(step).expression).find((node) => node.type === 'matrix') as MatrixNode);

export const rotationsAt = (run: LessonRun, step: number): RotationNode[] =>
  nodesOf(run.frame(step).expression).filter((node) => node.type === 'rotation');

export const relativeDistance = (a: Matrix, b: Matrix): number => frobeniusNorm(difference(a, b)) / frobeniusNorm(b);

export const sameProduct = (run: LessonRun, step: number, other: number): boolean =>
  relativeDistance(productAt(run, step), productAt(run, other)) < 100 * EPS;

/** The nonzero entries under this many subdiagonals, as "(3, 1)". Empty if there are none. */
export const entriesBelow = (a: Matrix, subdiagonals: number): string =>
  toRows(a)
    .flatMap((row, i) =>
      row.flatMap((_, j) => (i - j > subdiagonals && abs(entry(a, i, j)) > 0 ? [`(${i + 1}, ${j + 1})`] : [])),
    )
    .join(', ');
