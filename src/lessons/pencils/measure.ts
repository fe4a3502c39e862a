import { abs } from '../../core/numeric/complex.ts';
import { entry, type Matrix, product } from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
import { matricesOf } from '../../core/trace/frame.ts';
import { sweepSpan, upTo } from '../shared/frames.ts';
import type { LessonRun } from '../shared/lesson.ts';
import { inverse, real } from '../shared/matrices.ts';

export function pairAt(run: LessonRun, step: number): Matrix[] {
  const frame = run.frame(step);
  return matricesOf(frame).map((expression) => evaluate(expression, frame.size));
}

/** A B⁻¹, which no method forms. */
export function quotientAt(run: LessonRun, step: number): Matrix {
  const [a, b] = pairAt(run, step);
  return product(a, inverse(b));
}

/** The ratios of the entries so far below the diagonal of a real pencil. */
export function ratiosAt(run: LessonRun, step: number, below: 0 | 1): number[] {
  const [a, b] = pairAt(run, step);
  return upTo(a.height - below).map((k) => real(a, k + below, k) / real(b, k + below, k));
}

/** The factor by which this sweep multiplied the two subdiagonal entries below so many rows. */
export function rateIn(run: LessonRun, sweep: number, rows: number): number {
  const { step, until } = sweepSpan(run, sweep);
  const [before, after] = [step, until].map((at) =>
    Math.hypot(...pairAt(run, at).map((matrix) => abs(entry(matrix, rows, rows - 1)))),
  );
  return after / before;
}
