import type { Matrix } from '../../core/numeric/matrix.ts';
import { identity } from '../../core/numeric/matrix.ts';
import { evaluate, multiplyBy } from '../../core/trace/evaluate.ts';
import { type Expression, nodesOf, type RotationNode } from '../../core/trace/expression.ts';
import type { Frame } from '../../core/trace/frame.ts';
import type { Cue, LessonRun } from './lesson.ts';

/** The whole picture, multiplied out. */
export const matrixOf = ({ expression, size }: Frame): Matrix => evaluate(expression, size);

export const matrixAt = (run: LessonRun, step: number): Matrix => matrixOf(run.frame(step));

export const nodesAt = <Type extends Expression['type']>(
  run: LessonRun,
  step: number,
  type: Type,
): Extract<Expression, { type: Type }>[] =>
  nodesOf(run.frame(step).expression).filter((node): node is Extract<Expression, { type: Type }> => node.type === type);

/** The grid of entries in the picture, without the rotations around it. */
export const gridAt = (run: LessonRun, step: number): Matrix =>
  evaluate(nodesAt(run, step, 'matrix')[0], run.frame(step).size);

export const rotationsAt = (run: LessonRun, step: number): RotationNode[] => nodesAt(run, step, 'rotation');

export const cueOf = (title: string, text: string, rotations: RotationNode[] = []): Cue => ({
  title,
  text,
  rotations: rotations.flatMap(({ id }) => id ?? []),
});

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

export const framesAfter = (run: LessonRun, step: number, until: number): Frame[] =>
  upTo(until - step).map((k) => run.frame(step + 1 + k));

export const countOf = (run: LessonRun, op: string, step: number, until: number): number =>
  framesAfter(run, step, until).filter((frame) => frame.op === op).length;

/** The product of all the rotations in a picture. */
export const chainAt = (run: LessonRun, step: number): Matrix =>
  evaluate({ type: 'product', factors: nodesAt(run, step, 'rotation') }, run.frame(step).size);

/** The frame before a sweep and its last one. Sweeps count from 1. */
export function sweepSpan(run: LessonRun, sweep: number): { step: number; until: number } {
  const { first, last } = run.sweeps[sweep - 1].frames;
  return { step: first - 1, until: last };
}

/** The product of the similarities that lead from one frame to another, or of a pencil's factors on the left. */
export const similarityOf = (run: LessonRun, step: number, until: number, factor: 'by' | 'left' = 'by'): Matrix =>
  framesAfter(run, step, until)
    .flatMap((frame) => frame[factor] ?? [])
    .reduce((q, next) => multiplyBy(q, next), identity(run.frame(step).size));
