import type { Method, MethodState } from '../methods/method.ts';
import type { Options } from '../methods/options.ts';
import type { Complex } from '../numeric/complex.ts';
import type { Range } from '../numeric/matrix.ts';
import type { Shift } from '../trace/frame.ts';
import type { Result } from './result.ts';

/** The driver's half of a run's state. */
export interface Progress {
  phase: 'start' | 'setup' | 'test' | 'sweep' | 'done';
  /** Stages of the set-up that are done, and their share of it. */
  stage: number;
  setUpShare: number;
  /** The lowest block that has not split. All rows below it hold eigenvalues. */
  block: Range;
  splits: Uint8Array;
  /** The upper rows of the 2 × 2 blocks that are final. */
  pairs: number[];
  couplings: Float64Array;
  sweeps: number;
  idleSweeps: number;
  /** The last sweep's shift. */
  shift?: Shift;
  /** What the user's formula or function gives for the next sweep, or `failed` if that is no finite number. */
  ownShift?: Complex | 'failed';
  /** The recorder's counts when the first sweep began. */
  setUpCounts?: Float64Array;
  /** Whether an intervention has changed the matrix by more than rounding. */
  tampered: boolean;
  outcome?: Pick<Result, 'status' | 'message' | 'singular'>;
}

/** A run, as far as it has come. */
export interface RunSoFar {
  method: Method;
  options: Options;
  state: MethodState;
  progress: Progress;
}

export const startingProgress = (size: number): Progress => ({
  phase: 'start',
  stage: 0,
  setUpShare: 0,
  block: { first: 0, last: size - 1 },
  splits: new Uint8Array(0),
  pairs: [],
  couplings: new Float64Array(0),
  sweeps: 0,
  idleSweeps: 0,
  tampered: false,
});

/** From 0 to 1, for a progress bar. The cost of an eigenvalue falls with the size of the block. */
export function shareDone({ options, state: { size }, progress: { phase, block, setUpShare } }: RunSoFar): number {
  const wanted = Math.min(size, options.count ?? size);
  const iterated = (size ** 2 - (block.last + 1) ** 2) / (size ** 2 - (size - wanted) ** 2);
  return phase === 'done' ? 1 : 0.2 * setUpShare + (phase === 'sweep' ? 0.8 * Math.min(1, iterated) : 0);
}
