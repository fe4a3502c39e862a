import type { Matrix } from '../../core/numeric/matrix.ts';
import { evaluate } from '../../core/trace/evaluate.ts';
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
