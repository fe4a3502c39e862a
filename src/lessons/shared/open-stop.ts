import { factorize, record } from '../../core/results/api.ts';
import { loadSource } from '../../formats/load-source.ts';
import type { RunSpec } from '../../formats/run-spec.ts';
import type { LessonRun, Stop, StopContent } from './lesson.ts';

export function lessonRun({ source, options, factorization }: RunSpec): LessonRun {
  const problem = loadSource(source);
  const run = factorization
    ? { sweeps: [], deflations: [], result: undefined, ...factorize(problem, factorization, options) }
    : record(problem, options);
  const { length, frame, sweeps, deflations } = run;
  return {
    problem,
    length,
    frame,
    sweeps,
    deflations,
    get result() {
      if (!run.result) throw new Error('A factorization has no result.');
      return run.result;
    },
    find(name, from = 0) {
      let found = -1;
      run.visit(from, length - 1, ({ index, op, move }) => {
        if (op === name || move === name) found = index;
        return found >= 0;
      });
      if (found < 0) throw new Error(`The run has no "${name}" from frame ${from} on.`);
      return found;
    },
  };
}

export const openStop = (stop: Stop): StopContent => stop.write(lessonRun(stop.spec));
