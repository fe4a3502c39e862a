import { abs, EPS } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { difference, entry, frobeniusNorm, type Matrix, toRows } from '../../core/numeric/matrix.ts';
import { matrixAt } from '../shared/frames.ts';
import type { LessonRun } from '../shared/lesson.ts';

/** A number for use between dollar signs. */
export const tex = (x: number, digits = 3): string =>
  formatReal(x, digits)
    .replaceAll('−', '-')
    .replace(/e(.+)/, '\\cdot10^{$1}')
    .replace(/^1\\cdot/, '');

export const real = (a: Matrix, i: number, j: number): number => entry(a, i, j)[0];

export const near = (x: number, y: number): boolean => Math.abs(x - y) <= 100 * EPS * Math.max(1, Math.abs(y));

export const relativeDistance = (a: Matrix, b: Matrix): number => frobeniusNorm(difference(a, b)) / frobeniusNorm(b);

export const sameProduct = (run: LessonRun, step: number, other: number): boolean =>
  relativeDistance(matrixAt(run, step), matrixAt(run, other)) < 100 * EPS;

/** The nonzero entries under this many subdiagonals, as "(3, 1)". Empty if there are none. */
export const entriesBelow = (a: Matrix, subdiagonals: number): string =>
  toRows(a)
    .flatMap((row, i) =>
      row.flatMap((_, j) => (i - j > subdiagonals && abs(entry(a, i, j)) > 0 ? [`(${i + 1}, ${j + 1})`] : [])),
    )
    .join(', ');
