import type { Matrix } from '../../core/numeric/matrix.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import { matrixAt, nodesAt, sweepSpan } from '../shared/frames.ts';
import type { LessonRun } from '../shared/lesson.ts';
import { lessonRun } from '../shared/open-stop.ts';

export const SHIFT = 0.7;
export const base: RunSpec = {
  source: { example: 'min-ij', size: 5 },
  options: { shift: { fixed: SHIFT }, balance: false, maxSweeps: 1 },
};

export const rowsAt = (run: LessonRun, step: number): number[] => nodesAt(run, step, 'rotation').map(({ row }) => row);

export function firstIterate(method: 'qh' | 'hessenberg-qr', spec = base): Matrix {
  const run = lessonRun({ source: spec.source, options: { ...spec.options, method } });
  return matrixAt(run, sweepSpan(run, 1).until);
}
