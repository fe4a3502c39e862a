import { numericalRank } from '../../core/analysis/numerical-rank.ts';
import { evaluateWithTolerance } from '../../core/analysis/subjects.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { entry, type Matrix, submatrix } from '../../core/numeric/matrix.ts';
import { singularValues } from '../../core/numeric/singular-values.ts';
import { type Expression, nodesOf } from '../../core/trace/expression.ts';
import type { Frame } from '../../core/trace/frame.ts';
import { countOf, matrixOf, sweepSpan } from '../shared/frames.ts';
import type { LessonRun, Question } from '../shared/lesson.ts';

export function traceOf(frame: Frame): Complex {
  const a = matrixOf(frame);
  const diagonal = Array.from({ length: a.height }, (_, i) => entry(a, i, i));
  return diagonal.reduce(([re, im], x) => [re + x[0], im + x[1]]);
}

export function partNamed({ expression }: Frame, name: string): Expression {
  const part = nodesOf(expression).find((node) => node.name === name);
  if (!part) throw new Error(`The frame has no part named ${name}.`);
  return part;
}

/** The largest rank of a block strictly above the diagonal. */
export function upperRank(frame: Frame, part: Expression = frame.expression): number {
  const { matrix, tolerance } = evaluateWithTolerance(part, frame.size, frame.sweep);
  const last = frame.size - 1;
  const block = (k: number): Matrix => submatrix(matrix, { first: 0, last: k }, { first: k + 1, last });
  return Math.max(...Array.from({ length: last }, (_, k) => numericalRank(block(k), tolerance)));
}

/** The least k for which the matrix is unitary plus rank k: at most k singular values lie on either side of one. */
export function rankFromUnitary(frame: Frame): number {
  const excess = singularValues(matrixOf(frame)).map((value) => value - 1);
  return Math.max(excess.filter((x) => x > 1e-10).length, excess.filter((x) => x < -1e-10).length);
}

/** How often the first sweep does this op. */
export function countInFirstSweep(run: LessonRun, op: string): number {
  const { step, until } = sweepSpan(run, 1);
  return countOf(run, op, step, until);
}

export const numberOptions = (guesses: number[], measured: number): Question['options'] =>
  guesses.map((guess) => ({ text: String(guess), holds: guess === measured }));

/** Two digits, as inline TeX. */
export function scientific(x: number): string {
  const [digits, exponent] = x.toExponential(1).split('e');
  return `\${${digits} \\cdot 10^{${Number(exponent)}}}$`;
}
