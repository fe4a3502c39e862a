import type { Factorization } from '../methods/factorization.ts';
import type { Corner } from '../methods/method.ts';
import {
  FACTORIZATION_IDS,
  type FactorizationId,
  fixedShiftOf,
  type Options,
  validateOptions,
} from '../methods/options.ts';
import { FACTORIZATIONS } from '../methods/registry/factorizations.ts';
import { METHODS } from '../methods/registry/index.ts';
import type { OwnRule } from '../methods/shared/own-shift.ts';
import { ruleShift } from '../methods/shared/shift-policy.ts';
import { type Complex, distance } from '../numeric/complex.ts';
import { entry } from '../numeric/matrix.ts';
import { denseMatrix } from '../problems/dense.ts';
import { InputError } from '../problems/input-error.ts';
import type { Problem } from '../problems/problem.ts';
import { validateProblem } from '../problems/validate.ts';
import type { Frame } from '../trace/frame.ts';
import { Recorder } from '../trace/recorder.ts';
import { BareDriver } from './bare-driver.ts';
import { clone } from './clone.ts';
import { checkFrameIndex, describeMove } from './frames.ts';
import { type Replay, stepOfFrame } from './replay.ts';

/** A factorization, any frame of which can be replayed. */
export interface FactorizationTrace extends Pick<Replay, 'length' | 'frame' | 'visit'> {
  /** A sentence on what came out. */
  conclusion: string;
}

function shiftFor(factorization: Factorization, problem: Problem, options: Options, ownRule?: OwnRule): Complex {
  if (!factorization.options.includes('shift')) return [0, 0];
  const a = denseMatrix(problem);
  const last = a.height - 1;
  const at = (i: number, j: number): Complex => (Math.min(i, j) < 0 ? [0, 0] : entry(a, i, j));
  const corner: Corner = [at(last - 1, last - 1), at(last - 1, last), at(last, last - 1), at(last, last)];
  const value = ownRule?.(corner, 1, 0) ?? ruleShift(options, corner, 0).value;
  if (typeof value === 'string') throw new InputError(value);
  const { eigenvaluesBy: method } = factorization;
  if (!method || fixedShiftOf(options) !== undefined) return value;
  const { eigenvalues } = new BareDriver(problem, { method }, { methods: METHODS }, true).finishUnchecked();
  return eigenvalues.toSorted((x, y) => distance(x, value) - distance(y, value))[0] ?? value;
}

/**
 * Traces one factorization of the problem's matrix. It is short, so each frame replays it from the start. `ownRule` is
 * `ownRuleOf(given)`.
 */
export function factorize(
  problem: Problem,
  id: FactorizationId,
  given?: Options,
  ownRule?: OwnRule,
): FactorizationTrace {
  if (!FACTORIZATION_IDS.includes(id))
    throw new InputError(`The factorization must be one of ${FACTORIZATION_IDS.join(', ')}.`);
  const [factorization, options] = [FACTORIZATIONS[id], validateOptions(given)];
  const objection = factorization.whyUnsuitable(validateProblem(problem), options);
  if (objection) throw new InputError(`The factorization ${id} ${objection}.`);
  const initial = factorization.create(problem, options, shiftFor(factorization, problem, options, ownRule));

  function replay(wanted?: number): { length: number; conclusion: string; frames: Frame[] } {
    const [state, recorder] = [clone(initial), new Recorder()];
    const frames: Frame[] = [];
    recorder.watch((move, row, detail, index) => {
      if (index !== wanted) return;
      const { size } = state;
      const unsplit = {
        block: { first: 0, last: size - 1 },
        splits: new Uint8Array(size),
        couplings: new Float64Array(size),
        thresholds: new Float64Array(size),
      };
      frames.push({ sweep: 0, size, index, splits: [], ...describeMove(move, { state, row, detail, ...unsplit }) });
    });
    recorder.note(factorization.start);
    const conclusion = factorization.run(state, recorder);
    return { length: recorder.length, conclusion, frames };
  }

  const { length, conclusion } = replay();
  const frame = (index: number): Frame => replay(checkFrameIndex(index, length)).frames[0];
  const visit: Replay['visit'] = (first, last, visitor) => {
    for (let index = first; index <= Math.min(last, length - 1); index++) {
      const built = frame(index);
      if (visitor(stepOfFrame(built))) return;
    }
  };
  return { length, conclusion, frame, visit };
}
