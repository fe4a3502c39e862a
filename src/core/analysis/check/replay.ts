import { drawnSize } from '../../methods/method.ts';
import type { Options } from '../../methods/options.ts';
import { EPS } from '../../numeric/complex.ts';
import type { Matrix, Range } from '../../numeric/matrix.ts';
import { ldexpMatrix } from '../../numeric/matrix.ts';
import { largestMagnitude } from '../../numeric/scaling.ts';
import { InputError } from '../../problems/input-error.ts';
import type { Problem } from '../../problems/problem.ts';
import { Driver } from '../../run/driver.ts';
import { captureFrames } from '../../run/frames.ts';
import { advanceWithHistory, type History } from '../../run/history.ts';
import { evaluate } from '../../trace/evaluate.ts';
import type { Frame } from '../../trace/frame.ts';
import {
  type ChaseLog,
  factorsOf,
  type LoggedSweep,
  MAX_LOG_FACTORS,
  MAX_LOG_ORDER,
  MAX_LOG_SWEEPS,
  NO_LOGS_OF_PAIRS,
} from './log.ts';

/** One of our runs, in the form of a log. */
export interface Replay extends History {
  log: ChaseLog;
  /** By sweep, with the set-up as sweep 0. */
  frames: Range[];
  /** By sweep: what joined each row but the last to the next when the sweep had ended, relative to the norm. */
  couplings: Float64Array[];
  size: number;
  /** The order without the rows that an embedding has added. */
  innerSize: number;
  exponent: number;
  converged: boolean;
}

/** Adds rounding errors to whatever a method stores. Exact zeros and ones are structure, and stay. */
function jitter(value: unknown, noise: () => number): void {
  if (value instanceof Float64Array) {
    const size = EPS * largestMagnitude(value.filter(Number.isFinite));
    value.forEach((x, i) => {
      if (x !== 0 && Math.abs(x) !== 1) value[i] += size * noise();
    });
  } else if (typeof value === 'object' && value && !ArrayBuffer.isView(value) && !Object.isFrozen(value)) {
    for (const part of Object.values(value)) jitter(part, noise);
  }
}

interface Wanted {
  matrixAfter?(sweep: number): boolean;
  /** Numbers from −1 to 1, with which the state is disturbed before each sweep. */
  noise?(): number;
}

export function replay(driver: Driver, { matrixAfter, noise }: Wanted = {}): Replay {
  if (driver.method.start.pencil) throw new InputError(NO_LOGS_OF_PAIRS);
  const { recorder } = driver;
  const history: History = { sweeps: [], deflations: [] };
  const log: ChaseLog = [];
  const couplings: Float64Array[] = [];
  let count = 0;
  let latest: Frame | undefined;
  while (!driver.done && log.length <= MAX_LOG_SWEEPS && count <= MAX_LOG_FACTORS) {
    if (driver.state.size > MAX_LOG_ORDER) {
      throw new InputError(`Logs are checked up to order ${MAX_LOG_ORDER}. Choose a smaller problem.`);
    }
    const { phase } = driver.progress;
    const sweep: LoggedSweep = { shifts: [], factors: [] };
    if (phase === 'sweep' && noise) jitter(driver.state, noise);
    const start = matrixAfter?.(log.length) && driver.save();
    recorder.watch((move, row, detail, at) => {
      if (phase === 'sweep' && move.by)
        sweep.factors.push(...factorsOf(move.by(driver.moment(row, detail))).map((f) => ({ ...f, at })));
    });
    advanceWithHistory(driver, history);
    const end = recorder.length;
    // Which frame is a segment's last is known only afterwards, and running it again is cheaper than drawing them all.
    if (start && end > start.length) {
      driver.restore(start);
      [latest] = captureFrames(driver, end - 1, end);
    }
    if (phase === 'start' || phase === 'setup') continue;
    const shift = history.sweeps.at(-1)?.shift;
    if (shift) sweep.shifts = [shift.value, ...(shift.others ?? [])];
    if (start && latest) {
      const matrix = ldexpMatrix(evaluate(latest.expression, latest.size), driver.state.exponent);
      sweep.after = { matrix, at: latest.index };
    }
    count += sweep.factors.length;
    log.push(sweep);
    couplings.push(driver.progress.couplings.slice(0, -1).map((coupling) => coupling / (driver.state.norm || 1)));
  }
  const frames = history.sweeps.map((sweep) => sweep.frames);
  const { state, progress } = driver;
  return {
    ...history,
    log,
    couplings,
    frames: [{ first: 0, last: (frames[0]?.first ?? recorder.length) - 1 }, ...frames],
    size: drawnSize(state),
    innerSize: state.size,
    exponent: state.exponent,
    converged: progress.outcome?.status === 'converged',
  };
}

/** Our matrix at the end of the set-up, in the scale of the problem. */
export const startOf = (problem: Problem, options: Options): Matrix | undefined =>
  replay(new Driver(problem, { ...options, maxSweeps: 0 }), { matrixAfter: () => true }).log[0].after?.matrix;
